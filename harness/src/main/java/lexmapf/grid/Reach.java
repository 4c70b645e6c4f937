package lexmapf.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * How many agents one algorithm gets to on one scenario.
 *
 * @param mostAgents the largest count that the sweep has for the scenario
 */
public record Reach(SeriesKey key, int mostAgents, Extent success, Extent completion) {

  /** What the cells of one reach share: all but the agents. */
  public record SeriesKey(
      String map,
      String scenario,
      String scenarioSet,
      String variant,
      String algorithm,
      int objectives,
      String scenarioId,
      @Nullable Long seed) {
    static SeriesKey of(CellLabel cell) {
      return new SeriesKey(
          cell.map(),
          cell.scenario(),
          cell.scenarioSet(),
          cell.variant(),
          cell.algorithm(),
          cell.objectives(),
          cell.scenarioId(),
          cell.seed());
    }
  }

  /**
   * The most agents up to which every count of the sweep achieved a measure, or 0.
   *
   * @param censored whether no failure ends it: the next count is unknown, or there is none
   * @param most what {@code agents} would be if every unknown cell achieved it
   */
  public record Extent(int agents, boolean censored, int most) {}

  /** In the order of the cells. */
  public static List<Reach> among(List<CellResult> cells) {
    Map<SeriesKey, List<CellResult>> series = new LinkedHashMap<>();
    for (CellResult cell : cells) {
      series.computeIfAbsent(SeriesKey.of(cell.label()), key -> new ArrayList<>()).add(cell);
    }
    return series.entrySet().stream().map(one -> of(one.getKey(), one.getValue())).toList();
  }

  private static Reach of(SeriesKey key, List<CellResult> cells) {
    cells.sort(Comparator.comparingInt(cell -> cell.label().agents()));
    return new Reach(
        key,
        cells.get(cells.size() - 1).label().agents(),
        extent(cells, Measure.SUCCESS),
        extent(cells, Measure.COMPLETION));
  }

  private static Extent extent(List<CellResult> fewestFirst, Measure measure) {
    int agents = 0;
    int most = 0;
    for (CellResult cell : fewestFirst) {
      boolean achieved = measure.achieved(cell);
      if (!achieved && measure.known(cell)) {
        return new Extent(agents, most > agents, most);
      }
      agents = achieved && agents == most ? cell.label().agents() : agents;
      most = cell.label().agents();
    }
    return new Extent(agents, true, most);
  }
}
