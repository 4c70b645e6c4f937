package lexmapf.grid;

import lexmapf.outcome.Attempt;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * Where one cell of a sweep stands.
 *
 * @param verdict null if the cell is unknown: not run, lost, or only timed out under a shorter
 *     limit
 */
public record CellResult(CellLabel label, History history, @Nullable Verdict verdict) {
  public boolean failed() {
    return verdict != null && verdict.status().isFault();
  }

  /** Whether it is unknown, and its last attempt met a fault of the host or the harness. */
  public boolean lost() {
    return verdict == null && history.latest().filter(Attempt::lost).isPresent();
  }

  public static CellResult of(CellLabel label, History history, double limitSeconds) {
    return new CellResult(label, history, history.verdict(limitSeconds));
  }
}
