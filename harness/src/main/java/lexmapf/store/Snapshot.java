package lexmapf.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import lexmapf.grid.CellResult;
import lexmapf.grid.Grid;
import lexmapf.grid.History;
import lexmapf.host.Background;
import lexmapf.outcome.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where a sweep stands under one time limit, finished or not. Reading one needs no Spark.
 *
 * @param cells in the manifest's order
 */
public record Snapshot(Manifest manifest, Duration timeLimit, List<CellResult> cells, Grid grid) {

  /** Under the sweep's own time limit. */
  public static Snapshot read(ResultsFolder folder) {
    return read(folder, null);
  }

  /** Under {@code limit}, or the sweep's own if that is null. */
  public static Snapshot read(ResultsFolder folder, @Nullable Duration limit) {
    Background<Map<String, History>> reading = new Background<>(folder::histories);
    Manifest manifest = folder.requireManifest();
    Map<String, History> histories = reading.result();
    Duration timeLimit = limit == null ? manifest.timeLimit() : limit;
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
