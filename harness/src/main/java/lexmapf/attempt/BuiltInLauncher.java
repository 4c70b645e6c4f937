package lexmapf.attempt;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;

/** The command lines of our own solver. */
final class BuiltInLauncher {
  static final String EXIT_WITH_STDIN = "--exit-with-stdin";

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
        jvm.command(List.of(heapOption(limits), checkpointOption(scratch)), scratch);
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
        List.of("java", "-XX:+UseSerialGC", heapOption(limits)),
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

  private static String heapOption(Limits limits) {
    return "-Xmx" + (limits.memoryBytes() >> 10) + "k";
  }

  private static List<String> searchFlags(SolverSpec.BuiltIn solver, Limits limits) {
    return Stream.concat(
            solver.arguments().stream(), Stream.of("--time-limit", limits.secondsText(), "--json"))
        .toList();
  }

  private static List<String> join(
      List<String> java, List<String> first, List<String> second, List<String> third) {
    return Stream.of(java, first, second, third).flatMap(List::stream).toList();
  }
}
