package lexmapf.grid;

import lexmapf.outcome.Attempt;
import lexmapf.outcome.Labelled;
import org.jspecify.annotations.Nullable;

/** The two things that a cell can achieve. */
public enum Measure implements Labelled {
  /** A valid plan within the limit. */
  SUCCESS,
  /** The search ended with a plan within the limit. */
  COMPLETION;

  public boolean known(CellResult cell) {
    Verdict verdict = cell.verdict();
    return this == SUCCESS
        ? verdict != null
        : cell.incomplete() || (verdict != null && verdict.completionKnown());
  }

  public boolean known(DecidedCell cell) {
    return known(cell.result());
  }

  public boolean achieved(CellResult cell) {
    return seconds(cell.verdict()) != null;
  }

  public boolean achieved(DecidedCell cell) {
    return achieved(cell.result());
  }

  /** When it was achieved, or null if it is not known to have been. */
  public @Nullable Double seconds(@Nullable Verdict verdict) {
    if (verdict == null || !(this == SUCCESS ? verdict.success() : verdict.completed())) {
      return null;
    }
    Attempt attempt = verdict.attempt();
    Double firstPlan = attempt.firstPlanSeconds();
    return this == SUCCESS && firstPlan != null ? firstPlan : attempt.wallSeconds();
  }
}
