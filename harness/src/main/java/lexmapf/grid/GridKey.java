package lexmapf.grid;

import java.util.Comparator;
import lexmapf.outcome.CellLabel;

/** What the cells of one grid row share: all but the scenario. */
public record GridKey(
    String map, String scenarioSet, String variant, String algorithm, int agents, int objectives)
    implements Comparable<GridKey> {
  private static final Comparator<GridKey> ORDER =
      Comparator.comparing(GridKey::map)
          .thenComparing(GridKey::scenarioSet)
          .thenComparing(GridKey::variant)
          .thenComparing(GridKey::algorithm)
          .thenComparingInt(GridKey::agents)
          .thenComparingInt(GridKey::objectives);

  public static GridKey of(CellLabel cell) {
    return new GridKey(
        cell.map(),
        cell.scenarioSet(),
        cell.variant(),
        cell.algorithm(),
        cell.agents(),
        cell.objectives());
  }

  GridKey withMap(String other) {
    return new GridKey(other, scenarioSet, variant, algorithm, agents, objectives);
  }

  @Override
  public int compareTo(GridKey other) {
    return ORDER.compare(this, other);
  }
}
