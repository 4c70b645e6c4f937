package benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.attempt.AttemptRunner;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import lexmapf.text.Json;
import org.apache.hadoop.conf.Configuration;

/**
 * Runs {@code bb-mo-cbs-eps}, {@code -pex} and {@code -k} beside their authors' C++, on 100
 * instances with 10 s and 2 GB, two runs at a time. The harness starts and times both sides. It is
 * no sweep, because the C++ prints no paths, and a sweep counts only plans that it has checked.
 *
 * <p>{@code benchmarks/run Baselines DATA EXECUTABLE [MAP...]}
 *
 * <p>Each pair of runs is added to a file in {@code results} that is named after both builds, and
 * the same command resumes from it.
 */
public final class Baselines {
  private static final Path SOLVER_JAR = Path.of("solver/target/lexmapf-solver.jar");
  private static final List<String> VARIANTS = List.of("eps", "pex", "k");
  private static final String EPSILON = "0.03";
  private static final String K = "5";
  private static final int SECONDS = 10;
  private static final double LONG_RUN_SECONDS = 0.5;
  private static final int FIRST_SCENARIO = 4;
  private static final int LAST_SCENARIO = 8;
  private static final String THEIR_RESULT = "front.txt";
  private static final Pattern VECTOR = Pattern.compile("\\{(.*?)}");
  private static final String HEADER =
      "variant,map,scenario,agents,objectives,our_seconds,their_seconds,their_front_misses";

  /** Each map's agents at two and at three objectives, chosen on scenarios 1 to 3. */
  private static final String AGENTS =
      """
      empty-32-32 12 4
      empty-48-48 9 3
      maze-32-32-2 6 4
      maze-32-32-4 6 3
      random-32-32-20 11 5
      random-64-64-10 8 2
      random-64-64-20 7 3
      room-32-32-4 6 5
      room-64-64-8 5 2
      warehouse-10-20-10-2-1 5 2
      """;

  private record Trial(String variant, String map, int scenario, int agents, int objectives) {
    String key() {
      return String.join(",", variant, map, "" + scenario, "" + agents, "" + objectives);
    }
  }

  /**
   * The time of a search that did not end within the limit is infinite.
   *
   * @param missed whether the finished C++ front fails to cover one of our plans within epsilon
   */
  private record Times(double ours, double theirs, boolean missed) {}

  private final Path data;
  private final Path executable;
  private final Path scratch;
  private final Path file;
  private final AttemptRunner runner;

  private Baselines(Path data, Path executable, Path scratch) throws IOException {
    this.data = data.toAbsolutePath();
    this.executable = executable.toAbsolutePath();
    this.scratch = scratch;
    runner = new AttemptRunner(SOLVER_JAR, scratch);
    file =
        Path.of("results", "baselines-%s-%s.csv".formatted(build(SOLVER_JAR), build(executable)));
  }

  public static void main(String[] args) throws Exception {
    List<String> maps = Arrays.asList(args).subList(Math.min(2, args.length), args.length);
    List<Trial> trials = trials(maps);
    if (args.length < 2 || !Files.isExecutable(Path.of(args[1])) || trials.isEmpty()) {
      System.err.println("usage: benchmarks/run Baselines DATA EXECUTABLE [MAP...]");
      System.exit(2);
    }
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Baselines baselines = new Baselines(Path.of(args[0]), Path.of(args[1]), scratch.path());
      baselines.runMissing(trials);
      printTable(trials, baselines.saved());
    }
  }

  private static String build(Path program) throws IOException {
    return Fingerprint.of(Files.readAllBytes(program)).substring(0, 8);
  }

  private static List<Trial> trials(List<String> maps) {
    List<Trial> trials = new ArrayList<>();
    for (int scenario = FIRST_SCENARIO; scenario <= LAST_SCENARIO; scenario++) {
      for (String line : AGENTS.lines().toList()) {
        String[] words = line.split(" ", -1);
        for (int objectives = 2; objectives <= 3; objectives++) {
          int agents = Integer.parseInt(words[objectives - 1]);
          for (String variant : VARIANTS) {
            trials.add(new Trial(variant, words[0], scenario, agents, objectives));
          }
        }
      }
    }
    return trials.stream().filter(trial -> maps.isEmpty() || maps.contains(trial.map())).toList();
  }

  private Map<String, Times> saved() throws IOException {
    Map<String, Times> saved = new HashMap<>();
    List<String> lines = Files.readAllLines(file);
    for (String line : lines.subList(1, lines.size())) {
      List<String> fields = List.of(line.split(",", -1));
      saved.put(
          String.join(",", fields.subList(0, 5)),
          new Times(
              Double.parseDouble(fields.get(5)),
              Double.parseDouble(fields.get(6)),
              Boolean.parseBoolean(fields.get(7))));
    }
    return saved;
  }

  private synchronized void save(Trial trial, Times times) throws IOException {
    String line =
        String.format(
            Locale.ROOT, "%s,%.3f,%.3f,%b%n", trial.key(), times.ours, times.theirs, times.missed);
    Files.writeString(file, line, StandardOpenOption.APPEND);
    System.err.print(line);
  }

  private void runMissing(List<Trial> trials) throws Exception {
    if (!Files.exists(file)) {
      Files.createDirectories(Path.of("results"));
      Files.writeString(file, HEADER + "\n");
    }
    Map<String, Times> saved = saved();
    List<Trial> missing = trials.stream().filter(trial -> !saved.containsKey(trial.key())).toList();
    System.err.printf("%d of %d pairs to run, into %s%n", missing.size(), trials.size(), file);
    ExecutorService cores =
        Executors.newFixedThreadPool(Math.min(2, Runtime.getRuntime().availableProcessors()));
    try {
      // Reading the sweeps first keeps that work out of the runs' time.
      Map<Trial, Sweep> sweeps = new HashMap<>();
      for (Trial trial : missing) {
        sweeps.put(trial, sweep(trial));
      }
      List<Future<?>> runs = new ArrayList<>();
      for (Trial trial : missing) {
        Sweep sweep = Objects.requireNonNull(sweeps.get(trial));
        runs.add(
            cores.submit(
                () -> {
                  save(trial, measure(trial, sweep));
                  return null;
                }));
      }
      for (Future<?> run : runs) {
        run.get();
      }
    } finally {
      cores.shutdownNow();
    }
  }

  /** Two cells: ours, then theirs. */
  private Sweep sweep(Trial trial) throws IOException {
    boolean isK = trial.variant().equals("k");
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    String flags =
        "-m {map} -s {scen} -n {agents} -d {objectives} -t {whole-seconds} --CB true --eager true"
            + " -o %s -a BBMOCBS-%s %s";
    command.addAll(
        List.of(
            flags
                .formatted(THEIR_RESULT, trial.variant(), isK ? "-k " + K : "-e " + EPSILON)
                .split(" ", -1)));
    for (int k = 1; k <= trial.objectives(); k++) {
      command.addAll(List.of("--c" + k, "{cost-" + k + "}"));
    }
    String text =
        """
        data: %s
        maps: [%s]
        scenarios: %d
        agents: %d
        objectives: %d
        costs: ['random:1', 'random:2', 'random:3']
        time-limit: %ds
        memory-limit: 2g
        algorithms: [{name: bb-mo-cbs-%s, %s}, {name: theirs, command: %s}]
        """
            .formatted(
                Json.write(data.toString()),
                trial.map(),
                trial.scenario(),
                trial.agents(),
                trial.objectives(),
                SECONDS,
                trial.variant(),
                isK ? "k: " + K : "epsilon: " + EPSILON,
                Json.write(command));
    Path yaml = Files.writeString(scratch.resolve("trial.yaml"), text);
    Sweep sweep = SweepFile.read(yaml.toString(), SweepFile.Overrides.NONE, new Configuration());
    for (InputFile input : sweep.inputs()) {
      if (!Files.exists(scratch.resolve(input.name()))) {
        input.writeInto(scratch);
      }
    }
    return sweep;
  }

  /** The C++ prints no paths, so the harness cannot judge it. Its own word for success counts. */
  private Times measure(Trial trial, Sweep sweep) throws IOException, InterruptedException {
    List<Cell> cells = new ArrayList<>();
    sweep.series().forEach(series -> cells.add(series.cells().get(0)));
    Limits limits = sweep.limits();
    Outcome ours = requireMeasured(trial, runner.run(cells.get(0), limits));
    if (ours.status() != AttemptStatus.SOLVED && !ours.status().hitALimit()) {
      throw new IllegalStateException(trial + ": " + ours.status() + ", " + ours.diagnosis());
    }
    try (ScratchFolder folder = ScratchFolder.create()) {
      Outcome theirs = requireMeasured(trial, runner.runIn(folder.path(), cells.get(1), limits));
      String result = Files.readString(folder.path().resolve(THEIR_RESULT));
      double theirSeconds = seconds(theirs, result.startsWith("SUCCESS"));
      return new Times(
          seconds(ours, ours.status() == AttemptStatus.SOLVED),
          theirSeconds,
          Double.isFinite(theirSeconds) && !trial.variant().equals("k") && misses(result, ours));
    }
  }

  private static Outcome requireMeasured(Trial trial, Outcome outcome) {
    if (outcome.diagnosis().ending() == Ending.HARNESS_ERROR) {
      throw new IllegalStateException(
          trial + ": " + outcome.diagnosis().cause() + ". Run the command again to resume.");
    }
    return outcome;
  }

  private static double seconds(Outcome outcome, boolean ended) {
    double wall = outcome.usage().wallSeconds();
    return ended && wall <= SECONDS ? wall : Double.POSITIVE_INFINITY;
  }

  private static boolean misses(String theirResult, Outcome ours) {
    List<List<BigDecimal>> theirs =
        VECTOR
            .matcher(theirResult.substring(theirResult.indexOf("real cost")))
            .results()
            .map(
                found ->
                    Arrays.stream(found.group(1).split(", ", -1)).map(BigDecimal::new).toList())
            .toList();
    List<List<BigDecimal>> plans = ours.answer().front();
    return plans != null
        && plans.stream().anyMatch(plan -> theirs.stream().noneMatch(cost -> covers(cost, plan)));
  }

  private static boolean covers(List<BigDecimal> cost, List<BigDecimal> plan) {
    BigDecimal factor = BigDecimal.ONE.add(new BigDecimal(EPSILON));
    return IntStream.range(0, cost.size())
        .allMatch(k -> cost.get(k).compareTo(factor.multiply(plan.get(k))) <= 0);
  }

  private static void printTable(List<Trial> trials, Map<String, Times> saved) {
    System.out.println(
        "| Algorithm | Objectives | Instances | Completions: ours, C++ | Ratio | Long runs"
            + " | Median seconds: ours, C++ | Median ratio | C++ fronts that miss a plan |");
    System.out.println("|---|---|---|---|---|---|---|---|---|");
    for (String variant : VARIANTS) {
      for (int objectives : List.of(2, 3)) {
        printRow(
            variant,
            objectives,
            trials.stream()
                .filter(trial -> trial.variant().equals(variant))
                .filter(trial -> trial.objectives() == objectives)
                .map(trial -> saved.get(trial.key()))
                .toList());
      }
    }
  }

  private static void printRow(String variant, int objectives, List<Times> all) {
    long ours = all.stream().filter(times -> Double.isFinite(times.ours)).count();
    List<Times> theirs = all.stream().filter(times -> Double.isFinite(times.theirs)).toList();
    List<Times> longRuns =
        theirs.stream().filter(times -> times.theirs > LONG_RUN_SECONDS).toList();
    System.out.printf(
        Locale.ROOT,
        "| `bb-mo-cbs-%s` | %d | %d | %d, %d | %.2f | %d | %.2f, %.2f | %.2f | %s |%n",
        variant,
        objectives,
        all.size(),
        ours,
        theirs.size(),
        (double) ours / theirs.size(),
        longRuns.size(),
        median(longRuns, Times::ours),
        median(longRuns, Times::theirs),
        median(longRuns, times -> times.ours / times.theirs),
        variant.equals("k") ? "–" : "" + all.stream().filter(Times::missed).count());
  }

  private static double median(List<Times> runs, ToDoubleFunction<Times> measure) {
    double[] sorted = runs.stream().mapToDouble(measure).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
