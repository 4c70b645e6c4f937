package lexmapf.outcome;

import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lexmapf.commandline.Placeholders;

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
   * @param anytime whether it runs until the limit that it is given
   * @param env variables to set for it, by name
   * @param sources further files or folders that belong to its build
   */
  record External(
      List<String> command,
      AnswerFormat format,
      boolean complete,
      boolean anytime,
      Map<String, String> env,
      List<String> sources)
      implements SolverSpec {

    public External {
      command = List.copyOf(command);
      env = Collections.unmodifiableSortedMap(new TreeMap<>(env));
      sources = List.copyOf(sources);
    }

    public External(List<String> command, AnswerFormat format, boolean complete, boolean anytime) {
      this(command, format, complete, anytime, Map.of(), List.of());
    }

    public External withCommand(List<String> other) {
      return new External(other, format, complete, anytime, env, sources);
    }

    public External(List<String> command, AnswerFormat format, boolean complete) {
      this(command, format, complete, false);
    }

    /** Whether its arguments or variables tell it the time limit. */
    public boolean isToldLimit() {
      List<String> texts = Stream.concat(command.stream(), env.values().stream()).toList();
      return Placeholders.uses(texts, Placeholders.TIME_LIMIT)
          || Placeholders.uses(texts, Placeholders.WHOLE_SECONDS);
    }

    /** The limits that it is told. */
    public Limits told(Limits limits) {
      Duration time = Pacing.of(true, anytime).searchTime(limits.time());
      if (Placeholders.uses(command, Placeholders.WHOLE_SECONDS)) {
        time = Duration.ofSeconds(Math.max(1, time.toSeconds()));
      }
      return new Limits(time, limits.memoryBytes());
    }
  }
}
