package lexmapf.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.apache.parquet.filter2.compat.FilterCompat;

/** The table {@code bounds/}: sums of shortest paths by instance id, so that each is found once. */
final class BoundTable {
  private static final String FILE = "bounds/bounds.parquet";

  private static final int KEYED_BY_CONTENT_SINCE = 3;

  private BoundTable() {}

  static Map<String, BigDecimal> read(Storage storage) throws IOException {
    Map<String, BigDecimal> bounds = new HashMap<>();
    try (TableReader table = TableReader.open(storage, storage.path(FILE))) {
      // Earlier formats took scenarios of one name for one.
      if (Integer.parseInt(table.footer().getOrDefault(Format.KEY, "0")) < KEYED_BY_CONTENT_SINCE) {
        return Map.of();
      }
      table.read(
          Schemas.BOUND,
          FilterCompat.NOOP,
          row ->
              bounds.put(
                  row.text("instance_id"), new BigDecimal(row.text("shortest_paths_exact"))));
      return bounds;
    } catch (FileNotFoundException e) {
      return Map.of();
    }
  }

  static void write(Storage storage, Map<String, BigDecimal> bounds) throws IOException {
    TableWriter.publish(
        storage,
        FILE,
        Schemas.BOUND,
        Map.of(),
        TableWriter.rows(
            bounds.entrySet(),
            bound ->
                ParquetRow.of(Schemas.BOUND)
                    .with("instance_id", bound.getKey())
                    .with("shortest_paths", bound.getValue().doubleValue())
                    .with("shortest_paths_exact", bound.getValue().toPlainString())));
  }
}
