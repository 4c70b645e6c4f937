package lexmapf.store;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Labelled;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * The sweep that last ran in a folder. Only its cells count in a grid, so the outcomes of a map
 * that has since changed stay stored but are never mixed in.
 *
 * @param sweepFile where the sweep file was
 * @param flags those of the sweep command that a later run needs too, such as {@code --data}
 * @param cells in the sweep file's order
 * @param skipAfter the statuses after which the sweep skips larger agent counts
 * @param speedFactor how many times slower than the fastest a host may be, or infinity
 */
public record Manifest(
    Duration timeLimit,
    String sweepFile,
    String sweepText,
    List<String> flags,
    List<CellLabel> cells,
    Set<AttemptStatus> skipAfter,
    double speedFactor) {
  private static final String FILE = "manifest.parquet";
  private static final String TIME_LIMIT = "lexmapf.time_limit";
  private static final String SWEEP_FILE = "lexmapf.sweep_file";
  private static final String SWEEP_TEXT = "lexmapf.sweep_text";
  private static final String FLAGS = "lexmapf.sweep_flags";
  private static final String SKIP_AFTER = "lexmapf.skip_after";
  private static final String SPEED_FACTOR = "lexmapf.speed_factor";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** With the skipping rule that its text states, and for hosts of any speed. */
  public Manifest(
      Duration timeLimit,
      String sweepFile,
      String sweepText,
      List<String> flags,
      List<CellLabel> cells) {
    this(
        timeLimit,
        sweepFile,
        sweepText,
        flags,
        cells,
        skipAfterIn(sweepText),
        Double.POSITIVE_INFINITY);
  }

  public Manifest withTimeLimit(Duration other) {
    return new Manifest(other, sweepFile, sweepText, flags, cells, skipAfter, speedFactor);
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
            JSON.writeValueAsString(flags),
            SKIP_AFTER,
            String.join(",", skipAfter.stream().map(AttemptStatus::label).sorted().toList()),
            SPEED_FACTOR,
            String.valueOf(speedFactor)),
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
      String text = footer.getOrDefault(SWEEP_TEXT, "");
      String skipAfter = footer.get(SKIP_AFTER);
      return Optional.of(
          new Manifest(
              Duration.parse(footer.get(TIME_LIMIT)),
              footer.getOrDefault(SWEEP_FILE, ""),
              text,
              List.of(JSON.readValue(footer.getOrDefault(FLAGS, "[]"), String[].class)),
              skipAfter == null ? ScenarioKeys.supplied(cells) : cells,
              skipAfter == null ? skipAfterIn(text) : statuses(List.of(skipAfter.split(",", -1))),
              Double.parseDouble(footer.getOrDefault(SPEED_FACTOR, "Infinity"))));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Formats 1 and 2 have the rule only in the sweep file's text. */
  private static Set<AttemptStatus> skipAfterIn(String sweepText) {
    Object rule;
    try {
      Object sweep = new Load(LoadSettings.builder().build()).loadFromString(sweepText);
      rule = sweep instanceof Map<?, ?> keys ? keys.get("skip-after") : null;
    } catch (YamlEngineException e) {
      rule = null;
    }
    return rule == null
        ? Set.of()
        : statuses(rule instanceof List<?> words ? words : List.of(rule));
  }

  private static Set<AttemptStatus> statuses(List<?> words) {
    return words.stream()
        .flatMap(word -> Labelled.find(AttemptStatus.class, String.valueOf(word)).stream())
        .collect(Collectors.toUnmodifiableSet());
  }
}
