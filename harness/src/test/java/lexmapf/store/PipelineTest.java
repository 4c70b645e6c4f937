package lexmapf.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private final List<ParquetRow> rows =
      IntStream.range(0, 3500)
          .mapToObj(i -> ParquetRow.of(Schemas.CELL).with("agents", i))
          .toList();

  @Test
  void everyRowArrivesOnceAndInOrder() {
    List<ParquetRow> seen = new ArrayList<>();
    Pipeline pipeline = new Pipeline(seen::add);
    rows.forEach(pipeline::accept);
    pipeline.finish();

    assertThat(seen).isEqualTo(rows);
  }

  @Test
  void theConsumersFaultReachesTheReader() {
    Pipeline pipeline =
        new Pipeline(
            row -> {
              throw new IllegalArgumentException("unknown status");
            });

    assertThatThrownBy(() -> rows.forEach(pipeline::accept)).hasMessage("unknown status");
  }
}
