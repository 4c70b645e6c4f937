package lexmapf.attempt;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;

/** The command lines of our own solver. */
final class BuiltInLauncher {
  static final String EXIT_WITH_STDIN = "--exit-with-stdin";

  /**
   * The time limits up to which the optimising compiler, with no core to spare, takes more time
   * from an algorithm than it gives back. Branch-and-price has the most warm code.
   */
  private static final Map<String, Duration> SHORT_RUNS =
      Map.of(
          "lcbs-plus", Duration.ofSeconds(30),
          "weighted-cbs", Duration.ofSeconds(30),
          "mo-cbs", Duration.ofSeconds(10),
          "bb-mo-cbs", Duration.ofSeconds(10),
          "bb-mo-cbs-eps", Duration.ofSeconds(10),
          "bb-mo-cbs-pex", Duration.ofSeconds(10),
          "bb-mo-cbs-k", Duration.ofSeconds(10));

  private BuiltInLauncher() {}

  static Launch launch(
      SolverJvm jvm,
      InstanceArguments problem,
      SolverSpec.BuiltIn solver,
      Limits limits,
      Path inputs,
      Path scratch)
      throws InterruptedException {
    List<String> java =
        jvm.command(join(javaOptions(solver, limits), List.of(checkpointOption(scratch))), scratch);
    return Launch.ofOwn(
        join(
            java,
            problem.inAscii().argumentsIn(inputs),
            searchFlags(solver, limits),
            List.of(EXIT_WITH_STDIN)),
        scratch);
  }

  /** The same run, for a person in a folder that holds the jar and the inputs. */
  static List<String> shown(InstanceArguments problem, SolverSpec.BuiltIn solver, Limits limits) {
    return join(
        List.of("java", "-XX:+UseSerialGC"),
        javaOptions(solver, limits),
        List.of("-jar", AttemptRunner.SOLVER_JAR),
        problem.arguments(),
        searchFlags(solver, limits));
  }

  /** Where the solver leaves a recent plan, in case it is killed before it can answer. */
  static Path checkpointIn(Path scratch) {
    return scratch.resolve("checkpoint.json");
  }

  static String checkpointOption(Path scratch) {
    return "-Dlexmapf.checkpoint=" + checkpointIn(scratch);
  }

  private static List<String> javaOptions(SolverSpec.BuiltIn solver, Limits limits) {
    String heap = "-Xmx" + (limits.memoryBytes() >> 10) + "k";
    boolean quickly =
        solver.arguments().stream()
            .map(SHORT_RUNS::get)
            .anyMatch(longest -> longest != null && limits.time().compareTo(longest) <= 0);
    return quickly ? List.of(heap, "-XX:TieredStopAtLevel=1") : List.of(heap);
  }

  private static List<String> searchFlags(SolverSpec.BuiltIn solver, Limits limits) {
    return Stream.concat(
            solver.arguments().stream(), Stream.of("--time-limit", limits.secondsText(), "--json"))
        .toList();
  }

  @SafeVarargs
  private static List<String> join(List<String>... parts) {
    List<String> all = new ArrayList<>();
    for (List<String> part : parts) {
      all.addAll(part);
    }
    return List.copyOf(all);
  }
}
