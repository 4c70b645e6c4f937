package lexmapf.outcome;

import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The few facts of an {@link Outcome} that decide rates and reruns. A million fit in memory.
 *
 * @param answered whether the solver handed back anything as a plan, valid or not
 */
public record Attempt(
    String cellId,
    String attemptId,
    long startedAtMillis,
    AttemptStatus status,
    Ending ending,
    double timeLimitSeconds,
    double wallSeconds,
    @Nullable Double firstPlanSeconds,
    @Nullable Double cpuSeconds,
    String solverBuild,
    String cpuModel,
    TryOrder order,
    String host,
    @Nullable Double hostSpeed,
    long memoryLimitBytes,
    Pacing pacing,
    boolean answered,
    @Nullable Double cpuWaitSeconds)
    implements Serializable {
  /** The driver's order. Only the tries that it has not placed go by their hosts' clocks. */
  public static final Comparator<Attempt> IN_ORDER =
      Comparator.<Attempt>comparingInt(attempt -> attempt.order.run())
          .thenComparingLong(attempt -> attempt.order.sequence())
          .thenComparingLong(Attempt::startedAtMillis)
          .thenComparing(Attempt::attemptId);

  private static final double STARVED_BELOW_CORES = 0.75;
  private static final double MULTI_CORE_ABOVE_CORES = 1.5;

  /** What a JVM's compiler threads may add to a short run. */
  private static final double START_UP_CPU_SECONDS = 1;

  /** A sweep has a million of these, and few hosts and builds. */
  public Attempt {
    solverBuild = solverBuild.intern();
    cpuModel = cpuModel.intern();
    host = host.intern();
  }

  /** Of a solver that is not told its limit, with no order, host or memory limit. */
  public Attempt(
      String cellId,
      String attemptId,
      long startedAtMillis,
      AttemptStatus status,
      Ending ending,
      double timeLimitSeconds,
      double wallSeconds,
      @Nullable Double firstPlanSeconds,
      @Nullable Double cpuSeconds,
      String solverBuild,
      String cpuModel) {
    this(
        cellId,
        attemptId,
        startedAtMillis,
        status,
        ending,
        timeLimitSeconds,
        wallSeconds,
        firstPlanSeconds,
        cpuSeconds,
        solverBuild,
        cpuModel,
        TryOrder.NONE,
        "",
        null,
        0,
        Pacing.NONE,
        status.isSuccess(),
        null);
  }

  public boolean external() {
    return solverBuild.startsWith(Environment.EXTERNAL);
  }

  public boolean inferred() {
    return ending == Ending.INFERRED;
  }

  /** Whether it ran, and was not lost. */
  public boolean measured() {
    return !inferred() && !lost();
  }

  /** Whether a fault of the host or the harness kept it from being a measurement. */
  public boolean lost() {
    return ending == Ending.HARNESS_ERROR;
  }

  /**
   * Whether it met its time limit with much less than a core, although it wanted one. Our solver
   * always does, while an external one may sleep.
   */
  public boolean starved() {
    boolean keptWaiting =
        cpuWaitSeconds != null && cpuWaitSeconds > (1 - STARVED_BELOW_CORES) * wallSeconds;
    return ending == Ending.TIME_LIMIT
        && (keptWaiting || !external())
        && cpuSeconds != null
        && cpuSeconds < STARVED_BELOW_CORES * wallSeconds;
  }

  /** Whether it used much more than one core. */
  public boolean multiCore() {
    return cpuSeconds != null
        && cpuSeconds > MULTI_CORE_ABOVE_CORES * wallSeconds + START_UP_CPU_SECONDS;
  }
}
