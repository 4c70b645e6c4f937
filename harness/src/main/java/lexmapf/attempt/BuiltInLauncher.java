package lexmapf.attempt;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;

/** The command lines of our own solver. */
final class BuiltInLauncher {
  static final String EXIT_WITH_STDIN = "--exit-with-stdin";

  private static final List<String> BRANCH_AND_PRICE = List.of("lcbs-plus", "weighted-cbs");
  private static final Duration SHORT_RUN = Duration.ofSeconds(30);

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

  /**
   * Branch-and-price has so much warm code that the optimising compiler, with no core to spare,
   * takes more time from a short run than it gives back.
   */
  private static List<String> javaOptions(SolverSpec.BuiltIn solver, Limits limits) {
    String heap = "-Xmx" + (limits.memoryBytes() >> 10) + "k";
    boolean quickly =
        limits.time().compareTo(SHORT_RUN) <= 0
            && !Collections.disjoint(solver.arguments(), BRANCH_AND_PRICE);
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
