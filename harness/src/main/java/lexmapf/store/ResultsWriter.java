package lexmapf.store;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Grid;
import lexmapf.grid.HostRow;
import lexmapf.grid.Reach;
import lexmapf.grid.Warning;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Outcome;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of a results folder, safe to share between threads. Flushing, compacting and
 * keeping the lock each have a background thread, so that none waits for another.
 */
public final class ResultsWriter implements AutoCloseable {
  private static final Duration FLUSH_PERIOD = Duration.ofSeconds(1);

  private static final String GRID = "grid/grid.parquet";

  private final Storage storage;
  private final FolderLock lock;
  private final OutcomeLog outcomes;
  private final OutcomeLog lostTries;
  private final Object flushing = new Object();
  private final Object compacting = new Object();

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
    outcomes = new OutcomeLog(OutcomeFiles.attempts(storage), lock);
    lostTries = new OutcomeLog(OutcomeFiles.lostTries(storage), lock);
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

  private void prepare() throws IOException {
    storage.clearStaging();
    Format.mark(storage);
    outcomes.prepare();
    lostTries.prepare();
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

  public void writeSolverNotes(SolverNotes notes) {
    write(() -> notes.write(storage));
  }

  public void writeGrid(Grid grid) {
    writeTable("grid", Schemas.GRID, grid.rows(), GridRows::encode);
  }

  public void writeReach(List<Reach> reach, double limitSeconds) {
    writeTable("reach", Schemas.REACH, reach, row -> GridRows.encode(row, limitSeconds));
  }

  public void writeBounds(Map<String, BigDecimal> byInstance) {
    write(() -> BoundTable.write(storage, byInstance));
  }

  public void writeVerdicts(Iterable<DecidedCell> cells, double limitSeconds) {
    writeTable("verdicts", Schemas.VERDICT, cells, cell -> GridRows.encode(cell, limitSeconds));
  }

  public void writeRanking(List<RankingRow> rows, double limitSeconds) {
    writeTable("ranking", Schemas.RANKING, rows, row -> row.encode(limitSeconds));
  }

  public void writeHosts(List<HostRow> hosts) {
    writeTable("hosts", Schemas.HOST, hosts, GridRows::encode);
  }

  public void writeWarnings(List<Warning> warnings) {
    writeTable("warnings", Schemas.WARNING, warnings, GridRows::encode);
  }

  private <T> void writeTable(
      String name, Schema schema, Iterable<T> values, Function<T, ParquetRow> toRow) {
    write(
        () ->
            TableWriter.publish(
                storage,
                name + "/" + name + ".parquet",
                schema,
                Map.of(),
                TableWriter.rows(values, toRow)));
  }

  /**
   * Returns at once, and stores the outcome about a second later.
   *
   * @throws StoreException if a background write has failed
   */
  public void add(Outcome outcome) {
    add(outcomes, outcome);
  }

  /** As {@link #add}, for the table {@code tries}. */
  public void addLostTry(Outcome lost) {
    add(lostTries, lost);
  }

  private void add(OutcomeLog log, Outcome outcome) {
    if (closed.get()) {
      throw new IllegalStateException("the writer is closed");
    }
    log.add(outcome);
    requireHealthy();
  }

  /**
   * Stores all that {@code source} hands over in one file, so a kill leaves all of them or none.
   */
  public void addAtOnce(Consumer<Consumer<Outcome>> source) {
    write(() -> FolderCopy.publish(OutcomeFiles.attempts(storage), source, lock));
  }

  /** As {@link #addAtOnce}, for the table {@code tries}. */
  public void addLostTriesAtOnce(Consumer<Consumer<Outcome>> source) {
    write(() -> FolderCopy.publish(OutcomeFiles.lostTries(storage), source, lock));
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
      for (OutcomeLog log : List.of(lostTries, outcomes)) {
        if (log.hasPending()) {
          write(log::flush);
        }
      }
    }
  }

  /** Flushes and compacts. The files then stay as they are until more is added. */
  public void finish() {
    flush();
    compact();
  }

  private void compactIfDue() {
    if ((outcomes.isDueForCompaction() || lostTries.isDueForCompaction()) && failure == null) {
      compact();
    }
  }

  private void compact() {
    synchronized (compacting) {
      write(() -> outcomes.compact(failure != null));
      write(() -> lostTries.compact(failure != null));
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
