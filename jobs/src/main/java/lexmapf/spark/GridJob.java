package lexmapf.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.grid.CellResult;
import lexmapf.grid.Grid;
import lexmapf.grid.GridKey;
import lexmapf.grid.Tally;
import scala.Tuple2;

/** The Spark aggregation that adds up cells' verdicts into grid rows. */
public final class GridJob {
  private static final int CELLS_PER_TASK = 50_000;

  private GridJob() {}

  public static Grid run(Cluster cluster, List<CellResult> cells, double limitSeconds) {
    // Equal values share one object, which is then serialized once for each task.
    Map<GridKey, GridKey> keys = new HashMap<>();
    Map<Tally, Tally> tallies = new HashMap<>();
    List<Tuple2<GridKey, Tally>> pairs =
        cells.stream()
            .map(
                cell ->
                    new Tuple2<>(
                        keys.computeIfAbsent(GridKey.of(cell.label()), key -> key),
                        tallies.computeIfAbsent(Tally.of(cell.verdict()), tally -> tally)))
            .toList();
    try {
      return Grid.of(
          cluster
              .spark()
              .parallelizePairs(pairs, 1 + cells.size() / CELLS_PER_TASK)
              .reduceByKeyLocally(Tally::merge),
          limitSeconds);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new ClusterException("cannot aggregate the grid", e);
    }
  }
}
