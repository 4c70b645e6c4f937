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
    Environment environment,
    TryOrder order)
    implements Serializable {
  /** One that the driver has yet to place. */
  public Outcome(
      String attemptId,
      Instant startedAt,
      Cell cell,
      Limits limits,
      AttemptStatus status,
      Diagnosis diagnosis,
      Answer answer,
      Usage usage,
      Environment environment) {
    this(
        attemptId,
        startedAt,
        cell,
        limits,
        status,
        diagnosis,
        answer,
        usage,
        environment,
        TryOrder.NONE);
  }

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
        new Environment("", "", "", solverBuild));
  }

  /** An attempt that measured nothing, through a fault of the host or the harness. */
  public static Outcome lost(Cell cell, Limits limits, String cause, Environment where) {
    return withoutProcess(
        cell,
        limits,
        AttemptStatus.CRASHED,
        Diagnosis.withoutProcess(Ending.HARNESS_ERROR, cause),
        where);
  }

  private static Outcome withoutProcess(
      Cell cell, Limits limits, AttemptStatus status, Diagnosis diagnosis, Environment where) {
    return new Outcome(
        newAttemptId(),
        Instant.now(),
        cell,
        limits,
        status,
        diagnosis,
        Answer.NONE,
        Usage.NONE,
        where);
  }

  /** This outcome with more said of its cause. */
  public Outcome withCause(String cause) {
    return new Outcome(
        attemptId,
        startedAt,
        cell,
        limits,
        status,
        new Diagnosis(
            diagnosis.ending(),
            diagnosis.exitCode(),
            diagnosis.claim(),
            diagnosis.check(),
            cause,
            diagnosis.stderrTail(),
            diagnosis.command()),
        answer,
        usage,
        environment,
        order);
  }

  public Outcome withOrder(TryOrder other) {
    return new Outcome(
        attemptId, startedAt, cell, limits, status, diagnosis, answer, usage, environment, other);
  }

  public Outcome withUsage(Usage other) {
    return new Outcome(
        attemptId, startedAt, cell, limits, status, diagnosis, answer, other, environment, order);
  }

  public Outcome withEnvironment(Environment other) {
    return new Outcome(
        attemptId, startedAt, cell, limits, status, diagnosis, answer, usage, other, order);
  }

  public Attempt attempt() {
    return new Attempt(
        cell.id(),
        attemptId,
        startedAt.toEpochMilli(),
        status,
        diagnosis.ending().judged(status, diagnosis.exitCode()),
        limits.seconds(),
        usage.wallSeconds(),
        usage.firstPlanSeconds(),
        usage.cpuSeconds(),
        environment.solverBuild(),
        environment.cpuModel(),
        order,
        environment.host(),
        environment.hostSpeed(),
        limits.memoryBytes(),
        Pacing.of(cell.solver()),
        diagnosis.check() != Check.NO_PLAN,
        usage.cpuWaitSeconds());
  }
}
