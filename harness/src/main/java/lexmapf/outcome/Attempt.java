package lexmapf.outcome;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The few facts of an {@link Outcome} that decide rates and reruns. A million fit in memory. */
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
    String cpuModel)
    implements Serializable {
  private static final double STARVED_BELOW_CORES = 0.75;
  private static final double MULTI_CORE_ABOVE_CORES = 1.5;

  /** What a JVM's compiler threads may add to a short run. */
  private static final double START_UP_CPU_SECONDS = 1;

  public boolean inferred() {
    return ending == Ending.INFERRED;
  }

  /** Whether a fault of the host or the harness kept it from being a measurement. */
  public boolean lost() {
    return ending == Ending.HARNESS_ERROR;
  }

  /** Whether our solver, which never waits, met its time limit with much less than a core. */
  public boolean starved() {
    return ending == Ending.TIME_LIMIT
        && !solverBuild.startsWith(Environment.EXTERNAL)
        && cpuSeconds != null
        && cpuSeconds < STARVED_BELOW_CORES * wallSeconds;
  }

  /** Whether it used much more than one core. */
  public boolean multiCore() {
    return cpuSeconds != null
        && cpuSeconds > MULTI_CORE_ABOVE_CORES * wallSeconds + START_UP_CPU_SECONDS;
  }
}
