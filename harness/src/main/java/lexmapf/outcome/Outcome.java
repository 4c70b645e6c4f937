package lexmapf.outcome;

import java.io.Serializable;
import java.time.Instant;
import java.util.UUID;

/** All that is stored of one attempt. */
public record Outcome(
    String attemptId,
    Instant startedAt,
    Cell cell,
    Limits limits,
    AttemptStatus status,
    Diagnosis diagnosis,
    Answer answer,
    Usage usage,
    Environment environment)
    implements Serializable {

  public static String newAttemptId() {
    return UUID.randomUUID().toString();
  }

  /** The time-out of a cell that was skipped because {@code smaller} timed out. */
  public static Outcome inferred(Cell cell, Limits limits, CellLabel smaller, String solverBuild) {
    String cause = "not run: this scenario timed out with " + smaller.agents() + " agents";
    return withoutProcess(
        cell,
        limits,
        AttemptStatus.TIMEOUT,
        Diagnosis.withoutProcess(Ending.INFERRED, cause),
        solverBuild);
  }

  /** The crash of an attempt that the harness could not start or follow to its end. */
  public static Outcome lost(Cell cell, Limits limits, String cause, String solverBuild) {
    return withoutProcess(
        cell,
        limits,
        AttemptStatus.CRASHED,
        Diagnosis.withoutProcess(Ending.HARNESS_ERROR, cause),
        solverBuild);
  }

  private static Outcome withoutProcess(
      Cell cell, Limits limits, AttemptStatus status, Diagnosis diagnosis, String solverBuild) {
    return new Outcome(
        newAttemptId(),
        Instant.now(),
        cell,
        limits,
        status,
        diagnosis,
        Answer.NONE,
        Usage.NONE,
        new Environment("", "", "", solverBuild));
  }

  public Attempt attempt() {
    return new Attempt(
        cell.id(),
        attemptId,
        startedAt.toEpochMilli(),
        status,
        diagnosis.ending(),
        limits.seconds(),
        usage.wallSeconds(),
        usage.firstPlanSeconds(),
        environment.solverBuild(),
        environment.cpuModel());
  }
}
