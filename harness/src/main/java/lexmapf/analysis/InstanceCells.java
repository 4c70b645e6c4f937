package lexmapf.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import lexmapf.grid.DecidedCell;
import lexmapf.outcome.CellLabel;

/** All algorithms' cells on one instance, with every seed. */
public record InstanceCells(List<DecidedCell> cells) {

  /** In the order of the cells. */
  public static List<InstanceCells> among(List<DecidedCell> cells) {
    return cells.stream()
        .collect(groupingBy(cell -> key(cell.label()), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(InstanceCells::new)
        .toList();
  }

  /** The label of one of them, for what they share. */
  public CellLabel label() {
    return cells.get(0).label();
  }

  List<DecidedCell> of(String algorithm) {
    return cells.stream().filter(cell -> cell.label().algorithm().equals(algorithm)).toList();
  }

  /** One instance can stand under several names, as when two orders share their first objective. */
  private static List<String> key(CellLabel cell) {
    return List.of(
        cell.instanceId(), cell.map(), cell.scenario(), cell.scenarioSet(), cell.variant());
  }
}
