package lexmapf.attempt.answer;

import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Check;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer, read and checked but not yet judged against the limits.
 *
 * @param fault why the check failed or the answer is unreadable; otherwise empty
 * @param answer with a cost and a plan only if the check passed
 */
public record Reply(Check check, String fault, Answer answer, Claims claims) {
  static final Reply NONE = new Reply(Check.NO_PLAN, "", Answer.NONE, Claims.NONE);

  /** What the solver says of itself. Its times are on its own clock. */
  public record Claims(
      @Nullable String status,
      @Nullable String limit,
      @Nullable Double seconds,
      @Nullable Double firstPlanSeconds,
      double cpuSeconds,
      long peakBytes) {
    static final Claims NONE = new Claims(null, null, null, null, 0, 0);

    boolean says(AttemptStatus word) {
      return word.label().equals(status) || word.label().equals(limit);
    }
  }

  static Reply unreadable(String fault) {
    return new Reply(Check.UNREADABLE, fault, Answer.NONE, Claims.NONE);
  }
}
