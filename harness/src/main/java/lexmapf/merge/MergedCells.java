package lexmapf.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lexmapf.outcome.CellLabel;
import lexmapf.problem.BadInputException;
import lexmapf.sweep.SweepFile;

/** The cells of several sweeps, each once, under the names of the first folder that has them. */
final class MergedCells {
  private final NameClashes clashes;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, CellLabel> instances = new HashMap<>();
  private final Map<List<?>, List<CellLabel>> series = new LinkedHashMap<>();
  private final Map<List<?>, CellLabel> keyed = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  MergedCells(NameClashes clashes) {
    this.clashes = clashes;
  }

  /** Returns how many of its cells are new. */
  int add(Part part) {
    int before = ids.size();
    List<CellLabel> own = part.cells();
    Renaming renaming = new Renaming(instances, own);
    List<CellLabel> cells = own.stream().map(renaming::of).toList();
    clashes.add(part, cells);
    for (CellLabel cell : cells) {
      instances.putIfAbsent(cell.instanceId(), cell);
      if (!cell.scenarioId().isEmpty()) {
        keyed.putIfAbsent(NameKeys.scenario(cell), cell);
      }
      if (ids.add(cell.id())) {
        List<?> key =
            List.of(NameKeys.scenario(cell), NameKeys.setting(cell), NameKeys.solver(cell));
        series.computeIfAbsent(key, unused -> new ArrayList<>()).add(cell);
      }
    }
    renaming
        .notes()
        .forEach(
            note ->
                notes.add(
                    "In %s, %s, as in an earlier folder with the same instances."
                        .formatted(part.location(), note)));
    if (ids.size() > SweepFile.MAX_CELLS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the folders have more than the limit of %,d cells together. Merge fewer.",
              SweepFile.MAX_CELLS));
    }
    return ids.size() - before;
  }

  /** As a sweep lists them: each series by itself, fewest agents first. */
  List<CellLabel> cells() {
    return series.values().stream()
        .flatMap(one -> one.stream().sorted(Comparator.comparingInt(CellLabel::agents)))
        .map(this::withKeys)
        .toList();
  }

  /** A cell of format 1 or 2 takes its scenario's keys from a later one, to stay in its series. */
  private CellLabel withKeys(CellLabel cell) {
    CellLabel other = cell.scenarioId().isEmpty() ? keyed.get(NameKeys.scenario(cell)) : null;
    return other == null ? cell : cell.withContent(other.mapId(), other.scenarioId());
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
