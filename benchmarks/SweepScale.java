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
import java.util.regex.Pattern;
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
import lexmapf.outcome.TryOrder;
import lexmapf.outcome.Usage;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.apache.hadoop.conf.Configuration;

/**
 * Fills a results folder with made-up outcomes for all cells but one. Then it times finding what is
 * left to run, resuming the sweep to its report, and aggregating the grid, each as a whole command
 * with a 2 GB heap. The successes of lcbs-plus have traces, and the harness must find the lower
 * bounds where no exact solver ended. The heap is the most that any collection left in use.
 *
 * <p>{@code benchmarks/run SweepScale [CELLS[:PLAN_BYTES]...]}, in multiples of 10,000 cells. A
 * plan of 1,000 agents has 48,000 bytes.
 */
public final class SweepScale {
  private static final int CELLS_PER_SCENARIO = 10_000;
  private static final int MOMENTS = 20;
  private static final int QUEUED_BYTES = 200 << 20;
  private static final String SWEEP =
      """
      maps: [gen-empty-32-32, gen-random-32-32, gen-maze-32-32, gen-room-32-32, gen-warehouse-40-20]
      scenarios: 1-%d
      agents: 1-40
      objectives: 1-10
      algorithms: [lcbs, lcbs-plus, bb-mo-cbs-eps, bb-mo-cbs-pex, bb-mo-cbs-k]
      """;

  private static final Pattern HEAP_AFTER = Pattern.compile("->(\\d+)M");

  public static void main(String[] args) throws Exception {
    System.out.println(
        "    cells  plan bytes  files  left to run  resuming     heap  aggregating  with the report");
    for (String size :
        args.length == 0 ? List.of("110000", "110000:48000", "1100000") : List.of(args)) {
      String[] parts = size.split(":", 2);
      try (ScratchFolder scratch = ScratchFolder.create()) {
        measure(
            Integer.parseInt(parts[0]),
            parts.length > 1 ? Integer.parseInt(parts[1]) : 400,
            scratch.path());
      }
    }
  }

  private static void measure(int cells, int planBytes, Path folder) throws Exception {
    Path file = folder.resolve("scale.yaml");
    Files.writeString(file, SWEEP.formatted(cells / CELLS_PER_SCENARIO));
    Path out = folder.resolve("out");
    fill(
        SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration()),
        planBytes,
        out);
    Path log = folder.resolve("gc.log");
    Times plan =
        time("1 of ", log, "./lexmapf", "sweep", "" + file, "--out", "" + out, "--dry-run");
    Times resume = time("Report: ", log, "./lexmapf", "sweep", "" + file, "--out", "" + out);
    int heap =
        HEAP_AFTER
            .matcher(Files.readString(log))
            .results()
            .mapToInt(after -> Integer.parseInt(after.group(1)))
            .max()
            .orElse(0);
    Times grid = time("Results: ", log, "./lexmapf", "grid", "" + out);
    try (Stream<Path> files = Files.walk(out)) {
      System.out.printf(
          "%,9d  %,10d  %5d  %9.1f s  %6.1f s  %4d MB  %9.1f s  %13.1f s%n",
          cells,
          planBytes,
          files.filter(Files::isRegularFile).count(),
          plan.end,
          resume.end,
          heap,
          grid.line,
          grid.end);
    }
  }

  private static void fill(Sweep sweep, int planBytes, Path out) {
    Random random = new Random(1);
    String steps = "R".repeat(planBytes);
    try (ResultsWriter writer = ResultsFolder.at(out.toString()).openWriter()) {
      writer.addInputs(sweep.inputs());
      writer.writeManifest(
          new Manifest(
              sweep.limits().time(), sweep.file(), sweep.text(), List.of(), sweep.labels()));
      List<Cell> cells =
          sweep.series().stream().flatMap(series -> series.cells().stream()).toList();
      for (int index = 1; index < cells.size(); index++) {
        writer.add(
            outcome(cells.get(index), sweep, index + ",1:" + steps, random)
                .withOrder(new TryOrder(1, index, false)));
        if (index % Math.min(50_000, QUEUED_BYTES / planBytes) == 0) {
          writer.flush();
        }
      }
    }
  }

  private static Outcome outcome(Cell cell, Sweep sweep, String plan, Random random) {
    boolean solved = random.nextInt(50) > cell.label().agents();
    double seconds = solved ? 60 * random.nextDouble() : 60;
    BigDecimal cost = BigDecimal.valueOf(Math.floorMod(cell.label().instanceId().hashCode(), 5000));
    List<BigDecimal> costs = Collections.nCopies(cell.label().objectives(), cost);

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
        new Usage(seconds, solved ? seconds : null, seconds, 1L << 27, 0.0),
        new Environment("host", "cpu", "jvm", "build", 1.0));
  }

  /** Seconds until a command printed a certain line, and until it ended. */
  private record Times(double line, double end) {}

  private static Times time(String lineStart, Path gcLog, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder
        .environment()
        .merge("LEXMAPF_JAVA_OPTS", " -Xmx2g -Xlog:gc:file=" + gcLog, String::concat);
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
