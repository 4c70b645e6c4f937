package lexmapf.spark;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lexmapf.agenda.Assignment;
import lexmapf.agenda.Scheduler;
import lexmapf.agenda.Slot;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.TaskEndReason;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/**
 * Turns the cluster's cores into slots of a {@link Scheduler}.
 *
 * <p>While cells are ready, some {@link SlotTask}s always wait in Spark's queue. So every core that
 * comes free or joins gets work, and the number of cores need not be known. No cell belongs to a
 * task, so a task or a whole batch that fails costs only the cells that were running.
 */
public final class Dispatcher implements AutoCloseable {
  private static final int SMALLEST_BATCH = 8;

  /** So many failed tasks in a row, with no slot at work, mean that none will ever start. */
  private static final int MOST_FAILED_STARTS = 32;

  private final Cluster cluster;
  private final JavaSparkContext spark;
  private final Offers offers;
  private final String driverAddress;
  private final Scheduler scheduler;
  private final Broadcast<CellRunner> runner;
  private final Map<Integer, Set<Integer>> unstarted = new ConcurrentHashMap<>();
  private final Map<Integer, Future<Void>> jobs = new ConcurrentHashMap<>();
  private final AtomicInteger failedStarts = new AtomicInteger();
  private volatile String lastFailure = "";
  private volatile boolean closed;
  private int batches;

  public Dispatcher(Cluster cluster, Scheduler scheduler, CellRunner runner) {
    this.cluster = cluster;
    spark = cluster.spark();
    offers = cluster.offers();
    driverAddress = cluster.driverAddress();
    this.scheduler = scheduler;
    this.runner = spark.broadcast(runner);
    DriverLink.answerWith(this::answer);
    spark.sc().addSparkListener(new Departures());
  }

  /** Tops up the waiting tasks, so that the slots can double. To be called every moment. */
  public void replenish() {
    if (spark.sc().isStopped()) {
      throw new ClusterException("Spark has stopped", null);
    }
    if (failedStarts.get() > MOST_FAILED_STARTS) {
      throw new ClusterException("every task fails: " + lastFailure, null);
    }
    jobs.values().removeIf(Future::isDone);
    unstarted.keySet().retainAll(jobs.keySet());
    int waiting = unstarted.values().stream().mapToInt(Set::size).sum();
    int wanted = Math.min(scheduler.ready(), Math.max(SMALLEST_BATCH, scheduler.mostSlots()));
    if (2 * waiting < wanted) {
      submit(wanted - waiting);
    }
  }

  public Occupancy capacity() {
    return offers.capacity();
  }

  /**
   * A sentence for each host that has been found since the last call to be offered but idle. To be
   * called once more after {@link #close}.
   */
  public List<String> takeIdleHosts() {
    return offers.takeIdleHosts(driverAddress, closed);
  }

  /** Aborts every batch, as the kill link of Spark's web pages does. */
  public void abortBatches() {
    if (!spark.sc().isStopped()) {
      spark.cancelAllJobs();
    }
  }

  /** Ends all running cells. */
  @Override
  public void close() {
    closed = true;
    scheduler.stop();
    abortBatches();
  }

  private void submit(int tasks) {
    int batch = batches++;
    List<Integer> indices = IntStream.range(0, tasks).boxed().toList();
    Set<Integer> waiting = ConcurrentHashMap.newKeySet();
    waiting.addAll(indices);
    unstarted.put(batch, waiting);
    jobs.put(batch, spark.parallelize(indices, tasks).foreachAsync(new SlotTask(runner, batch)));
  }

  private Assignment answer(DriverLink.Request request) {
    failedStarts.set(0);
    Set<Integer> waiting = unstarted.get(request.batch());
    if (waiting != null) {
      waiting.remove(request.index());
    }
    Slot slot = request.slot();
    Assignment next;
    if (cluster.isDraining(slot.executor())) {
      scheduler.leave(slot, request.finished());
      next = new Assignment.Release();
    } else {
      next = scheduler.next(slot, request.finished());
    }
    offers.asked(slot.id(), slot.executor(), next instanceof Assignment.RunCell);
    return next;
  }

  private final class Departures extends SparkListener {
    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      String cause = describe(end.reason());
      scheduler.slotEnded(end.taskInfo().taskId(), cause);
      offers.slotEnded(end.taskInfo().taskId());
      if (end.reason() instanceof ExceptionFailure) {
        offers.failed(end.taskInfo().executorId(), cause);
        if (!scheduler.hasSlots()) {
          lastFailure = cause;
          failedStarts.incrementAndGet();
        }
      }
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
      scheduler.executorLeft(removed.executorId());
    }
  }

  private static String describe(TaskEndReason reason) {
    if (reason instanceof ExecutorLostFailure lost) {
      return "its executor was lost"
          + (lost.reason().isDefined() ? ": " + firstLine(lost.reason().get()) : "");
    }
    return reason instanceof ExceptionFailure failure
        ? firstLine(failure.className() + ": " + failure.description())
        : "Spark ended its task";
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
