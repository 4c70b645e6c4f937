package lexmapf.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lexmapf.host.Background;
import org.jspecify.annotations.Nullable;

/** Hands rows on in order, a batch at a time on another thread, while the next ones are read. */
final class Pipeline implements TableWriter.Sink {
  private static final int BATCH = 1000;

  private final Consumer<ParquetRow> consumer;
  private List<ParquetRow> batch = new ArrayList<>();
  private @Nullable Background<Integer> running;

  Pipeline(Consumer<ParquetRow> consumer) {
    this.consumer = consumer;
  }

  @Override
  public void accept(ParquetRow row) {
    batch.add(row);
    if (batch.size() == BATCH) {
      awaitRunning();
      List<ParquetRow> full = batch;
      batch = new ArrayList<>();
      running =
          new Background<>(
              () -> {
                full.forEach(consumer);
                return full.size();
              });
    }
  }

  /** Returns once the consumer has had every row. */
  void finish() {
    awaitRunning();
    batch.forEach(consumer);
  }

  private void awaitRunning() {
    if (running != null) {
      running.result();
    }
  }
}
