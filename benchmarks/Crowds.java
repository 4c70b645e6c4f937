package benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.attempt.AttemptRunner;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Outcome;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import lexmapf.text.Json;
import org.apache.hadoop.conf.Configuration;

/**
 * Measures plans where proofs are out of reach, on scenario 4, with 10 s, two runs at a time. The
 * harness runs every solver and checks every plan. It is no sweep, because each map has its own
 * agent counts and the peers have their own limits.
 *
 * <p>Each result is added to {@code results/crowds.tsv} with its solver's build, and the same
 * command resumes from there. A run that is lost to the host stops the benchmark.
 */
public final class Crowds {
  private static final String USAGE =
      """
      usage: benchmarks/run Crowds delays DATA LNS ADDRESS LACAM3 LG-LACAM [MAP=AGENTS...]
               our delays beside those of four peers, given as the paths of their executables
             benchmarks/run Crowds at-limit DATA LAYER,LAYER,... MAP=REACH...
               the first unproven objective of lcbs-plus beside lex-lns's, at 1.5 times the reach
             benchmarks/run Crowds first-plans DATA
               the time to a first plan on every map, with half of the scenario's agents""";

  private static final Path SOLVER_JAR = Path.of("solver/target/lexmapf-solver.jar");
  private static final Path RESULTS = Path.of("results/crowds.tsv");
  private static final String TIME_FIRST =
      "unit,random:1,random:2,random:3,random:4,random:5,random:6,random:7,random:8,random:9";
  private static final String SAFETY_FIRST = "zones:1,unit,random:1";
  private static final String OUR_LIMITS = "time-limit: 10s\nmemory-limit: 2g";

  /** The peers are told 10 s, but their clocks miss their set-up, so they may answer much later. */
  private static final String PEERS_LIMITS = "time-limit: 60s\nmemory-limit: 8g";

  private static final String INSTANCES =
      """
      random-32-32-20=100 random-32-32-20=200 random-32-32-20=400
      room-32-32-4=100 room-32-32-4=250 room-32-32-4=341
      maze-32-32-2=60 maze-32-32-2=150
      room-64-64-8=150 room-64-64-8=400
      empty-32-32=512 empty-48-48=400 random-64-64-10=600
      warehouse-10-20-10-2-1=300 warehouse-10-20-10-2-1=800
      warehouse-10-20-10-2-1=900 warehouse-10-20-10-2-1=1000
      den520d=500 Paris_1_256=1000 warehouse-20-40-10-2-2=1000
      """;

  private record Crowd(String map, int agents) {
    static Crowd parse(String text) {
      String[] parts = text.split("=", -1);
      if (parts.length != 2 || !parts[1].matches("\\d{1,6}")) {
        throw new IllegalArgumentException("'" + text + "' is not MAP=NUMBER\n" + USAGE);
      }
      return new Crowd(parts[0], Integer.parseInt(parts[1]));
    }
  }

  /** Its entry in a sweep file, and a fingerprint of that and of its program. */
  private record Solver(String name, String entry, String limits, String build) {
    static Solver of(String name, String entry, String limits, Path program) throws IOException {
      String build =
          Fingerprint.of(Files.readAllBytes(program)).substring(0, 8)
              + Integer.toHexString((entry + limits).hashCode());
      return new Solver(name, entry, limits, build);
    }

    static Solver ours(String name, String parameters) throws IOException {
      return of(name, "{name: " + name + parameters + "}", OUR_LIMITS, SOLVER_JAR);
    }

    /** In the entry, {@code %s} stands for the executable. */
    static Solver peer(String name, String executable, String entry) throws IOException {
      Path program = Path.of(executable).toAbsolutePath();
      return of(name, entry.formatted(Json.write(program.toString())), PEERS_LIMITS, program);
    }
  }

  private record Run(Solver solver, Crowd crowd, String layers) {
    String key() {
      return String.join("\t", solver.name, solver.build, crowd.map, "" + crowd.agents, layers);
    }
  }

  /** Without a plan, the cost is empty and the time to the first plan infinite. */
  private record Measured(
      String status, List<Double> cost, List<Double> bound, double firstPlan, double seconds) {
    static final int FIELDS = 5;

    static Measured parse(List<String> fields) {
      return new Measured(
          fields.get(0),
          numbers(fields.get(1)),
          numbers(fields.get(2)),
          Double.parseDouble(fields.get(3)),
          Double.parseDouble(fields.get(4)));
    }

    private static List<Double> numbers(String text) {
      return text.isEmpty() ? List.of() : Stream.of(text.split(",")).map(Double::valueOf).toList();
    }

    double cost(int objective) {
      return cost.isEmpty() ? Double.POSITIVE_INFINITY : cost.get(objective);
    }
  }

  private final Path data;
  private final Path scratch;
  private final Map<String, Measured> saved = new ConcurrentHashMap<>();

  private Crowds(Path data, Path scratch) throws IOException {
    this.data = data.toAbsolutePath();
    this.scratch = scratch;
    Files.createDirectories(RESULTS.getParent());
    if (Files.exists(RESULTS)) {
      Files.readAllLines(RESULTS).forEach(this::remember);
    }
  }

  public static void main(String[] arguments) throws Exception {
    List<String> args = List.of(arguments);
    String mode = args.size() < 2 ? "" : args.get(0);
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Crowds crowds = new Crowds(Path.of(mode.isEmpty() ? "" : args.get(1)), scratch.path());
      if (mode.equals("delays") && args.size() >= 6) {
        List<String> chosen = args.subList(6, args.size());
        crowds.printDelays(
            peers(args.subList(2, 6)),
            crowds(chosen.isEmpty() ? List.of(INSTANCES.split("\\s+")) : chosen));
      } else if (mode.equals("at-limit") && args.size() >= 4) {
        crowds.printAtLimit(args.get(2), crowds(args.subList(3, args.size())));
      } else if (mode.equals("first-plans") && args.size() == 2) {
        crowds.printFirstPlans(TIME_FIRST);
        crowds.printFirstPlans(SAFETY_FIRST);
      } else {
        throw new IllegalArgumentException(USAGE);
      }
    } catch (IllegalArgumentException | IllegalStateException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static List<Crowd> crowds(List<String> texts) {
    return texts.stream().map(Crowd::parse).toList();
  }

  /**
   * ADDRESS has its README's settings. LG-LaCAM exits with 1 if it finds no plan, and logs more of
   * its guidance than the harness reads. Build it with {@code TIME_WAIT} in plns.cpp above 0, or
   * its main thread spins on the core of the other run.
   */
  private static List<Solver> peers(List<String> paths) throws IOException {
    for (String path : paths) {
      if (!Files.isExecutable(Path.of(path))) {
        throw new IllegalArgumentException(path + " is not an executable");
      }
    }
    return List.of(
        Solver.peer("MAPF-LNS2", paths.get(0), "{preset: mapf-lns2, path: %s, args: [-t, '10']}"),
        Solver.peer(
            "ADDRESS",
            paths.get(1),
            """
            {preset: mapf-lns2, name: address, path: %s,
              args: [-t, '10', --destroyStrategy=RandomWalk, --algorithm=bernoulie, --k=64]}"""),
        Solver.peer("LaCAM3", paths.get(2), "{preset: lacam3, path: %s, args: [-t, '10']}"),
        Solver.peer(
            "LG-LaCAM",
            paths.get(3),
            """
            {name: lg-lacam, format: mapf-visualizer, anytime: true, command: [sh, -c,
              'out=$1; shift; "$0" -o "$out.log" "$@"; code=$?;
               [ $code = 0 ] && sed "/^local_guidance=/q" "$out.log" >"$out"; [ $code -le 1 ]',
              %s, '{output}', -m, '{map}', -i, '{scen}', -N, '{agents}', -t, '10',
              --lg, --lg_window, '20', --gg, --lns, --plns_num_refiners, '1']}"""));
  }

  private static List<Solver> ours(String parameters) throws IOException {
    return List.of(Solver.ours("lex-lns", parameters), Solver.ours("lcbs-plus", parameters));
  }

  private void printDelays(List<Solver> peers, List<Crowd> crowds) throws Exception {
    List<Solver> ours = ours("");
    List<Run> all = new ArrayList<>(runs(ours, crowds, TIME_FIRST));
    all.addAll(runs(peers, crowds, "unit"));
    measure(all);
    print("| Map | Agents | Alone | %s |", names(Stream.concat(ours.stream(), peers.stream())));
    Map<Solver, Map<Crowd, Double>> ratios = new LinkedHashMap<>();
    for (Crowd crowd : crowds) {
      double alone = result(ours.get(0), crowd, TIME_FIRST).bound.get(0);
      List<Measured> theirs = peers.stream().map(peer -> result(peer, crowd, "unit")).toList();
      double best = theirs.stream().mapToDouble(run -> run.cost(0) - alone).min().orElseThrow();
      List<String> delays = new ArrayList<>();
      for (Solver solver : ours) {
        Measured run = result(solver, crowd, TIME_FIRST);
        delays.add(delay(run, alone));
        if (Double.isFinite(best)) {
          ratios
              .computeIfAbsent(solver, key -> new LinkedHashMap<>())
              .put(crowd, (run.cost(0) - alone) / best);
        }
      }
      theirs.forEach(run -> delays.add(delay(run, alone)));
      print(
          "| %s | %,d | %,.0f | %s |", crowd.map, crowd.agents, alone, String.join(" | ", delays));
    }
    ratios.forEach((solver, byCrowd) -> printRatios(solver, byCrowd, crowds));
    for (Solver peer : peers) {
      DoubleSummaryStatistics seconds =
          crowds.stream().mapToDouble(c -> result(peer, c, "unit").seconds).summaryStatistics();
      print("%s ran for %.0f to %.0f s", peer.name, seconds.getMin(), seconds.getMax());
    }
  }

  private static String names(Stream<Solver> solvers) {
    return solvers.map(Solver::name).collect(Collectors.joining(" | "));
  }

  private static String delay(Measured run, double alone) {
    return run.cost.isEmpty()
        ? run.status
        : String.format(Locale.ROOT, "%,.0f", run.cost(0) - alone);
  }

  private void printRatios(Solver solver, Map<Crowd, Double> ratios, List<Crowd> crowds) {
    Crowd worst = ratios.keySet().stream().max(Comparator.comparing(ratios::get)).orElseThrow();
    DoubleSummaryStatistics firstPlans =
        crowds.stream()
            .mapToDouble(crowd -> result(solver, crowd, TIME_FIRST).firstPlan)
            .summaryStatistics();
    print(
        "%s: delay over the best peer's, on the %d of %d instances where a peer has a plan:"
            + " geometric mean %.2f, worst %.2f (%s, %d agents). First plan after %.1f to %.1f s.",
        solver.name,
        ratios.size(),
        crowds.size(),
        Math.exp(ratios.values().stream().mapToDouble(Math::log).average().orElseThrow()),
        ratios.get(worst),
        worst.map,
        worst.agents,
        firstPlans.getMin(),
        firstPlans.getMax());
  }

  private void printAtLimit(String layers, List<Crowd> reaches) throws Exception {
    List<Solver> ours = ours("");
    List<Crowd> crowds = reaches.stream().map(r -> new Crowd(r.map, 3 * r.agents / 2)).toList();
    measure(runs(ours, crowds, layers));
    print("| Map | Agents | First unproven | lcbs-plus | lex-lns | Ratio | Bound |");
    double worst = 0;
    for (Crowd crowd : crowds) {
      Measured lns = result(ours.get(0), crowd, layers);
      Measured plus = result(ours.get(1), crowd, layers);
      int k = 0;
      while (k < plus.cost.size() && plus.cost(k) == plus.bound.get(k)) {
        k++;
      }
      if (k > 0 && k == plus.cost.size()) {
        print("| %s | %d | none | | | | |", crowd.map, crowd.agents);
        continue;
      }
      // Where lex-lns is behind in a proven objective, its later costs are no rival.
      boolean ahead = lns.cost.isEmpty() || !lns.cost.subList(0, k).equals(plus.cost.subList(0, k));
      double ratio = plus.cost(k) == lns.cost(k) ? 1 : plus.cost(k) / lns.cost(k);
      worst = Math.max(worst, ratio);
      print(
          "| %s | %d | %d | %,.0f | %,.0f%s | %.4f | %,.0f |",
          crowd.map,
          crowd.agents,
          k + 1,
          plus.cost(k),
          lns.cost(k),
          ahead ? " (worse before it)" : "",
          ratio,
          plus.bound.isEmpty() ? 0 : plus.bound.get(k));
    }
    print("%s: the worst ratio is %.4f", layers, worst);
  }

  private void printFirstPlans(String layers) throws Exception {
    String suffix = "-random-4.scen";
    List<Crowd> crowds = new ArrayList<>();
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.filter(path -> path.toString().endsWith(suffix)).sorted().toList()) {
        String map = file.getFileName().toString().replace(suffix, "");
        crowds.add(new Crowd(map, (Files.readAllLines(file).size() - 1) / 2));
      }
    }
    if (crowds.isEmpty()) {
      throw new IllegalArgumentException(data + " holds no file named *" + suffix);
    }
    List<Solver> ours = ours(", gap: 1");
    measure(runs(ours, crowds, layers));
    for (Solver solver : ours) {
      double[] times =
          crowds.stream().mapToDouble(c -> result(solver, c, layers).firstPlan).sorted().toArray();
      print(
          "%s, %s: a first plan on %d maps after %.1f s at the median and %.1f s at most",
          layers, solver.name, times.length, times[times.length / 2], times[times.length - 1]);
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static List<Run> runs(List<Solver> solvers, List<Crowd> crowds, String layers) {
    return crowds.stream()
        .flatMap(crowd -> solvers.stream().map(solver -> new Run(solver, crowd, layers)))
        .toList();
  }

  private Measured result(Solver solver, Crowd crowd, String layers) {
    return saved.get(new Run(solver, crowd, layers).key());
  }

  /** Makes the runs that are not saved yet. Their sweeps are read first, to keep the cores free. */
  private void measure(List<Run> runs) throws Exception {
    Map<Run, Sweep> missing = new LinkedHashMap<>();
    for (Run run : runs) {
      if (!saved.containsKey(run.key())) {
        missing.put(run, sweep(run));
      }
    }
    System.err.printf("%d of %d runs to make, into %s%n", missing.size(), runs.size(), RESULTS);
    AttemptRunner runner = new AttemptRunner(SOLVER_JAR, scratch);
    ExecutorService cores = Executors.newFixedThreadPool(2);
    try {
      ExecutorCompletionService<Run> ended = new ExecutorCompletionService<>(cores);
      missing.forEach(
          (run, sweep) ->
              ended.submit(
                  () -> {
                    var cell = sweep.series().iterator().next().cells().get(0);
                    save(run, runner.run(cell, sweep.limits()));
                    return run;
                  }));
      for (int i = 0; i < missing.size(); i++) {
        ended.take().get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    } finally {
      cores.shutdownNow();
      cores.awaitTermination(10, TimeUnit.SECONDS);
    }
  }

  private synchronized void save(Run run, Outcome outcome) throws IOException {
    if (outcome.attempt().lost() || outcome.attempt().starved()) {
      throw new IllegalStateException(
          "%s on %s was lost to the host: %s. Run the command again to resume."
              .formatted(
                  run.solver.name,
                  run.crowd,
                  outcome.attempt().lost()
                      ? outcome.diagnosis().cause()
                      : "it had too little CPU"));
    }
    boolean planned = outcome.status().isSuccess();
    Double firstPlan = outcome.usage().firstPlanSeconds();
    String line =
        String.join(
            "\t",
            run.key(),
            outcome.status().label(),
            text(outcome.answer().cost()),
            text(outcome.answer().lowerBound()),
            "" + (planned && firstPlan != null ? firstPlan : Double.POSITIVE_INFINITY),
            "" + outcome.usage().wallSeconds());
    Files.writeString(RESULTS, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    remember(line);
    System.err.println(line);
    if (outcome.status() == AttemptStatus.CRASHED || outcome.status() == AttemptStatus.INVALID) {
      System.err.println("  " + outcome.diagnosis().cause());
    }
  }

  private static String text(List<BigDecimal> values) {
    return values == null
        ? ""
        : values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(","));
  }

  private void remember(String line) {
    List<String> fields = List.of(line.split("\t", -1));
    int key = fields.size() - Measured.FIELDS;
    saved.put(
        String.join("\t", fields.subList(0, key)),
        Measured.parse(fields.subList(key, fields.size())));
  }

  private Sweep sweep(Run run) throws IOException {
    List<String> layers = List.of(run.layers.split(",", -1));
    String text =
        """
        data: %s
        maps: [%s]
        scenarios: 4
        agents: %d
        objectives: %d
        costs: %s
        algorithms: [%s]
        %s
        """
            .formatted(
                Json.write(data.toString()),
                run.crowd.map,
                run.crowd.agents,
                layers.size(),
                Json.write(layers),
                run.solver.entry.replace('\n', ' '),
                run.solver.limits);
    Path file = Files.writeString(scratch.resolve("crowd.yaml"), text);
    Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration());
    for (InputFile input : sweep.inputs()) {
      if (!Files.exists(scratch.resolve(input.name()))) {
        input.writeInto(scratch);
      }
    }
    return sweep;
  }
}
