package lexmapf.attempt.jvm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.attempt.process.Launch;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;

/** The command lines of our own solver. */
public final class BuiltInLauncher {
  /** What the solver jar is called in the commands that are shown. */
  public static final String JAR = "lexmapf-solver.jar";

  static final String EXIT_WITH_STDIN = "--exit-with-stdin";

  private BuiltInLauncher() {}

  public static Launch launch(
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
  public static List<String> shown(
      InstanceArguments problem, SolverSpec.BuiltIn solver, Limits limits) {
    return join(
        List.of("java", "-XX:+UseSerialGC"),
        javaOptions(solver, limits),
        List.of("-jar", JAR),
        problem.arguments(),
        searchFlags(solver, limits));
  }

  static String checkpointOption(Path scratch) {
    return "-Dlexmapf.checkpoint=" + Launch.checkpointIn(scratch);
  }

  private static List<String> javaOptions(SolverSpec.BuiltIn solver, Limits limits) {
    String heap = "-Xmx" + (limits.memoryBytes() >> 10) + "k";
    boolean quickly =
        solver.arguments().stream()
            .filter(AlgorithmSpec.names()::contains)
            .anyMatch(name -> !AlgorithmSpec.of(name).gainsFromOptimisingCompiler());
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
