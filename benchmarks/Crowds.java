package benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import lexmapf.attempt.AttemptRunner;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Outcome;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import lexmapf.text.Json;
import org.apache.hadoop.conf.Configuration;

/**
 * Measures plans where proofs are out of reach, on scenario 4, with 10 s and 2 GB, two runs at a
 * time.
 *
 * <p>{@code benchmarks/run Crowds DATA LNS LACAM} gives the delays on 16 crowded instances, beside
 * MAPF-LNS2's and LaCAM3's. {@code benchmarks/run Crowds DATA} gives the time to a first plan on
 * every map, with half the scenario's agents.
 */
public final class Crowds {
  private static final Path SOLVER_JAR = Path.of("solver/target/lexmapf-solver.jar");
  private static final String TIME_FIRST = "objectives: 10";
  private static final String SAFETY_FIRST = "objectives: 3\ncosts: ['zones:1', unit, 'random:1']";
  private static final String OUR_LIMITS = "\ntime-limit: 10s\nmemory-limit: 2g";

  /** The peers are told 10 s, but their clocks miss their set-up, so they may answer much later. */
  private static final String PEERS_LIMITS = "time-limit: 40s\nmemory-limit: 8g";

  private static final String INSTANCES =
      """
      random-32-32-20 100 200 400
      room-32-32-4 100 250
      maze-32-32-2 60 150
      room-64-64-8 150 400
      empty-48-48 400
      random-64-64-10 600
      warehouse-10-20-10-2-1 300 800
      den520d 500
      Paris_1_256 1000
      warehouse-20-40-10-2-2 1000
      """;

  private final Path data;
  private final Path scratch;
  private final ExecutorService cores = Executors.newFixedThreadPool(2);

  private Crowds(Path data, Path scratch) {
    this.data = data.toAbsolutePath();
    this.scratch = scratch;
  }

  public static void main(String[] args) throws Exception {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Crowds crowds = new Crowds(Path.of(args[0]), scratch.path());
      try {
        if (args.length == 3) {
          crowds.printDelays(preset("mapf-lns2", args[1]) + ", " + preset("lacam3", args[2]));
        } else {
          crowds.printFirstPlans("time first", TIME_FIRST);
          crowds.printFirstPlans("safety first", SAFETY_FIRST);
        }
      } finally {
        crowds.cores.shutdownNow();
      }
    }
  }

  private static String preset(String name, String path) {
    return "{preset: %s, path: %s, args: ['-t', '10']}"
        .formatted(name, Json.write(Path.of(path).toAbsolutePath().toString()));
  }

  private void printDelays(String peers) throws Exception {
    System.out.println(
        "map, agents, alone; delay of lex-lns, lcbs-plus, MAPF-LNS2, LaCAM3; our first plans and memory; their times");
    double[] logRatios = new double[2];
    int count = 0;
    for (String line : INSTANCES.lines().toList()) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++, count++) {
        long agents = Long.parseLong(words[i]);
        List<Outcome> runs = run(words[0], agents, TIME_FIRST + OUR_LIMITS, "lex-lns, lcbs-plus");
        runs.addAll(run(words[0], agents, PEERS_LIMITS, peers));
        double alone = runs.get(0).answer().lowerBound().get(0).doubleValue();
        double[] delays = runs.stream().mapToDouble(run -> firstCost(run) - alone).toArray();
        System.out.printf(Locale.ROOT, "| %s | %s | %.0f |", words[0], words[i], alone);
        for (double delay : delays) {
          System.out.print(Double.isInfinite(delay) ? " – |" : " " + Math.round(delay) + " |");
        }
        for (int ours = 0; ours < logRatios.length; ours++) {
          logRatios[ours] += Math.log(delays[ours] / Math.min(delays[2], delays[3]));
          Outcome run = runs.get(ours);
          System.out.printf(
              Locale.ROOT,
              " %.1f s, %d MB |",
              run.usage().firstPlanSeconds(),
              run.usage().peakMemoryBytes() >> 20);
        }
        System.out.printf(
            Locale.ROOT,
            " %.1f s, %.1f s |%n",
            runs.get(2).usage().wallSeconds(),
            runs.get(3).usage().wallSeconds());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Geometric mean of our delay over the better peer's: lex-lns %.2f, lcbs-plus %.2f%n",
        Math.exp(logRatios[0] / count),
        Math.exp(logRatios[1] / count));
  }

  private static double firstCost(Outcome run) {
    return run.answer().cost() == null
        ? Double.POSITIVE_INFINITY
        : run.answer().cost().get(0).doubleValue();
  }

  private void printFirstPlans(String regime, String costs) throws Exception {
    Map<String, List<Double>> seconds = new TreeMap<>();
    List<Path> scenarios;
    try (Stream<Path> files = Files.walk(data)) {
      scenarios =
          files.filter(file -> file.toString().endsWith("-random-4.scen")).sorted().toList();
    }
    for (Path scenario : scenarios) {
      String map = scenario.getFileName().toString().replace("-random-4.scen", "");
      long agents = (Files.readAllLines(scenario).size() - 1L) / 2;
      for (Outcome run :
          run(
              map,
              agents,
              costs + OUR_LIMITS,
              "{name: lex-lns, gap: 1}, {name: lcbs-plus, gap: 1}")) {
        List<Double> times =
            seconds.computeIfAbsent(run.cell().label().algorithm(), key -> new ArrayList<>());
        if (run.answer().cost() == null) {
          System.out.println("no plan: " + run.cell().label());
        } else {
          times.add(run.usage().firstPlanSeconds());
        }
      }
    }
    seconds.forEach(
        (algorithm, times) -> {
          times.sort(null);
          System.out.printf(
              Locale.ROOT,
              "%s, %s: a plan on %d of %d maps, after %.1f s at the median and %.1f s at most%n",
              regime,
              algorithm,
              times.size(),
              scenarios.size(),
              times.get(times.size() / 2),
              times.get(times.size() - 1));
        });
  }

  /** One outcome for each algorithm, in their order. */
  private List<Outcome> run(String map, long agents, String costs, String algorithms)
      throws Exception {
    Sweep sweep =
        sweep(
            "maps: [%s]%nagents: %d%n%s%nalgorithms: [%s]%n"
                .formatted(map, agents, costs, algorithms));
    AttemptRunner runner = new AttemptRunner(SOLVER_JAR, scratch);
    List<Callable<Outcome>> runs = new ArrayList<>();
    sweep
        .series()
        .forEach(series -> runs.add(() -> runner.run(series.cells().get(0), sweep.limits())));
    List<Outcome> outcomes = new ArrayList<>();
    for (Future<Outcome> outcome : cores.invokeAll(runs)) {
      outcomes.add(outcome.get());
    }
    return outcomes;
  }

  private Sweep sweep(String keys) throws IOException {
    String common = "data: %s%nscenarios: 4%n".formatted(Json.write(data.toString()));
    Path file = Files.writeString(scratch.resolve("crowd.yaml"), common + keys);
    Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration());
    for (InputFile input : sweep.inputs()) {
      if (!Files.exists(scratch.resolve(input.name()))) {
        input.writeInto(scratch);
      }
    }
    return sweep;
  }
}
