package benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import lexmapf.exact.LcbsPlus;
import lexmapf.exact.tree.Technique;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.SeededLayer;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.search.Deadline;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.text.Source;

/**
 * Solves instances of scenario 4, of every regime of the reach benchmark, with each technique of
 * {@code lcbs-plus} switched off. It counts the solver's own measure of work, which is the same on
 * every machine. A run that passes three times the work of the whole solver is cut off, and counts
 * as it then stands.
 *
 * <p>{@code benchmarks/run Ablation DATA}
 */
public final class Ablation {
  private static final int CUT_OFF = 3;
  private static final String INSTANCES =
      """
      empty-32-32 100 time-first
      random-32-32-20 70 time-first
      random-64-64-10 155 time-first
      room-32-32-4 38 time-first
      den520d 80 time-first
      warehouse-20-40-10-2-2 120 time-first
      empty-32-32 160 one-objective
      maze-32-32-4 35 one-objective
      empty-48-48 70 weighted-first
      random-32-32-20 50 weighted-first
      random-64-64-10 125 safety-first
      warehouse-10-20-10-2-1 100 safety-first
      empty-48-48 120 two-hazards
      room-32-32-4 22 two-hazards
      empty-32-32 60 three-zones
      random-64-64-20 45 three-zones
      random-32-32-20 15 time-last
      warehouse-10-20-10-2-1 15 time-last
      """;

  private Ablation() {}

  private record Run(long work, boolean ended) {}

  public static void main(String[] args) throws IOException {
    List<Instance> instances = new ArrayList<>();
    for (String line : INSTANCES.lines().toList()) {
      instances.add(instance(Path.of(args[0]), line.split(" ", -1)));
    }
    List<Long> work =
        instances.parallelStream().map(one -> run(one, Set.of(), Deadline.never()).work).toList();
    System.out.println("| Without | Work | Work, at most | Cut off |");
    for (Technique technique : Technique.values()) {
      print(technique, runAll(instances, Set.of(technique), work), work);
    }
  }

  private static List<Run> runAll(
      List<Instance> instances, Set<Technique> without, List<Long> work) {
    return IntStream.range(0, instances.size())
        .parallel()
        .mapToObj(
            i -> run(instances.get(i), without, Deadline.never().share(CUT_OFF * work.get(i))))
        .toList();
  }

  private static Run run(Instance instance, Set<Technique> without, Deadline deadline) {
    SearchStatus status = Search.run(new LcbsPlus(without), instance, deadline).status();
    return new Run(deadline.work(), status == SearchStatus.SOLVED);
  }

  private static void print(Technique technique, List<Run> runs, List<Long> whole) {
    double workLogs = 0;
    double most = 0;
    for (int i = 0; i < runs.size(); i++) {
      double ratio = (double) runs.get(i).work / whole.get(i);
      workLogs += Math.log(ratio);
      most = Math.max(most, ratio);
    }
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %.2f | %.1f | %d |%n",
        technique.label(),
        Math.exp(workLogs / runs.size()),
        most,
        runs.stream().filter(run -> !run.ended).count());
  }

  private static Instance instance(Path data, String[] words) throws IOException {
    GridMap map = MapFile.read(find(data, words[0] + ".map"));
    List<Layer> layers = layers(map, words[2]);
    return new Instance(
        map,
        map.graph(layers),
        layers.stream().map(layer -> new Objective("cost", 0)).toList(),
        ScenarioFile.read(find(data, words[0] + "-random-4.scen"), map)
            .first(Integer.parseInt(words[1])),
        null);
  }

  /** As in the sweep of that name in {@code benchmarks/reach}. */
  private static List<Layer> layers(GridMap map, String regime) {
    return switch (regime) {
      case "time-first" -> withTime(0, seeded(map, SeededLayer.RANDOM, 9), map);
      case "one-objective" -> List.of(Layer.unit(map));
      case "weighted-first" -> seeded(map, SeededLayer.RANDOM, 10);
      case "safety-first" ->
          List.of(SeededLayer.ZONES.of(map, 1), Layer.unit(map), SeededLayer.RANDOM.of(map, 1));
      case "two-hazards" -> withTime(2, seeded(map, SeededLayer.ZONES, 2), map);
      case "three-zones" -> withTime(3, seeded(map, SeededLayer.ZONES, 9), map);
      case "time-last" -> withTime(9, seeded(map, SeededLayer.SPARSE, 9), map);
      default -> throw new IllegalArgumentException("no regime " + regime);
    };
  }

  private static List<Layer> seeded(GridMap map, SeededLayer kind, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(seed -> kind.of(map, seed)).toList();
  }

  private static List<Layer> withTime(int place, List<Layer> others, GridMap map) {
    List<Layer> layers = new ArrayList<>(others);
    layers.add(place, Layer.unit(map));
    return layers;
  }

  private static Source find(Path data, String name) throws IOException {
    try (var files = Files.walk(data)) {
      return Source.read(files.filter(file -> file.endsWith(name)).findFirst().orElseThrow());
    }
  }
}
