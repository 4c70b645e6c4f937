package benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lexmapf.grid.CellResult;
import lexmapf.outcome.CellLabel;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;

/**
 * Prints the reach of each algorithm in the results of the sweeps in {@code benchmarks/reach}: the
 * agent count before the first whose search does not end, averaged over scenarios.
 *
 * <p>{@code benchmarks/run Reach DIR...}
 */
public final class Reach {
  private Reach() {}

  public static void main(String[] args) {
    for (String folder : args) {
      List<CellResult> cells = Snapshot.read(ResultsFolder.at(folder)).cells();
      System.out.println("\n" + folder);
      if (cells.stream().map(cell -> cell.label().objectives()).distinct().count() > 1) {
        printTimeRatio(cells);
      } else {
        printReach(cells);
      }
    }
  }

  private static void printReach(List<CellResult> cells) {
    Map<String, Map<String, Map<String, List<CellResult>>>> runs = new LinkedHashMap<>();
    for (CellResult cell : cells) {
      CellLabel label = cell.label();
      runs.computeIfAbsent(label.algorithm(), key -> new TreeMap<>())
          .computeIfAbsent(label.map(), key -> new TreeMap<>())
          .computeIfAbsent(label.scenario(), key -> new ArrayList<>())
          .add(cell);
    }
    System.out.println("maps: " + String.join(" ", runs.values().iterator().next().keySet()));
    runs.forEach(
        (algorithm, maps) -> {
          double total = 0;
          for (Map<String, List<CellResult>> scenarios : maps.values()) {
            double mean =
                scenarios.values().stream().mapToInt(Reach::reach).average().orElseThrow();
            System.out.printf(Locale.ROOT, "%6.1f", mean);
            total += mean;
          }
          System.out.printf(Locale.ROOT, "  mean %5.1f  %s%n", total / maps.size(), algorithm);
        });
  }

  private static int reach(List<CellResult> scenario) {
    scenario.sort(Comparator.comparingInt(cell -> cell.label().agents()));
    int reach = 0;
    for (CellResult cell : scenario) {
      if (cell.verdict() == null) {
        throw new IllegalStateException("the sweep has not finished: " + cell.label());
      }
      if (!cell.verdict().completed()) {
        break;
      }
      reach = cell.label().agents();
    }
    return reach;
  }

  /** Compares the most objectives with the fewest, on the agents for which both searches ended. */
  private static void printTimeRatio(List<CellResult> cells) {
    Map<String, TreeMap<Integer, Double>> seconds = new TreeMap<>();
    for (CellResult cell : cells) {
      if (cell.verdict() != null && cell.verdict().completed()) {
        seconds
            .computeIfAbsent(
                cell.label().scenario() + " " + cell.label().agents(), key -> new TreeMap<>())
            .put(cell.label().objectives(), cell.verdict().attempt().wallSeconds());
      }
    }
    List<TreeMap<Integer, Double>> both =
        seconds.values().stream().filter(times -> times.size() > 1).toList();
    double fewest = median(both.stream().map(times -> times.firstEntry().getValue()).toList());
    double most = median(both.stream().map(times -> times.lastEntry().getValue()).toList());
    Map<Integer, Long> alone =
        seconds.values().stream()
            .filter(times -> times.size() == 1)
            .collect(Collectors.groupingBy(TreeMap::firstKey, Collectors.counting()));
    System.out.printf(
        Locale.ROOT,
        "%d instances, median %.3f s with the fewest objectives and %.3f s with the most: %.2f%n"
            + "left out, having ended for one objective count only: %s%n",
        both.size(),
        fewest,
        most,
        most / fewest,
        alone);
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
