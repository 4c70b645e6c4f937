package lexmapf.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Environment;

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

  /** Whatever a reader must know before comparing these rates, a sentence each. */
  public List<String> warnings() {
    Map<String, Tally> byAlgorithm = new TreeMap<>();
    rows.forEach(row -> byAlgorithm.merge(row.key().algorithm(), row.tally(), Tally::merge));
    List<String> warnings = new ArrayList<>();
    byAlgorithm.forEach((algorithm, tally) -> warnOfBuilds(algorithm, tally, true, warnings));
    byAlgorithm.forEach(
        (algorithm, tally) ->
            warnOfCells(
                tally.multiCore(),
                tally,
                "decided by a run of %s on much more than one core: --pin-cores gives each run one"
                    .formatted(algorithm),
                warnings));
    byAlgorithm.values().stream().reduce(Tally::merge).ifPresent(all -> warnOfAll(all, warnings));
    return warnings;
  }

  /** All our algorithms share one jar, while each external solver has builds of its own. */
  private static void warnOfBuilds(
      String solver, Tally tally, boolean external, List<String> warnings) {
    List<String> builds =
        tally.solverBuilds().stream()
            .filter(build -> build.startsWith(Environment.EXTERNAL) == external)
            .toList();
    if (builds.size() > 1) {
      warnings.add(
          "The grid mixes solver builds of %s (%s): --rerun stale brings them to one."
              .formatted(solver, String.join(", ", builds)));
    }
  }

  private static void warnOfAll(Tally all, List<String> warnings) {
    warnOfBuilds("lexmapf", all, false, warnings);
    if (all.cpuModels().size() > 1) {
      warnings.add(
          "The grid mixes CPU models ("
              + String.join("; ", all.cpuModels())
              + "), so its times are not comparable.");
    }
    warnOfCells(
        all.unknown(),
        all,
        "unknown (not run, lost to a fault of a host, or timed out under a shorter limit) and left out, so rates may be too high",
        warnings);
    warnOfCells(
        all.known() - all.completionKnown(),
        all,
        "stopped with a plan by a shorter limit, and left out of completion rates",
        warnings);
    warnOfCells(
        all.inferred(),
        all,
        "not run, but counted as time-outs because fewer agents timed out",
        warnings);
    warnOfCells(
        all.retried(),
        all,
        "decided by a retry after a crash, an invalid plan or a lack of memory",
        warnings);
    warnOfCells(
        all.starved(),
        all,
        "decided by a run that met the time limit with much less than a core's worth of CPU time,"
            + " so rates may be too low: run fewer cells at once on each host",
        warnings);
  }

  private static void warnOfCells(int count, Tally all, String what, List<String> warnings) {
    if (count > 0) {
      warnings.add(
          count + " of " + all.cells() + " cells " + (count == 1 ? "is " : "are ") + what + ".");
    }
  }
}
