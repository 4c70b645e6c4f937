package lexmapf.grid;

import java.io.Serializable;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * Where one cell of a sweep stands.
 *
 * @param verdict null if the cell is unknown: not run, or only timed out under a shorter limit
 */
public record CellResult(CellLabel label, History history, @Nullable Verdict verdict)
    implements Serializable {
  public boolean failed() {
    return verdict != null && verdict.status().isFault();
  }

  public static CellResult of(CellLabel label, History history, double limitSeconds) {
    return new CellResult(label, history, history.verdict(limitSeconds));
  }
}
