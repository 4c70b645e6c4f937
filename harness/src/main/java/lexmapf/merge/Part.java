package lexmapf.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.merge.NewTries.Try;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;

/**
 * One of the folders of a merge, as it stood when the merge began.
 *
 * @param tries its attempts and its lost tries
 * @param inputs the names of the files that its outcomes refer to
 * @param samples by id, a stored cell for each map, order, objective count, algorithm and seed
 */
record Part(
    ResultsFolder folder,
    Manifest manifest,
    List<Try> tries,
    Set<String> inputs,
    Map<String, Cell> samples) {

  static Part read(ResultsFolder folder, Manifest manifest) {
    List<Try> tries = new ArrayList<>();
    Map<String, CellLabel> labels = new HashMap<>();
    manifest.cells().forEach(cell -> labels.put(cell.id(), cell));
    Set<String> inputs = new HashSet<>();
    Set<List<?>> sampled = new HashSet<>();
    Map<String, Cell> samples = new HashMap<>();
    folder.readOutcomes(
        outcome -> {
          tries.add(Try.of(outcome, false));
          Cell cell = outcome.cell();
          inputs.addAll(cell.problem().files());
          CellLabel label = labels.get(cell.id());
          if (label != null
              && sampled.add(List.of(NameKeys.setting(label), NameKeys.solver(label)))) {
            samples.put(cell.id(), cell);
          }
        });
    folder.readLostTries(lost -> tries.add(Try.of(lost, true)));
    return new Part(folder, manifest, tries, inputs, samples);
  }

  /** Formats 1 and 2 can have two scenarios of one name, of which the later gets a suffix. */
  List<CellLabel> cells() {
    return manifest.cells().stream().map(Part::withOwnName).toList();
  }

  private static CellLabel withOwnName(CellLabel cell) {
    if (!cell.mapId().isEmpty() || cell.scenarioId().isEmpty()) {
      return cell;
    }
    return new CellLabel(
        cell.id(),
        cell.instanceId(),
        cell.map(),
        cell.scenario() + " (" + cell.scenarioId() + ")",
        cell.scenarioSet(),
        cell.variant(),
        cell.algorithm(),
        cell.exact(),
        cell.agents(),
        cell.objectives());
  }

  String location() {
    return folder.location();
  }
}
