package benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import lexmapf.agenda.Agenda;
import lexmapf.agenda.CellFilter;
import lexmapf.agenda.Rerun;
import lexmapf.agenda.Scheduler;
import lexmapf.command.CellRun;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Usage;
import lexmapf.spark.CellRunner;
import lexmapf.spark.Cluster;
import lexmapf.spark.Dispatcher;
import lexmapf.spark.ShippedFiles;
import lexmapf.spark.SparkSettings;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;

/**
 * Runs sleeping cells on a standalone cluster whose two workers claim many cores, with the real
 * driver and store. Halfway, every batch is aborted, and the runs that this ends count as idle
 * time.
 *
 * <p>{@code benchmarks/run BusySlots [CELLS [SLOTS]]}
 */
public final class BusySlots {
  private static final int AGENTS = 20;

  /** Sleeps for 2 to 6 s. */
  private record Sleeper(Limits limits) implements CellRunner {
    @Override
    public Outcome run(Cell cell) throws InterruptedException {
      Instant start = Instant.now();
      int millis = 2000 + Math.floorMod(cell.id().hashCode(), 4001);
      Thread.sleep(millis);
      return new Outcome(
          Outcome.newAttemptId(),
          start,
          cell,
          limits,
          AttemptStatus.UNSOLVABLE,
          Diagnosis.withoutProcess(Ending.EXITED, ""),
          Answer.NONE,
          new Usage(millis / 1e3, null, null, null),
          new Environment("", "", "", ""));
    }
  }

  public static void main(String[] args) throws Exception {
    int cells = args.length > 0 ? Integer.parseInt(args[0]) : 20_000;
    int slots = args.length > 1 ? Integer.parseInt(args[1]) / 2 * 2 : 512;
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path folder = scratch.path();
      try {
        cluster("start", folder, slots);
        measure(folder, cells, slots);
      } finally {
        cluster("stop", folder, slots);
      }
    }
  }

  private static void measure(Path folder, int cells, int slots) throws Exception {
    SparkSettings settings =
        new SparkSettings(
            Map.of(
                "spark.master", Files.readString(folder.resolve("spark/url")).strip(),
                "spark.executor.extraClassPath", sleeperClassIn(folder.resolve("classes"))));
    Path file = folder.resolve("sleep.yaml");
    Files.writeString(
        file,
        "maps: gen-empty-32-32\nagents: 5-%d\nscenarios: 1-%d"
            .formatted(4 + AGENTS, cells / AGENTS));
    Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, settings.hadoop());
    Agenda agenda = new Agenda(sweep, Map.of(), Rerun.of(List.of()), CellFilter.ALL, solver -> "");
    Scheduler scheduler = new Scheduler(agenda, settings.faultPolicy(), System::currentTimeMillis);
    Map<Long, Path> appeared = new TreeMap<>();
    Set<Path> known = new HashSet<>();
    long abortedAt = 0;
    try (ShippedFiles staging = new ShippedFiles();
        ResultsWriter writer = ResultsFolder.at(folder + "/out").openWriter();
        Cluster cluster = new Cluster(settings, staging)) {
      Dispatcher dispatcher = new Dispatcher(cluster, scheduler, new Sleeper(sweep.limits()));
      CellRun cellRun = new CellRun(scheduler, dispatcher, writer);
      FutureTask<Boolean> run =
          new FutureTask<>(() -> cellRun.run(new PrintWriter(System.err, true, UTF_8)));
      new Thread(run).start();
      for (boolean last = false; !last; Thread.sleep(50)) {
        last = run.isDone();
        keepNewFiles(folder, known, appeared);
        if (abortedAt == 0 && scheduler.left() < cells / 2) {
          abortedAt = System.currentTimeMillis();
          dispatcher.abortBatches();
        }
      }
      run.get();
    }
    report(appeared, slots, abortedAt / 1e3);
  }

  /** Links new outcome files aside, before they are merged, under the time they were first seen. */
  private static void keepNewFiles(Path folder, Set<Path> known, Map<Long, Path> appeared)
      throws Exception {
    try (Stream<Path> files = Files.list(folder.resolve("out/outcomes"))) {
      for (Path file : files.filter(known::add).toList()) {
        Path copy =
            appeared.computeIfAbsent(System.currentTimeMillis(), now -> folder.resolve("at" + now));
        Path outcomes = Files.createDirectories(copy.resolve("outcomes"));
        try {
          Files.createLink(outcomes.resolve(file.getFileName()), file);
        } catch (NoSuchFileException merged) {
          // Its rows then count as stored when the merged file is seen.
        }
      }
    }
  }

  private static void report(Map<Long, Path> appeared, int slots, double abortedAt) {
    List<Outcome> outcomes = new ArrayList<>();
    Map<String, Double> storedAt = new HashMap<>();
    appeared.forEach(
        (millis, copy) ->
            ResultsFolder.at(copy.toString())
                .readOutcomes(
                    outcome -> {
                      if (storedAt.putIfAbsent(outcome.attemptId(), millis / 1e3) == null) {
                        outcomes.add(outcome);
                      }
                    }));
    double[] starts = outcomes.stream().mapToDouble(BusySlots::start).sorted().toArray();
    // Start-up ends once as many cells have started as there are slots, and the last start begins
    // the tail.
    double from = starts[slots - 1];
    double to = starts[starts.length - 1];
    double busy = 0;
    double slowest = 0;
    double slowestAfterAbort = 0;
    for (Outcome outcome : outcomes) {
      double end = start(outcome) + outcome.usage().wallSeconds();
      double delay = storedAt.get(outcome.attemptId()) - end;
      busy += Math.max(0, Math.min(to, end) - Math.max(from, start(outcome)));
      slowest = Math.max(slowest, delay);
      slowestAfterAbort = Math.max(slowestAfterAbort, end + delay >= abortedAt ? delay : 0);
    }
    long distinct = outcomes.stream().map(outcome -> outcome.cell().id()).distinct().count();
    System.out.printf("%d outcomes of %d cells on %d slots%n", outcomes.size(), distinct, slots);
    System.out.printf("start-up                 %6.1f s%n", from - starts[0]);
    System.out.printf(
        "slots busy for %5.0f s   %6.1f %%%n", to - from, 100 * busy / slots / (to - from));
    System.out.printf("slowest storing          %6.2f s%n", slowest);
    System.out.printf("the same after the abort %6.2f s%n", slowestAfterAbort);
  }

  /** This file is run from source, so the executors cannot find its classes by themselves. */
  private static String sleeperClassIn(Path classes) throws Exception {
    for (Class<?> type : List.of(BusySlots.class, Sleeper.class)) {
      String name = type.getName().replace('.', '/') + ".class";
      Files.createDirectories(classes.resolve(name).getParent());
      try (InputStream in = type.getClassLoader().getResourceAsStream(name)) {
        Files.copy(in, classes.resolve(name));
      }
    }
    return classes + ":" + Path.of("jobs/target/lexmapf-jobs.jar").toAbsolutePath();
  }

  private static void cluster(String action, Path folder, int slots) throws Exception {
    ProcessBuilder script = new ProcessBuilder("scripts/cluster", action, folder + "/spark");
    script.environment().put("LEXMAPF_WORKER_CORES", "" + slots / 2);
    if (script.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT).start().waitFor()
        != 0) {
      throw new IllegalStateException("the cluster did not " + action);
    }
  }

  private static double start(Outcome outcome) {
    return outcome.startedAt().toEpochMilli() / 1e3;
  }
}
