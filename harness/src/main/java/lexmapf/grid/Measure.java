package lexmapf.grid;

import lexmapf.outcome.Attempt;
import lexmapf.outcome.Labelled;
import org.jspecify.annotations.Nullable;

/** The two things that a cell can achieve. A verdict of null is that of an unknown cell. */
public enum Measure implements Labelled {
  /** A valid plan within the limit. */
  SUCCESS,
  /** The search ended with a plan within the limit. */
  COMPLETION;

  public boolean known(@Nullable Verdict verdict) {
    return verdict != null && (this == SUCCESS || verdict.completionKnown());
  }

  public boolean achieved(@Nullable Verdict verdict) {
    return verdict != null && (this == SUCCESS ? verdict.success() : verdict.completed());
  }

  /** When it was achieved, or null if it was not. */
  public @Nullable Double seconds(@Nullable Verdict verdict) {
    if (verdict == null || !achieved(verdict)) {
      return null;
    }
    Attempt attempt = verdict.attempt();
    Double firstPlan = attempt.firstPlanSeconds();
    return this == SUCCESS && firstPlan != null ? firstPlan : attempt.wallSeconds();
  }
}
