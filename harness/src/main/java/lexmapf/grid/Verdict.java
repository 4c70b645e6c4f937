package lexmapf.grid;

import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Pacing;
import org.jspecify.annotations.Nullable;

/**
 * What a run of a cell under one time limit would have given. This is the second rule of counting:
 * where an attempt does not show that, there is no verdict.
 *
 * @param attempt the deciding attempt, which may have run under another limit
 * @param status what that attempt's status would have been under {@code limitSeconds}
 * @param retried whether the attempt replaces a lack of memory, or a fault that was its host's
 */
public record Verdict(Attempt attempt, AttemptStatus status, double limitSeconds, boolean retried) {
  public static final String INFERRED = "inferred timeout";

  /** What one attempt says about the limit, or null if it says nothing. */
  static @Nullable Verdict of(Attempt attempt, double limit) {
    AttemptStatus status = attempt.status();
    if (attempt.lost() || (status == AttemptStatus.TIMEOUT && attempt.timeLimitSeconds() < limit)) {
      return null;
    }
    if (ranPast(attempt, limit)) {
      status = statusIfStopped(attempt, limit);
    }
    return status == null ? null : new Verdict(attempt, status, limit, false);
  }

  /** Whether it was still running when that limit would have stopped it. */
  static boolean ranPast(Attempt attempt, double limit) {
    return limit < attempt.timeLimitSeconds() && limit < attempt.wallSeconds();
  }

  /**
   * Whether it had a plan, which it would have gone on improving under that limit. A solver that
   * paces itself stops a little before its own.
   */
  static boolean cutShort(Attempt attempt, double limit) {
    boolean forLackOfTime =
        attempt.ending() == Ending.TIME_LIMIT
            || (attempt.pacing() == Pacing.ANYTIME && attempt.ending() == Ending.EXITED);
    return attempt.status() == AttemptStatus.PARTIAL
        && attempt.timeLimitSeconds() < limit
        && forLackOfTime;
  }

  /** Until when it would have searched under that limit. */
  static double searchSeconds(Attempt attempt, double limit) {
    return attempt.pacing() == Pacing.ANYTIME
        ? Limits.seconds(Pacing.ANYTIME.searchTime(Limits.duration(limit)))
        : limit;
  }

  /** How it ended later, by a fault too, plays no part. */
  private static @Nullable AttemptStatus statusIfStopped(Attempt attempt, double limit) {
    Double firstPlan = attempt.firstPlanSeconds();
    if (firstPlan != null
        && firstPlan <= searchSeconds(attempt, limit)
        && attempt.status() != AttemptStatus.INVALID) {
      return AttemptStatus.PARTIAL;
    }
    return mayHaveHadPlan(attempt) ? null : AttemptStatus.TIMEOUT;
  }

  /** Whether a shorter run might have returned a plan that this one did not show by then. */
  private static boolean mayHaveHadPlan(Attempt attempt) {
    boolean answeredAtItsLimit =
        attempt.pacing() == Pacing.TOLD
            && attempt.status() == AttemptStatus.PARTIAL
            && attempt.ending() == Ending.TIME_LIMIT;
    boolean diedWithItsPlans =
        attempt.status() == AttemptStatus.CRASHED
            && attempt.firstPlanSeconds() == null
            && (attempt.answered() || !attempt.external());
    return attempt.pacing() == Pacing.ANYTIME
        || answeredAtItsLimit
        || diedWithItsPlans
        || attempt.status() == AttemptStatus.INVALID;
  }

  /** False if the attempt had a plan, but was cut off by a shorter limit. */
  public boolean completionKnown() {
    return !cutShort(attempt, limitSeconds);
  }

  /** Whether the solver was told a longer limit, and so may have planned for it. */
  public boolean toldLongerLimit() {
    return attempt.pacing() != Pacing.NONE
        && !attempt.inferred()
        && attempt.timeLimitSeconds() > limitSeconds;
  }

  /** Its status, in which an inferred time-out is told apart. */
  public String label() {
    return attempt.inferred() ? INFERRED : status.label();
  }

  public boolean success() {
    return status.isSuccess();
  }

  public boolean completed() {
    return status == AttemptStatus.SOLVED;
  }

  /** Whether the memory limit stopped the run within this time limit. */
  public boolean lackedMemory() {
    return status == AttemptStatus.OUT_OF_MEMORY
        || (attempt.ending() == Ending.MEMORY_LIMIT && !ranPast(attempt, limitSeconds));
  }

  /**
   * Whether a later attempt goes on where this one was stopped, or measures what was only read from
   * this one. Nothing else replaces a verdict, so no result is the best of two.
   */
  boolean givesWayTo(Verdict later) {
    if (lackedMemory()) {
      return later.attempt.memoryLimitBytes() > attempt.memoryLimitBytes();
    }
    if (later.lackedMemory() && later.attempt.memoryLimitBytes() < attempt.memoryLimitBytes()) {
      return false;
    }
    if (!completionKnown()) {
      return later.completionKnown()
          || later.attempt.timeLimitSeconds() > attempt.timeLimitSeconds();
    }
    boolean mayHavePlannedOtherwise = toldLongerLimit() && ranPast(attempt, limitSeconds);
    return (later.status == status || mayHavePlannedOtherwise)
        && later.completionKnown()
        && isReadFromLongerRun()
        && !later.isReadFromLongerRun();
  }

  private boolean isReadFromLongerRun() {
    return ranPast(attempt, limitSeconds) || toldLongerLimit();
  }

  Verdict asRetry() {
    return new Verdict(attempt, status, limitSeconds, true);
  }
}
