package lexmapf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ExhaustiveSearchTest {
  @Test
  void theOracleAgreesWithTheReferenceFronts() throws IOException {
    for (SharedData.TinyCase tiny : SharedData.tinyCases()) {
      assertThat(ExhaustiveSearch.front(tiny.instance())).as(tiny.name()).isEqualTo(tiny.front());
      assertThat(ExhaustiveSearch.optimum(tiny.instance()))
          .as(tiny.name())
          .isEqualTo(tiny.front().stream().findFirst());
    }
  }
}
