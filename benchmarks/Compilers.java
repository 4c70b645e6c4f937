package benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Measures how much of its search an algorithm does with Java's optimising compiler, over what it
 * does without. A run is stopped when all its threads together have had so much CPU time, as on a
 * host with no core to spare. The instances are of scenario 1, and too hard to end.
 *
 * <p>{@code benchmarks/run Compilers DATA [ALGORITHM:SECONDS...]}
 */
public final class Compilers {
  private static final String MAP = "random-32-32-20";
  private static final String RUNS =
      "lcbs-plus:10 lcbs-plus:120 bb-mo-cbs-pex:10 bb-mo-cbs-pex:120 lcbs:10 lex-lns:10";

  private Compilers() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> given = List.of(args).subList(1, args.length);
    for (String run : given.isEmpty() ? List.of(RUNS.split(" ")) : given) {
      String[] words = run.split(":", -1);
      Duration cpu = Duration.ofSeconds(Long.parseLong(words[1]));
      double with = steps(args[0], words[0], "-Dlexmapf.optimise=true", cpu);
      double without = steps(args[0], words[0], "-XX:TieredStopAtLevel=1", cpu);
      System.out.printf(
          Locale.ROOT, "| `%s` | %s s | %.2f |%n", words[0], words[1], with / without);
    }
  }

  private static double steps(String data, String algorithm, String option, Duration cpu)
      throws IOException, InterruptedException {
    Path answer = Files.createTempFile("lexmapf-compilers", ".json");
    Process solver =
        new ProcessBuilder(command(data, algorithm, option))
            .redirectOutput(answer.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      while (solver.info().totalCpuDuration().orElse(Duration.ZERO).compareTo(cpu) < 0) {
        if (!solver.isAlive()) {
          throw new IllegalStateException(algorithm + " ended before its time");
        }
        Thread.sleep(50);
      }
      solver.destroy();
      solver.waitFor();
      JsonNode statistics = new ObjectMapper().readTree(answer.toFile()).required("statistics");
      return statistics
          .required(algorithm.equals("lex-lns") ? "neighbourhoods" : "low_level_expanded")
          .asDouble();
    } finally {
      solver.destroyForcibly();
      Files.delete(answer);
    }
  }

  private static List<String> command(String data, String algorithm, String option) {
    boolean pareto = algorithm.contains("mo-cbs");
    List<String> command =
        new ArrayList<>(List.of("java", "-XX:+UseSerialGC", "-Xmx4g", option, "-jar"));
    command.addAll(List.of("solver/target/lexmapf-solver.jar", "--algorithm", algorithm));
    command.addAll(List.of("--map", data + "/maps/" + MAP + ".map"));
    command.addAll(List.of("--scen", data + "/scen-random/" + MAP + "-random-1.scen"));
    String agents = pareto ? "25" : algorithm.equals("lcbs-plus") ? "110" : "90";
    command.addAll(List.of("--agents", agents, "--cost", "unit"));
    for (int seed = 1; seed < (pareto ? 4 : 10); seed++) {
      command.addAll(List.of("--cost", "random:" + seed));
    }
    command.addAll(List.of("--time-limit", "1h", "--json"));
    return command;
  }
}
