package lexmapf.sweep;

import static lexmapf.sweep.SweepFile.MAX_CELLS;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Refuses a sweep with too many cells before any is made. Arithmetic decides where it can. Counts
 * up to {@code max}, or skipped ones, also take the sizes of the scenarios, but no layer and no
 * hash.
 */
final class CellCount {
  private final Axes axes;
  private final DataFolder data;
  private final double cellsPerAgentCount;
  private final Map<Integer, Integer> countsBySize = new HashMap<>();

  CellCount(Axes axes, DataFolder data) {
    this.axes = axes;
    this.data = data;
    cellsPerAgentCount = axes.cellsPerAgentCount();
  }

  static String tooMany(String subject) {
    return String.format(
        Locale.ROOT,
        "%s more than the limit of %,d cells. Use fewer, or split the sweep into several files.",
        subject,
        MAX_CELLS);
  }

  void requireFewEnough(List<Value> maps, Value sweep) {
    double perCount = cellsPerAgentCount * axes.scenarios().size() * maps.size();
    double fewest = perCount * axes.agents().fewest();
    double most = perCount * axes.agents().most();
    if (fewest > MAX_CELLS) {
      throw sweep.mistake(
          String.format(
              Locale.ROOT,
              "the sweep has %s%,.0f cells, and the limit is %,d. Split it into several files.",
              most > fewest ? "at least " : "",
              fewest,
              MAX_CELLS));
    }
    if (most > MAX_CELLS) {
      double cells = 0;
      for (Value map : maps) {
        cells = add(LoadedMap.of(map, axes.withoutCosts(), data), cells);
      }
    }
  }

  private double add(LoadedMap map, double before) {
    double cells = before;
    // A map's generated scenarios all have one size.
    int generatedSize = -1;
    for (ScenarioEntry entry : axes.scenarios()) {
      boolean generated = entry.isGenerated(map);
      if (generated && generatedSize < 0) {
        generatedSize = LoadedScenario.generate(entry, map).size();
      }
      int size =
          generated ? generatedSize : LoadedScenario.read(entry, map, data, map::scenarioSize);
      cells +=
          cellsPerAgentCount
              * countsBySize.computeIfAbsent(
                  size,
                  agents -> axes.agents().within(agents, FileNames.stem(entry.fileOn(map))).size());
      if (cells > MAX_CELLS) {
        throw axes.agents().place().mistake(tooMany("these counts make"));
      }
    }
    return cells;
  }
}
