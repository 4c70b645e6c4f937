package lexmapf.grid;

import java.util.Set;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * Where a series, the cells that differ only in their agents, is cut off. The scheduler skips by
 * this rule and the grid infers by it, so that both follow from the same runs.
 */
public record Skipping(Set<AttemptStatus> after) {
  /** The cell after which the larger counts of its series are skipped. */
  public record Stop(CellLabel cell, Verdict verdict) {
    /** Otherwise more agents might still find a plan, and are only inferred not to complete. */
    public boolean impliesTimeout() {
      return verdict.status() == AttemptStatus.TIMEOUT;
    }
  }

  public boolean isOn() {
    return !after.isEmpty();
  }

  /**
   * What stops the counts above {@code cell}, given what stopped that one and how it really ran.
   */
  public @Nullable Stop next(@Nullable Stop before, CellLabel cell, @Nullable Verdict verdict) {
    if (verdict == null || verdict.attempt().inferred()) {
      return before;
    }
    if (after.contains(verdict.status()) && verdict.completionKnown()) {
      return new Stop(cell, verdict);
    }
    return verdict.success() ? null : before;
  }
}
