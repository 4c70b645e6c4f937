package benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import lexmapf.attempt.AttemptRunner;
import lexmapf.commandline.ShellText;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.store.ResultsFolder;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.apache.hadoop.conf.Configuration;

/**
 * Times a sweep of easy cells on two cores against {@code xargs -P2} on the same solver commands.
 * Spark's start is left out: a sweep counts from its first solver's start to its last one's end.
 * Half of the commands run before the sweep and half after, so that a drift in speed cancels out.
 *
 * <p>{@code benchmarks/run SweepOverhead [CELLS]}
 */
public final class SweepOverhead {
  private static final String MAIN_CLASS = "lexmapf.cli.Main";
  private static final String SWEEP =
      """
      maps: gen-random-32-32-20
      scenarios: 1-%s
      agents: 5
      objectives: 3
      time-limit: 10s
      """;

  public static void main(String[] args) throws Exception {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path folder = scratch.path();
      Path file = folder.resolve("easy.yaml");
      Files.writeString(file, SWEEP.formatted(args.length == 0 ? "1000" : args[0]));
      Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration());
      List<ProcessBuilder> halves = xargs(sweep, folder);
      double xargs = time(halves.get(0));
      String out = folder.resolve("out").toString();
      double whole =
          time(
              new ProcessBuilder(
                  "./lexmapf", "sweep", "" + file, "--out", out, "--master=local[2]"));
      xargs += time(halves.get(1));

      List<Outcome> outcomes = new ArrayList<>();
      ResultsFolder.at(out).readOutcomes(outcomes::add);
      double first = outcomes.stream().mapToDouble(SweepOverhead::start).min().orElseThrow();
      double last =
          outcomes.stream()
              .mapToDouble(o -> start(o) + o.usage().wallSeconds())
              .max()
              .orElseThrow();
      long solved = outcomes.stream().filter(o -> o.status() == AttemptStatus.SOLVED).count();
      System.out.printf("%d of %d cells solved%n", solved, sweep.labels().size());
      System.out.printf("xargs -P2      %6.1f s%n", xargs);
      System.out.printf(
          "sweep          %6.1f s (%.3f times)%n", last - first, (last - first) / xargs);
      System.out.printf("whole command  %6.1f s%n", whole);
    }
  }

  private static List<ProcessBuilder> xargs(Sweep sweep, Path folder) throws Exception {
    for (InputFile input : sweep.inputs()) {
      input.writeInto(folder);
    }
    List<Cell> cells = sweep.series().stream().map(series -> series.cells().get(0)).toList();
    List<String> lines = new ArrayList<>();
    for (Cell cell : cells) {
      List<String> flags = new ArrayList<>(cell.problem().argumentsIn(folder));
      flags.addAll(((SolverSpec.BuiltIn) cell.solver()).arguments());
      flags.addAll(List.of("--time-limit", "10", "--json"));
      lines.add(ShellText.of(flags));
    }
    List<String> command = new ArrayList<>(List.of("xargs", "-P2", "-L1"));
    command.addAll(solverJvm(sweep, cells.get(0), folder));
    int half = lines.size() / 2;
    Path first = Files.write(folder.resolve("first"), lines.subList(0, half));
    Path second = Files.write(folder.resolve("second"), lines.subList(half, lines.size()));
    return List.of(
        new ProcessBuilder(command).redirectInput(first.toFile()),
        new ProcessBuilder(command).redirectInput(second.toFile()));
  }

  /** The JVM and its options, as seen on a solver that the harness has started. */
  private static List<String> solverJvm(Sweep sweep, Cell cell, Path inputs) throws Exception {
    AttemptRunner runner = new AttemptRunner(Path.of("solver/target/lexmapf-solver.jar"), inputs);
    runner.run(cell, sweep.limits());
    FutureTask<Outcome> run = new FutureTask<>(() -> runner.run(cell, sweep.limits()));
    new Thread(run).start();
    while (!run.isDone()) {
      for (ProcessHandle child : ProcessHandle.current().children().toList()) {
        List<String> words = List.of(commandOf(child).split("\0"));
        if (words.contains(MAIN_CLASS) && words.get(0).endsWith("java")) {
          run.get();
          return words.subList(0, words.indexOf(MAIN_CLASS) + 1).stream()
              .filter(word -> !word.startsWith("-Dlexmapf."))
              .toList();
        }
      }
    }
    throw new IllegalStateException("the solver was not seen in /proc: " + run.get().diagnosis());
  }

  private static String commandOf(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
    } catch (IOException gone) {
      return "";
    }
  }

  private static double time(ProcessBuilder command) throws Exception {
    long start = System.nanoTime();
    command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double start(Outcome outcome) {
    return outcome.startedAt().toEpochMilli() / 1e3;
  }
}
