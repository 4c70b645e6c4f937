package lexmapf.store;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Grid;
import lexmapf.grid.Reach;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of a results folder, safe to share between threads. Flushing, compacting and
 * keeping the lock each have a background thread, so that none waits for another.
 */
public final class ResultsWriter implements AutoCloseable {
  private static final Duration FLUSH_PERIOD = Duration.ofSeconds(1);
  private static final int FLUSHES_PER_COMPACTION = 40;
  private static final String GRID = "grid/grid.parquet";

  private final Storage storage;
  private final FolderLock lock;
  private final OutcomeFiles outcomes;
  private final Compaction compaction;
  private final Queue<Outcome> pending = new ConcurrentLinkedQueue<>();
  private final Object flushing = new Object();
  private final Object compacting = new Object();
  private final AtomicInteger flushes = new AtomicInteger();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final ScheduledExecutorService background =
      Executors.newScheduledThreadPool(3, ResultsWriter::daemon);
  private volatile @Nullable StoreException failure;

  private interface Write {
    void run() throws IOException;
  }

  private ResultsWriter(Storage storage, FolderLock lock) {
    this.storage = storage;
    this.lock = lock;
    outcomes = new OutcomeFiles(storage);
    compaction = new Compaction(outcomes, lock);
  }

  static ResultsWriter open(Storage storage, Duration patience) {
    ResultsWriter writer;
    try {
      writer = new ResultsWriter(storage, FolderLock.acquire(storage, patience));
    } catch (IOException e) {
      throw storage.cannotWrite(e);
    }
    writer.repeat(FolderLock.BEAT, writer.lock::beat);
    try {
      writer.write(writer::prepare);
    } catch (StoreException e) {
      writer.release();
      throw e;
    }
    writer.repeat(FLUSH_PERIOD, writer::flush);
    writer.repeat(FLUSH_PERIOD, writer::compactIfDue);
    return writer;
  }

  /** Mends what a killed writer left, and gives readers of a new folder its columns. */
  private void prepare() throws IOException {
    storage.clearStaging();
    Format.mark(storage);
    compaction.recover();
    if (outcomes.list().isEmpty()) {
      outcomes.add(Map.of(), sink -> {});
    }
    if (!storage.files().exists(storage.path(GRID))) {
      writeGrid(new Grid(List.of()));
    }
  }

  /** Keeps a copy of those files that the folder does not hold yet. */
  public void addInputs(Collection<InputFile> files) {
    write(() -> new InputArchives(storage).add(files));
  }

  public void writeManifest(Manifest manifest) {
    write(() -> manifest.write(storage));
  }

  public void writeGrid(Grid grid) {
    write(
        () ->
            TableWriter.publish(
                storage,
                GRID,
                Schemas.GRID,
                Map.of(),
                TableWriter.rows(grid.rows(), GridRows::encode)));
  }

  public void writeReach(List<Reach> reach, double limitSeconds) {
    TableWriter.Rows rows = TableWriter.rows(reach, row -> GridRows.encode(row, limitSeconds));
    write(() -> TableWriter.publish(storage, "reach/reach.parquet", Schemas.REACH, Map.of(), rows));
  }

  public void writeBounds(Map<String, BigDecimal> byInstance) {
    write(() -> BoundTable.write(storage, byInstance));
  }

  public void writeVerdicts(Iterable<DecidedCell> cells, double limitSeconds) {
    TableWriter.Rows rows = TableWriter.rows(cells, cell -> GridRows.encode(cell, limitSeconds));
    write(
        () ->
            TableWriter.publish(
                storage, "verdicts/verdicts.parquet", Schemas.VERDICT, Map.of(), rows));
  }

  /**
   * Returns at once, and stores the outcome about a second later.
   *
   * @throws StoreException if a background write has failed
   */
  public void add(Outcome outcome) {
    if (closed.get()) {
      throw new IllegalStateException("the writer is closed");
    }
    pending.add(outcome);
    requireHealthy();
  }

  /** Throws the failure of a background write, if there has been one. */
  public void requireHealthy() {
    StoreException known = failure;
    if (known != null) {
      throw known;
    }
  }

  /** Stores all that has been added. If that fails, the next flush tries them again. */
  public void flush() {
    synchronized (flushing) {
      List<Outcome> batch = List.copyOf(pending);
      if (!batch.isEmpty()) {
        write(() -> outcomes.add(Map.of(), TableWriter.rows(batch, OutcomeRows::encode)));
        batch.forEach(stored -> pending.remove());
        flushes.incrementAndGet();
      }
    }
  }

  /** Flushes and compacts. The files then stay as they are until more is added. */
  public void finish() {
    flush();
    compact();
  }

  private void compactIfDue() {
    if (flushes.get() >= FLUSHES_PER_COMPACTION && failure == null) {
      compact();
    }
  }

  private void compact() {
    synchronized (compacting) {
      flushes.set(0);
      write(
          () -> {
            if (failure != null) {
              compaction.recover();
            }
            compaction.run();
          });
    }
  }

  /** Finishes, and frees the folder for the next sweep. */
  @Override
  public void close() {
    synchronized (closed) {
      if (closed.compareAndSet(false, true)) {
        try {
          finish();
        } finally {
          release();
        }
      }
    }
  }

  private void release() {
    background.shutdown();
    try {
      lock.release();
    } catch (IOException e) {
      // The claim is no longer touched, so the next sweep finds it dead.
      failure = storage.cannotWrite(e);
    }
  }

  private void write(Write write) {
    try {
      lock.requireHeld();
      write.run();
    } catch (IOException | RuntimeException e) {
      throw storage.cannotWrite(e);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task keeps its own failure.
  private void repeat(Duration period, Write task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
            failure = storage.cannotWrite(e);
          }
        };
    background.scheduleAtFixedRate(
        guarded, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "results-writer");
    thread.setDaemon(true);
    return thread;
  }
}
