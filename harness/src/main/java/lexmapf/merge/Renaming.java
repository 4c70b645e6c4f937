package lexmapf.merge;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.outcome.CellLabel;

/**
 * Gives a later folder's cells the names of the earlier ones, so that one thing under two names
 * stays one row. An instance that both have shows that their maps and scenarios are the same.
 */
final class Renaming {
  private final Map<String, CellLabel> instances;
  private final Map<String, CellLabel> maps = new HashMap<>();
  private final Map<List<?>, CellLabel> scenarios = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** {@code instances} has a cell of each earlier instance, by the instance's id. */
  Renaming(Map<String, CellLabel> instances, List<CellLabel> later) {
    this.instances = instances;
    for (CellLabel cell : later) {
      CellLabel earlier = instances.get(cell.instanceId());
      if (earlier != null) {
        maps.putIfAbsent(cell.map(), earlier);
        // Two scenarios may begin alike, and then share only their smallest instances.
        scenarios.merge(
            NameKeys.scenario(cell),
            earlier,
            (one, other) -> other.agents() > one.agents() ? other : one);
      }
    }
  }

  CellLabel of(CellLabel cell) {
    CellLabel instance = instances.get(cell.instanceId());
    CellLabel scenario = instance != null ? instance : sameScenario(cell);
    CellLabel map = instance != null ? instance : maps.getOrDefault(cell.map(), cell);
    CellLabel renamed =
        new CellLabel(
            cell.id(),
            cell.instanceId(),
            map.map(),
            scenario.scenario(),
            scenario.scenarioSet(),
            (instance != null ? instance : cell).variant(),
            cell.algorithm(),
            cell.exact(),
            cell.agents(),
            cell.objectives(),
            cell.mapId(),
            (cell.scenarioId().isEmpty() || instance == null || instance.scenarioId().isEmpty()
                    ? cell
                    : instance)
                .scenarioId(),
            cell.seed());
    note("map", cell.map(), renamed.map());
    note("scenario set", cell.scenarioSet(), renamed.scenarioSet());
    note("order", cell.variant(), renamed.variant());
    return renamed.equals(cell) ? cell : renamed;
  }

  private CellLabel sameScenario(CellLabel cell) {
    CellLabel earlier = scenarios.getOrDefault(NameKeys.scenario(cell), cell);
    boolean differ =
        !earlier.scenarioId().isEmpty()
            && !cell.scenarioId().isEmpty()
            && !earlier.scenarioId().equals(cell.scenarioId());
    return differ ? cell : earlier;
  }

  /** What has been renamed so far, as phrases. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private void note(String kind, String own, String shown) {
    if (!own.equals(shown)) {
      notes.add("cells of the %s '%s' go by '%s'".formatted(kind, own, shown));
    }
  }
}
