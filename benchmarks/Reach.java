package benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;

/**
 * Prints the reach in the results of the sweeps in {@code benchmarks/reach}, each of which has two
 * algorithms: by map, averaged over scenarios, with the ratio of the first algorithm to the second.
 *
 * <p>{@code benchmarks/run Reach DIR...}
 */
public final class Reach {
  private Reach() {}

  public static void main(String[] args) {
    for (String folder : args) {
      Map<String, Map<String, List<Integer>>> byMap = new TreeMap<>();
      Map<String, List<Integer>> all = new LinkedHashMap<>();
      for (var reach : lexmapf.grid.Reach.among(Snapshot.read(ResultsFolder.at(folder)).cells())) {
        if (reach.completion().censored() && reach.completion().agents() < reach.mostAgents()) {
          throw new IllegalStateException("the sweep has not finished: " + reach.key());
        }
        for (var group :
            List.of(all, byMap.computeIfAbsent(reach.key().map(), key -> new LinkedHashMap<>()))) {
          group
              .computeIfAbsent(reach.key().algorithm(), key -> new ArrayList<>())
              .add(reach.completion().agents());
        }
      }
      System.out.println("\n" + folder + ": " + String.join(", ", all.keySet()));
      byMap.forEach(Reach::print);
      print("Mean", all);
    }
  }

  private static void print(String name, Map<String, List<Integer>> byAlgorithm) {
    double[] means =
        byAlgorithm.values().stream()
            .mapToDouble(
                reaches -> reaches.stream().mapToInt(Integer::intValue).average().orElseThrow())
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.2f |%n",
        name,
        means[0],
        means[1],
        means[0] / means[1]);
  }
}
