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
import lexmapf.exact.Technique;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.HazardZones;
import lexmapf.generate.RandomLayer;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.search.Deadline;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.text.Source;

/**
 * Solves instances of scenario 4 with each technique of {@code lcbs-plus} switched off. It counts
 * the solver's own measure of work, which is the same on every machine. A run that passes three
 * times the work of the whole solver is cut off, and counts as it then stands.
 *
 * <p>{@code benchmarks/run Ablation DATA}
 */
public final class Ablation {
  private static final int CUT_OFF = 3;
  private static final String INSTANCES =
      """
      empty-32-32 105 time
      random-32-32-20 75 time
      random-64-64-10 165 time
      room-32-32-4 40 time
      den520d 80 time
      w_woundedcoast 60 time
      warehouse-20-40-10-2-2 120 time
      orz900d 30 time
      empty-48-48 70 weighted
      random-32-32-20 55 weighted
      random-64-64-10 125 safety
      warehouse-10-20-10-2-1 105 safety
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
    List<Layer> layers = new ArrayList<>();
    if (words[2].equals("safety")) {
      layers.add(HazardZones.of(map, 1));
    }
    if (!words[2].equals("weighted")) {
      layers.add(Layer.unit(map));
    }
    for (int seed = 1; layers.size() < (words[2].equals("safety") ? 3 : 10); seed++) {
      layers.add(RandomLayer.of(map, seed));
    }
    return new Instance(
        map,
        map.graph(layers),
        layers.stream().map(layer -> new Objective("cost", 0)).toList(),
        ScenarioFile.read(find(data, words[0] + "-random-4.scen"), map)
            .first(Integer.parseInt(words[1])),
        null);
  }

  private static Source find(Path data, String name) throws IOException {
    try (var files = Files.walk(data)) {
      return Source.read(files.filter(file -> file.endsWith(name)).findFirst().orElseThrow());
    }
  }
}
