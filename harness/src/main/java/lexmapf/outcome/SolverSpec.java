package lexmapf.outcome;

import java.io.Serializable;
import java.util.List;

/** What is run on a problem. */
public sealed interface SolverSpec extends Serializable {

  /** Our solver jar, with the flags that choose the algorithm and its parameters. */
  record BuiltIn(List<String> arguments) implements SolverSpec {
    public BuiltIn {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * Any executable.
   *
   * @param command the executable and its arguments, with placeholders such as {@code {map}}
   * @param complete whether a plan that comes with no status, from a run that ended normally,
   *     counts as {@code solved} and not as {@code partial}
   */
  record External(List<String> command, AnswerFormat format, boolean complete)
      implements SolverSpec {
    public External {
      command = List.copyOf(command);
    }

    public External withCommand(List<String> other) {
      return new External(other, format, complete);
    }
  }
}
