package benchmarks;

import java.io.BufferedReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Usage;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.sweep.Series;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.apache.hadoop.conf.Configuration;

/**
 * Fills a results folder with made-up outcomes, and times finding what is left to run and
 * aggregating the grid, each as a whole command with a 2 GB heap. The successes of lcbs-plus have
 * traces, and the harness must find the lower bounds where no exact solver ended.
 *
 * <p>{@code benchmarks/run SweepScale [OUTCOMES...]}, in multiples of 10,000
 */
public final class SweepScale {
  private static final int CELLS_PER_SCENARIO = 10_000;
  private static final int MOMENTS = 20;
  private static final String SWEEP =
      """
      maps: [gen-empty-32-32, gen-random-32-32, gen-maze-32-32, gen-room-32-32, gen-warehouse-40-20]
      scenarios: 1-%d
      agents: 1-40
      objectives: 1-10
      algorithms: [lcbs, lcbs-plus, bb-mo-cbs-eps, bb-mo-cbs-pex, bb-mo-cbs-k]
      """;

  public static void main(String[] args) throws Exception {
    System.out.println(" outcomes  files  left to run  aggregating  with the report");
    for (String size : args.length == 0 ? List.of("100000", "1000000") : List.of(args)) {
      try (ScratchFolder scratch = ScratchFolder.create()) {
        measure(Integer.parseInt(size), scratch.path());
      }
    }
  }

  private static void measure(int outcomes, Path folder) throws Exception {
    Path file = folder.resolve("scale.yaml");
    Files.writeString(file, SWEEP.formatted(outcomes / CELLS_PER_SCENARIO));
    Path out = folder.resolve("out");
    fill(SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration()), out);
    Times plan = time("0 of ", "./lexmapf", "sweep", "" + file, "--out", "" + out, "--dry-run");
    Times grid = time("Results: ", "./lexmapf", "grid", "" + out);
    try (Stream<Path> files = Files.walk(out)) {
      System.out.printf(
          "%,9d  %5d  %9.1f s  %9.1f s  %13.1f s%n",
          outcomes, files.filter(Files::isRegularFile).count(), plan.end, grid.line, grid.end);
    }
  }

  private static void fill(Sweep sweep, Path out) {
    Random random = new Random(1);
    try (ResultsWriter writer = ResultsFolder.at(out.toString()).openWriter()) {
      writer.addInputs(sweep.inputs());
      writer.writeManifest(
          new Manifest(
              sweep.limits().time(), sweep.file(), sweep.text(), List.of(), sweep.labels()));
      int added = 0;
      for (Series series : sweep.series()) {
        for (Cell cell : series.cells()) {
          writer.add(outcome(cell, sweep, random));
          if (++added % 50_000 == 0) {
            writer.flush();
          }
        }
      }
    }
  }

  private static Outcome outcome(Cell cell, Sweep sweep, Random random) {
    boolean solved = random.nextInt(50) > cell.label().agents();
    double seconds = solved ? 60 * random.nextDouble() : 60;
    BigDecimal cost = BigDecimal.valueOf(Math.floorMod(cell.label().instanceId().hashCode(), 5000));
    List<BigDecimal> costs = Collections.nCopies(cell.label().objectives(), cost);
    String plan = "1,1:RRDDRRDDLLUURRDD;".repeat(cell.label().agents());
    int moments = cell.label().algorithm().equals("lcbs-plus") ? MOMENTS : 0;
    Convergence convergence =
        new Convergence(
            null,
            null,
            IntStream.range(0, moments)
                .mapToObj(
                    k -> {
                      List<BigDecimal> then =
                          Collections.nCopies(
                              costs.size(), cost.add(BigDecimal.valueOf(MOMENTS - 1 - k)));
                      return new Convergence.Moment(seconds * (k + 1) / MOMENTS, then, costs);
                    })
                .toList());
    return new Outcome(
        Outcome.newAttemptId(),
        Instant.now(),
        cell,
        sweep.limits(),
        solved ? AttemptStatus.SOLVED : AttemptStatus.TIMEOUT,
        Diagnosis.withoutProcess(solved ? Ending.EXITED : Ending.TIME_LIMIT, ""),
        solved
            ? new Answer(costs, plan, null, null, null, Map.of("nodes", seconds), convergence)
            : Answer.NONE,
        new Usage(seconds, solved ? seconds : null, seconds, 1L << 27),
        new Environment("host", "cpu", "jvm", "build"));
  }

  /** Seconds until a command printed a certain line, and until it ended. */
  private record Times(double line, double end) {}

  private static Times time(String lineStart, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().merge("LEXMAPF_JAVA_OPTS", " -Xmx2g", String::concat);
    long start = System.nanoTime();
    Process process = builder.start();
    double printed = -1;
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        printed = line.startsWith(lineStart) ? (System.nanoTime() - start) / 1e9 : printed;
      }
    }
    if (process.waitFor() != 0 || printed < 0) {
      throw new IllegalStateException(List.of(command) + " failed");
    }
    return new Times(printed, (System.nanoTime() - start) / 1e9);
  }
}
