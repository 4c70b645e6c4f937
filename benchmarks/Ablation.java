package benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
 * Solves a few instances of scenario 4 with each technique of {@code lcbs-plus} switched off. It
 * counts the solver's own measure of work, which is the same on every machine. A run that passes
 * four times the work of the whole solver is cut off, and counts as that.
 *
 * <p>{@code benchmarks/run Ablation DATA}
 */
public final class Ablation {
  private static final int CUT_OFF = 4;
  private static final String INSTANCES =
      """
      empty-32-32 70 time
      random-32-32-20 45 time
      random-64-64-20 80 time
      room-32-32-4 25 time
      room-64-64-8 25 time
      maze-32-32-2 15 time
      warehouse-10-20-10-2-1 60 time
      empty-48-48 45 weighted
      random-32-32-20 30 weighted
      random-64-64-10 50 safety
      room-32-32-4 15 safety
      warehouse-10-20-10-2-1 20 safety
      """;

  private Ablation() {}

  public static void main(String[] args) throws IOException {
    List<Instance> instances = new ArrayList<>();
    List<Long> whole = new ArrayList<>();
    for (String line : INSTANCES.lines().toList()) {
      instances.add(instance(Path.of(args[0]), line.split(" ", -1)));
      Deadline deadline = Deadline.never();
      Search.run(new LcbsPlus(Set.of()), instances.get(whole.size()), deadline);
      whole.add(deadline.work());
    }
    System.out.println(
        "without; geometric mean of the work, and the most, over the whole's; cut off");
    for (Technique technique : Technique.values()) {
      double logs = 0;
      double most = 0;
      int cutOff = 0;
      for (int i = 0; i < instances.size(); i++) {
        Deadline deadline = Deadline.never().share(CUT_OFF * whole.get(i));
        SearchStatus status =
            Search.run(new LcbsPlus(Set.of(technique)), instances.get(i), deadline).status();
        double ratio = (double) deadline.work() / whole.get(i);
        logs += Math.log(ratio);
        most = Math.max(most, ratio);
        cutOff += status == SearchStatus.SOLVED ? 0 : 1;
      }
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.2f | %.1f | %d |%n",
          technique.label(),
          Math.exp(logs / instances.size()),
          most,
          cutOff);
    }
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
