package lexmapf.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lexmapf.outcome.CellLabel;

/** All rows of a sweep for one time limit, sorted by key. */
public record Grid(List<GridRow> rows) {
  public Grid {
    rows = List.copyOf(rows);
  }

  public static Grid of(Map<GridKey, Tally> tallies, double limitSeconds) {
    return new Grid(
        new TreeMap<>(tallies)
            .entrySet().stream()
                .map(row -> new GridRow(row.getKey(), limitSeconds, row.getValue()))
                .toList());
  }

  public static Grid of(List<CellResult> cells, double limitSeconds) {
    Map<GridKey, Tally> tallies = new HashMap<>();
    Set<List<Object>> counted = new HashSet<>();
    for (CellResult cell : cells) {
      CellLabel label = cell.label();
      GridKey key = GridKey.of(label);
      Tally tally =
          Tally.of(
              cell,
              measure ->
                  label.seed() == null || counted.add(List.of(key, label.instanceId(), measure)));
      tallies.merge(key, tally, Tally::merge);
    }
    return of(tallies, limitSeconds);
  }

  /** The same cells with all maps counted as one, which goes by {@code name}. */
  public Grid overAllMaps(String name) {
    Map<GridKey, Tally> tallies = new HashMap<>();
    rows.forEach(row -> tallies.merge(row.key().withMap(name), row.tally(), Tally::merge));
    return rows.isEmpty() ? this : of(tallies, rows.get(0).timeLimitSeconds());
  }
}
