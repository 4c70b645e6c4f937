package benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lexmapf.analysis.Analysis;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Measure;
import lexmapf.outcome.Costs;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;

/**
 * Prints the completion reach in the results of the sweeps in {@code benchmarks/reach}: by map,
 * averaged over scenarios, with the ratio of the first algorithm to each other. It then checks each
 * other algorithm's optima against the first's. One that has not run at all is left out.
 *
 * <p>{@code benchmarks/run Reach DIR...}
 */
public final class Reach {
  private Reach() {}

  public static void main(String[] args) {
    for (String name : args) {
      ResultsFolder folder = ResultsFolder.at(name);
      Snapshot snapshot = Snapshot.read(folder);
      List<DecidedCell> cells = Analysis.of(folder, snapshot).cells();
      List<String> algorithms =
          cells.stream()
              .filter(cell -> cell.verdict() != null)
              .map(cell -> cell.label().algorithm())
              .distinct()
              .toList();
      System.out.println("\n" + name + ": " + String.join(", ", algorithms));
      printReach(snapshot, algorithms);
      for (String other : algorithms.subList(1, algorithms.size())) {
        checkOptima(other, optima(cells, algorithms.get(0)), optima(cells, other));
      }
    }
  }

  private static void printReach(Snapshot snapshot, List<String> algorithms) {
    Map<String, Map<String, List<Integer>>> byMap = new TreeMap<>();
    Map<String, List<Integer>> all = new LinkedHashMap<>();
    for (var reach : lexmapf.grid.Reach.among(snapshot.cells())) {
      if (!algorithms.contains(reach.key().algorithm())) {
        continue;
      } else if (reach.completion().most() > reach.completion().agents()) {
        throw new IllegalStateException("the sweep has not finished: " + reach.key());
      }
      for (var group :
          List.of(all, byMap.computeIfAbsent(reach.key().map(), key -> new LinkedHashMap<>()))) {
        group
            .computeIfAbsent(reach.key().algorithm(), key -> new ArrayList<>())
            .add(reach.completion().agents());
      }
    }
    byMap.forEach(Reach::print);
    print("Mean", all);
  }

  private static void print(String name, Map<String, List<Integer>> byAlgorithm) {
    double[] means =
        byAlgorithm.values().stream()
            .mapToDouble(
                reaches -> reaches.stream().mapToInt(Integer::intValue).average().orElseThrow())
            .toArray();
    System.out.printf(Locale.ROOT, "| %s | %.1f |", name, means[0]);
    for (int i = 1; i < means.length; i++) {
      System.out.printf(Locale.ROOT, " %.1f (%.2f) |", means[i], means[0] / means[i]);
    }
    System.out.println();
  }

  private static Map<String, List<BigDecimal>> optima(List<DecidedCell> cells, String algorithm) {
    Map<String, List<BigDecimal>> byInstance = new HashMap<>();
    for (DecidedCell cell : cells) {
      if (cell.label().algorithm().equals(algorithm)
          && Measure.COMPLETION.achieved(cell)
          && cell.cost() != null) {
        byInstance.put(cell.label().instanceId(), cell.cost());
      }
    }
    return byInstance;
  }

  private static void checkOptima(
      String other, Map<String, List<BigDecimal>> ours, Map<String, List<BigDecimal>> theirs) {
    int both = 0;
    int cheaper = 0;
    int dearer = 0;
    for (var entry : theirs.entrySet()) {
      List<BigDecimal> own = ours.get(entry.getKey());
      if (own != null) {
        int order = Costs.compare(entry.getValue(), own);
        both++;
        cheaper += order < 0 ? 1 : 0;
        dearer += order > 0 ? 1 : 0;
      }
    }
    System.out.printf(
        "Of %d optima in common, %s is cheaper in %d and dearer in %d.%n",
        both, other, cheaper, dearer);
  }
}
