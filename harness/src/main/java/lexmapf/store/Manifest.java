package lexmapf.store;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexmapf.outcome.CellLabel;
import org.apache.parquet.filter2.compat.FilterCompat;

/**
 * The sweep that last ran in a folder. Only its cells count in a grid, so the outcomes of a map
 * that has since changed stay stored but are never mixed in.
 *
 * @param sweepFile where the sweep file was
 * @param flags those of the sweep command that a later run needs too, such as {@code --data}
 * @param cells in the sweep file's order
 */
public record Manifest(
    Duration timeLimit,
    String sweepFile,
    String sweepText,
    List<String> flags,
    List<CellLabel> cells) {
  private static final String FILE = "manifest.parquet";
  private static final String TIME_LIMIT = "lexmapf.time_limit";
  private static final String SWEEP_FILE = "lexmapf.sweep_file";
  private static final String SWEEP_TEXT = "lexmapf.sweep_text";
  private static final String FLAGS = "lexmapf.sweep_flags";
  private static final ObjectMapper JSON = new ObjectMapper();

  public Manifest withTimeLimit(Duration other) {
    return new Manifest(other, sweepFile, sweepText, flags, cells);
  }

  void write(Storage storage) throws IOException {
    TableWriter.publish(
        storage,
        FILE,
        Schemas.CELL,
        Map.of(
            TIME_LIMIT,
            timeLimit.toString(),
            SWEEP_FILE,
            sweepFile,
            SWEEP_TEXT,
            sweepText,
            FLAGS,
            JSON.writeValueAsString(flags)),
        TableWriter.rows(cells, cell -> CellRows.encode(Schemas.CELL, cell)));
  }

  /** Whether there is one, in a format that can be read. */
  static boolean exists(Storage storage) throws IOException {
    try (TableReader table = TableReader.open(storage, storage.path(FILE))) {
      return table.footer().containsKey(TIME_LIMIT);
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  static Optional<Manifest> read(Storage storage) throws IOException {
    try (TableReader table = TableReader.open(storage, storage.path(FILE))) {
      Map<String, String> footer = table.footer();
      List<CellLabel> cells = new ArrayList<>();
      table.read(Schemas.CELL, FilterCompat.NOOP, row -> cells.add(CellRows.decode(row)));
      return Optional.of(
          new Manifest(
              Duration.parse(footer.get(TIME_LIMIT)),
              footer.getOrDefault(SWEEP_FILE, ""),
              footer.getOrDefault(SWEEP_TEXT, ""),
              List.of(JSON.readValue(footer.getOrDefault(FLAGS, "[]"), String[].class)),
              cells));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }
}
