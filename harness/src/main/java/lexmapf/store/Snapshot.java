package lexmapf.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import lexmapf.grid.CellResult;
import lexmapf.grid.Grid;
import lexmapf.grid.History;
import lexmapf.host.Background;
import lexmapf.outcome.Limits;

/**
 * Where a sweep stands under one time limit, finished or not. Reading one needs no Spark.
 *
 * @param cells in the manifest's order
 */
public record Snapshot(Manifest manifest, Duration timeLimit, List<CellResult> cells, Grid grid) {

  /** Under the sweep's own time limit. */
  public static Snapshot read(ResultsFolder folder) {
    Background<Map<String, History>> histories = new Background<>(folder::histories);
    Manifest manifest = folder.requireManifest();
    return of(manifest, histories.result(), manifest.timeLimit());
  }

  public static Snapshot read(ResultsFolder folder, Duration timeLimit) {
    return of(folder.requireManifest(), folder.histories(), timeLimit);
  }

  private static Snapshot of(
      Manifest manifest, Map<String, History> histories, Duration timeLimit) {
    double seconds = Limits.seconds(timeLimit);
    List<CellResult> cells =
        manifest.cells().stream()
            .map(
                cell ->
                    CellResult.of(cell, histories.getOrDefault(cell.id(), History.EMPTY), seconds))
            .toList();
    return new Snapshot(manifest, timeLimit, cells, Grid.of(cells, seconds));
  }
}
