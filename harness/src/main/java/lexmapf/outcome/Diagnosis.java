package lexmapf.outcome;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The separate facts from which a status follows.
 *
 * @param claim the status that the solver gave itself, if it gave one
 * @param cause a sentence that explains the status; empty for {@code solved}
 * @param command the argument list that ran, with file names relative to the cell's inputs
 */
public record Diagnosis(
    Ending ending,
    @Nullable Integer exitCode,
    @Nullable String claim,
    Check check,
    String cause,
    String stderrTail,
    List<String> command)
    implements Serializable {
  public Diagnosis {
    command = List.copyOf(command);
  }

  /** For an attempt with no process to speak of. */
  public static Diagnosis withoutProcess(Ending ending, String cause) {
    return new Diagnosis(ending, null, null, Check.NO_PLAN, cause, "", List.of());
  }
}
