package lexmapf.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import lexmapf.outcome.Outcome;

/** A table of outcomes that grows: rows are queued, flushed as small files, and then merged. */
final class OutcomeLog {
  private static final int FLUSHES_PER_COMPACTION = 40;

  private final OutcomeFiles files;
  private final Compaction compaction;
  private final Queue<Outcome> pending = new ConcurrentLinkedQueue<>();
  private final AtomicInteger flushes = new AtomicInteger();

  OutcomeLog(OutcomeFiles files, FolderLock lock) {
    this.files = files;
    compaction = new Compaction(files, lock);
  }

  /** Mends what a killed writer left, and gives readers of a new folder its columns. */
  void prepare() throws IOException {
    compaction.recover();
    if (files.list().isEmpty()) {
      files.add(Map.of(), sink -> {});
    }
  }

  void add(Outcome outcome) {
    pending.add(outcome);
  }

  boolean hasPending() {
    return !pending.isEmpty();
  }

  /** For one thread at a time. Rows that could not be stored stay queued. */
  void flush() throws IOException {
    List<Outcome> batch = List.copyOf(pending);
    files.add(Map.of(), TableWriter.rows(batch, OutcomeRows::encode));
    batch.forEach(stored -> pending.remove());
    flushes.incrementAndGet();
  }

  boolean isDueForCompaction() {
    return flushes.get() >= FLUSHES_PER_COMPACTION;
  }

  /** For one thread at a time. */
  void compact(boolean afterFailure) throws IOException {
    flushes.set(0);
    if (afterFailure) {
      compaction.recover();
    }
    compaction.run();
  }
}
