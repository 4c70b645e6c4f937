package lexmapf.merge;

import java.util.List;
import lexmapf.outcome.CellLabel;

/** The names under which things are shown, as keys. Each must stand for one thing in a folder. */
final class NameKeys {
  private NameKeys() {}

  static List<?> scenario(CellLabel cell) {
    return List.of(cell.map(), cell.scenarioSet(), cell.scenario());
  }

  /** A map with its layers. */
  static List<?> setting(CellLabel cell) {
    return List.of(cell.map(), cell.variant(), cell.objectives());
  }

  static List<?> instance(CellLabel cell) {
    return List.of(
        cell.map(),
        cell.scenarioSet(),
        cell.scenario(),
        cell.variant(),
        cell.objectives(),
        cell.agents());
  }

  static List<?> solver(CellLabel cell) {
    return List.of(cell.algorithm(), String.valueOf(cell.seed()));
  }
}
