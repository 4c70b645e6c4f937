package benchmarks;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;
import lexmapf.attempt.AttemptRunner;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.GeneratedMap;
import lexmapf.generate.RandomScenario;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.GridMap;

/**
 * Measures an easy cell's solver process (5 agents, 3 objectives, a 32x32 map) against a bare Java
 * main, what the harness adds to it, and how soon after the limit an unruly process tree is gone.
 *
 * <p>Run it as {@code benchmarks/run AttemptCost [RUNS]}.
 */
public final class AttemptCost {
  private static final Path SOLVER_JAR = Path.of("solver/target/lexmapf-solver.jar");
  private static final String MAP = "gen-random-32-32-20";
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(10), 2L << 30);
  private static final Limits ONE_SECOND = new Limits(Duration.ofSeconds(1), 2L << 30);
  private static final String UNRULY = "trap '' TERM; sleep 60 & (setsid sleep 60 &); wait";

  public static void main(String[] args) throws Exception {
    int runs = args.length == 0 ? 50 : Integer.parseInt(args[0]);
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path folder = scratch.path();
      SolverSpec ours = new SolverSpec.BuiltIn(List.of("--algorithm", "lcbs-plus"));
      ProcessBuilder bareMain = bareMain(folder);
      double[] bare = new double[runs];
      double[] process = new double[runs];
      double[] added = new double[runs];
      for (int run = 0; run < runs; run++) {
        Cell cell = cell(folder, run, ours);
        long start = System.nanoTime();
        bareMain.start().waitFor();
        bare[run] = since(start);
        start = System.nanoTime();
        process[run] = run(folder, cell, LIMITS, AttemptStatus.SOLVED).usage().wallSeconds();
        added[run] = since(start) - process[run];
      }
      System.out.printf("Medians of %d runs%n", runs);
      System.out.printf("bare main        %6.1f ms%n", 1e3 * median(bare));
      System.out.printf(
          "solver process   %6.1f ms (%.2f times)%n",
          1e3 * median(process), median(process) / median(bare));
      System.out.printf("harness per cell %6.1f ms%n", 1e3 * median(added));
      System.out.printf(
          "An unruly tree is gone at most %.2f s after its limit%n", overtime(folder));
    }
  }

  private static double overtime(Path folder) throws Exception {
    SolverSpec unruly =
        new SolverSpec.External(List.of("/bin/sh", "-c", UNRULY), AnswerFormat.JSON, true);
    Cell cell = cell(folder, 0, unruly);
    double longest = 0;
    for (int run = 0; run < 5; run++) {
      long started =
          run(folder, cell, ONE_SECOND, AttemptStatus.TIMEOUT).startedAt().toEpochMilli();
      longest = Math.max(longest, (System.currentTimeMillis() - started) / 1e3);
    }
    return longest - ONE_SECOND.seconds();
  }

  private static Outcome run(Path folder, Cell cell, Limits limits, AttemptStatus expected)
      throws InterruptedException {
    Outcome outcome = new AttemptRunner(SOLVER_JAR, folder).run(cell, limits);
    if (outcome.status() != expected) {
      throw new IllegalStateException("expected " + expected + ": " + outcome.diagnosis());
    }
    return outcome;
  }

  private static ProcessBuilder bareMain(Path folder) throws Exception {
    Path source = folder.resolve("Bare.java");
    Files.writeString(source, "class Bare { public static void main(String[] args) {} }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(java, "-cp", folder.toString(), "Bare").inheritIO();
  }

  private static Cell cell(Path folder, int seed, SolverSpec solver) throws Exception {
    GridMap grid = GeneratedMap.parse(MAP).build();
    String map = store(folder, ".map", MapFile.write(grid));
    String scen =
        store(folder, ".scen", ScenarioFile.write(MAP, grid, RandomScenario.agents(grid, seed)));
    String flags = "--map %s --scen %s --agents 5 --cost unit --cost random:1 --cost random:2";
    InstanceArguments problem =
        new InstanceArguments(
            List.of(flags.formatted(map, scen).split(" ")),
            List.of(map, scen),
            List.of("unit", "random:1", "random:2"));
    return new Cell(new CellLabel("", "", MAP, scen, "", "", "", true, 5, 3), problem, solver);
  }

  private static String store(Path folder, String extension, String text) throws Exception {
    InputFile file = InputFile.of(extension, text.getBytes(StandardCharsets.UTF_8));
    file.writeInto(folder);
    return file.name();
  }

  private static double since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
