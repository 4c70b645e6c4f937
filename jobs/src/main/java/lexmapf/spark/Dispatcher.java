package lexmapf.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.sweep.Sweep;
import org.apache.spark.SparkContext;
import org.jspecify.annotations.Nullable;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Runs cells as Spark tasks, and returns exactly one outcome for each, as it ends.
 *
 * <p>A batch of cells is one Spark job, which fails if one task fails too often. Its unfinished
 * cells then become a job each, and one that fails again is recorded as crashed. Spark's threads
 * only enqueue: all else happens on the caller's.
 */
public final class Dispatcher {
  /** So many cells lost in a row mean that the cluster is at fault, and not they. */
  private static final int MAX_LOST_IN_A_ROW = 16;

  private record Batch(List<Cell> cells, BitSet done) {}

  private sealed interface Event {}

  private record Finished(Batch batch, int index, Outcome outcome) implements Event {}

  private record Failed(Batch batch, Throwable cause) implements Event {}

  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Cluster cluster;
  private final SparkContext spark;
  private final CellTask task;
  private final Limits limits;
  private final Function<SolverSpec, String> builds;
  private int inFlight;
  private int lostInARow;

  public Dispatcher(Cluster cluster, Sweep sweep, Function<SolverSpec, String> builds) {
    this.cluster = cluster;
    this.builds = builds;
    spark = cluster.spark().sc();
    limits = sweep.limits();
    task = new CellTask(cluster.ship(sweep.inputs()), limits);
  }

  /** How many more cells to submit now, so that a free core always finds a task waiting. */
  public int room() {
    int slots = cluster.slots();
    return inFlight < 2 * slots ? 16 * slots : 0;
  }

  public void submit(List<Cell> cells) {
    if (!cells.isEmpty()) {
      inFlight += cells.size();
      startJob(cells);
    }
  }

  /** The outcomes that have arrived, after waiting up to {@code patience} for the first. */
  public List<Outcome> await(Duration patience) throws InterruptedException {
    List<Outcome> outcomes = new ArrayList<>();
    Event event = events.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    while (event != null) {
      if (event instanceof Finished finished) {
        finished.batch.done.set(finished.index);
        outcomes.add(finished.outcome);
        lostInARow = 0;
      } else if (event instanceof Failed failed) {
        recover(failed, outcomes);
      }
      // A failure may throw, so it waits for the next call unless there is nothing to lose.
      event = events.peek() instanceof Finished ? events.poll() : null;
    }
    inFlight -= outcomes.size();
    return outcomes;
  }

  /** Ends all running cells, and returns the outcomes that had arrived. */
  public List<Outcome> cancel() {
    List<Outcome> outcomes = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Finished finished) {
        outcomes.add(finished.outcome);
      }
    }
    if (!spark.isStopped()) {
      spark.cancelAllJobs();
    }
    return outcomes;
  }

  private void startJob(List<Cell> cells) {
    requireSpark(null);
    Batch batch = new Batch(cells, new BitSet());
    List<Object> partitions = IntStream.range(0, cells.size()).<Object>mapToObj(i -> i).toList();
    spark
        .submitJob(
            cluster.spark().parallelize(cells, cells.size()).rdd(),
            task,
            CollectionConverters.asScala(partitions).toSeq(),
            (index, outcome) -> enqueue(new Finished(batch, (Integer) index, outcome)),
            () -> BoxedUnit.UNIT)
        .onComplete(
            result ->
                result.isFailure()
                    ? enqueue(new Failed(batch, result.failed().get()))
                    : BoxedUnit.UNIT,
            ExecutionContext.fromExecutor(Runnable::run));
  }

  private BoxedUnit enqueue(Event event) {
    events.add(event);
    return BoxedUnit.UNIT;
  }

  private void recover(Failed failure, List<Outcome> outcomes) {
    requireSpark(failure.cause);
    List<Cell> cells = failure.batch.cells;
    if (cells.size() > 1) {
      IntStream.range(0, cells.size())
          .filter(index -> !failure.batch.done.get(index))
          .forEach(index -> startJob(List.of(cells.get(index))));
    } else if (++lostInARow > MAX_LOST_IN_A_ROW) {
      throw new ClusterException("every task fails", failure.cause);
    } else {
      Cell cell = cells.get(0);
      String cause = "Spark could not run it" + ClusterException.reason(failure.cause);
      outcomes.add(
          Outcome.lost(
              cell,
              limits,
              cause,
              new lexmapf.outcome.Environment("", "", "", builds.apply(cell.solver()))));
    }
  }

  private void requireSpark(@Nullable Throwable cause) {
    if (spark.isStopped()) {
      throw new ClusterException("Spark has stopped", cause);
    }
  }
}
