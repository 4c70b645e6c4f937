package lexmapf.grid;

import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Ending;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a cell under one time limit.
 *
 * @param attempt the deciding attempt, which may have run under another limit
 * @param status what that attempt's status would have been under this limit
 * @param completionKnown false if the attempt had a plan, but was cut off by a shorter limit
 * @param retried whether the attempt replaces a fault of the same solver build
 */
public record Verdict(
    Attempt attempt, AttemptStatus status, boolean completionKnown, boolean retried) {
  public static final String INFERRED = "inferred timeout";

  /** What one attempt says about the limit, or null if it was lost or was cut shorter. */
  static @Nullable Verdict of(Attempt attempt, double limit) {
    boolean cutShort = attempt.timeLimitSeconds() < limit;
    AttemptStatus status = attempt.status();
    if (attempt.lost() || (status == AttemptStatus.TIMEOUT && cutShort)) {
      return null;
    }
    if (attempt.wallSeconds() > limit && !status.isFault()) {
      Double firstPlan = attempt.firstPlanSeconds();
      status =
          status.isSuccess() && firstPlan != null && firstPlan <= limit
              ? AttemptStatus.PARTIAL
              : AttemptStatus.TIMEOUT;
    }
    boolean mightHaveEnded =
        status == AttemptStatus.PARTIAL && cutShort && attempt.ending() == Ending.TIME_LIMIT;
    return new Verdict(attempt, status, !mightHaveEnded, false);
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

  Verdict asRetry() {
    return new Verdict(attempt, status, completionKnown, true);
  }
}
