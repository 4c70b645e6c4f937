package lexmapf.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.grid.AlgorithmWarnings;
import lexmapf.grid.CellResult;
import lexmapf.grid.Counting;
import lexmapf.grid.Grid;
import lexmapf.grid.History;
import lexmapf.grid.HostRow;
import lexmapf.grid.Warning;
import lexmapf.host.Background;
import lexmapf.outcome.Limits;
import org.jspecify.annotations.Nullable;

/** Where a sweep stands under one time limit, finished or not. Reading one needs no Spark. */
public record Snapshot(
    Manifest manifest, Duration timeLimit, Counting counting, Grid grid, SolverNotes notes) {
  /** Under the sweep's own time limit. */
  public static Snapshot read(ResultsFolder folder) {
    return read(folder, null);
  }

  /** Under {@code limit}, or the sweep's own if that is null. */
  public static Snapshot read(ResultsFolder folder, @Nullable Duration limit) {
    Background<Map<String, History>> reading = new Background<>(folder::histories);
    Manifest manifest = folder.requireManifest();
    return of(
        manifest,
        reading.result(),
        limit == null ? manifest.timeLimit() : limit,
        folder.solverNotes());
  }

  /** From what a folder holds, with {@code histories} by cell id. */
  public static Snapshot of(
      Manifest manifest, Map<String, History> histories, Duration limit, SolverNotes notes) {
    double seconds = Limits.seconds(limit);
    Counting counting =
        Counting.of(
            manifest.cells(), histories, seconds, manifest.skipAfter(), manifest.speedFactor());
    return new Snapshot(manifest, limit, counting, Grid.of(counting.cells(), seconds), notes);
  }

  /** In the manifest's order. */
  public List<CellResult> cells() {
    return counting.cells();
  }

  public List<HostRow> hosts() {
    return HostRow.of(counting);
  }

  /** All that are known without the costs. */
  public List<Warning> warnings() {
    return Stream.concat(
            notes.warnings().stream(), AlgorithmWarnings.of(counting, notes.builds()).stream())
        .toList();
  }
}
