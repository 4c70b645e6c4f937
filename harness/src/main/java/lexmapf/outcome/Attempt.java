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
    String solverBuild,
    String cpuModel)
    implements Serializable {

  public boolean inferred() {
    return ending == Ending.INFERRED;
  }
}
