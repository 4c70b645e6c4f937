package lexmapf.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexmapf.grid.GridKey;
import lexmapf.outcome.CellLabel;

/** Tells apart scenarios of one name in a manifest of format 1 or 2, which has no content keys. */
final class ScenarioKeys {
  private ScenarioKeys() {}

  /**
   * Such a manifest lists a map's scenarios one after another, each with all its cells. So a new
   * scenario of the same name starts where a cell's names and counts come again.
   */
  static List<CellLabel> supplied(List<CellLabel> cells) {
    List<CellLabel> keyed = new ArrayList<>(cells.size());
    Set<GridKey> seen = new HashSet<>();
    String names = "";
    String key = "";
    for (CellLabel cell : cells) {
      if (!cell.scenarioKey().equals(names)) {
        names = cell.scenarioKey();
        key = "";
        seen.clear();
      }
      if (!seen.add(GridKey.of(cell))) {
        key = cell.instanceId();
        seen.clear();
        seen.add(GridKey.of(cell));
      }
      keyed.add(key.isEmpty() ? cell : cell.withContent("", key));
    }
    return keyed;
  }
}
