package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.GridMap;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Finds a layer in a table from pandas or a spreadsheet, which may have titles, labels and empty
 * cells. It tries each place for the map's top left square, and keeps those that leave nothing but
 * {@link Margins} outside the map.
 */
final class LayerTable {
  /**
   * How to read the layer.
   *
   * @param top the table's row of y = 0. It is negative where a spreadsheet has left out the empty
   *     rows of a wall, and {@code left} likewise.
   * @param faults the cells that do not suit their squares
   * @param filledObstacles whether a value lies on an obstacle, which tells against a placement
   *     when another has none there
   */
  record Placement(
      char separator,
      boolean withEmptyRows,
      int top,
      int left,
      int faults,
      boolean filledObstacles) {
    /** Moves to the table's next row. */
    boolean next(Rows rows) {
      while (rows.next()) {
        if (withEmptyRows || rows.firstFilled() < rows.size()) {
          return true;
        }
      }
      return false;
    }
  }

  private static final char[] SEPARATORS = {';', '\t', ',', ' ', Rows.BLANKS};

  private final Source source;
  private final GridMap map;
  private @Nullable Placement best;

  /** A placement in the same rows that is as faultless as the best. */
  private @Nullable Placement rival;

  private LayerTable(Source source, GridMap map) {
    this.source = source;
    this.map = map;
  }

  /** The one placement without faults, or else the one with the fewest, or null if none fits. */
  static @Nullable Placement locate(Source source, GridMap map) {
    LayerTable table = new LayerTable(source, map);
    table.search();
    if (table.best != null && table.rival != null) {
      throw source.error(
          "the layer could start in "
              + describe(table.best)
              + " of the table, or in "
              + describe(table.rival)
              + ": save it without labels and empty margins");
    }
    return table.best;
  }

  /**
   * The placement of a table that only seems to be a plain layer, or null. A header and an empty
   * wall at the bottom leave as many rows of numbers as the map has, and so do an index and an
   * empty wall on the right for the columns.
   */
  static @Nullable Placement behindLabels(Source source, GridMap map) {
    if (!startsByCounting(source, map)) {
      return null;
    }
    LayerTable table = new LayerTable(source, map);
    table.search();
    Placement best = table.best;
    return best != null && best.faults == 0 && !best.filledObstacles ? best : null;
  }

  private static boolean startsByCounting(Source source, GridMap map) {
    boolean header = true;
    for (int x = 0; x < map.width() && header; x++) {
      header = map.vertex(x, map.height() - 1) < 0;
    }
    boolean index = true;
    for (int y = 0; y < map.height() && index; y++) {
      index = map.vertex(map.width() - 1, y) < 0;
    }
    Rows rows = new Rows(source);
    if (!(header || index) || !rows.next() || !rows.fit(map.width())) {
      return false;
    }
    double first = rows.number(0);
    for (int x = 1; x < map.width() && header; x++) {
      header = rows.number(x) == first + x;
    }
    for (int y = 1; index && rows.next(); y++) {
      index = rows.fit(map.width()) && rows.number(0) == first + y;
    }
    return header || index;
  }

  private void search() {
    for (char separator : SEPARATORS) {
      if (isFound() || (separator != Rows.BLANKS && !source.contains(separator))) {
        continue;
      }
      List<TableRow> all = TableRow.readAll(Rows.partedBy(source, separator));
      List<TableRow> filled = new ArrayList<>();
      for (TableRow row : all) {
        if (row.filled() > 0) {
          filled.add(row);
        }
      }
      search(all, separator, true);
      if (filled.size() < all.size() && !isFound()) {
        search(filled, separator, false);
      }
    }
  }

  private void search(List<TableRow> rows, char separator, boolean withEmptyRows) {
    int wallRows = map.vertexCount() == 0 ? 0 : map.y(0);
    int wallColumns = map.vertexCount() == 0 ? 0 : map.width();
    for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
      wallColumns = Math.min(wallColumns, map.x(vertex));
    }
    Margins margins = new Margins(rows, map.width(), map.height());
    for (int top = -wallRows; top <= TableRow.MOST_ABOVE; top = Math.max(0, top + 1)) {
      for (int left = -wallColumns; left <= TableRow.MOST_BEFORE; left = Math.max(0, left + 1)) {
        Placement placement =
            margins.holdNoCosts(top, left)
                ? place(rows, separator, withEmptyRows, top, left)
                : null;
        if (placement != null) {
          consider(placement);
        }
      }
    }
  }

  private boolean isFound() {
    return best != null && best.faults == 0;
  }

  private void consider(Placement placement) {
    if (best == null || rank(placement) < rank(best)) {
      best = placement;
      rival = null;
    } else if (placement.faults == 0 && rank(placement) == rank(best)) {
      rival = placement;
    }
  }

  private static int rank(Placement placement) {
    return 2 * placement.faults + (placement.filledObstacles ? 1 : 0);
  }

  /**
   * Null if the table does not cover the map. It need not cover walls at the edge if it leaves its
   * obstacles empty, since spreadsheets drop empty rows and columns there.
   */
  private @Nullable Placement place(
      List<TableRow> rows, char separator, boolean withEmptyRows, int top, int left) {
    int faults = 0;
    boolean uncovered = false;
    boolean emptyObstacle = false;
    boolean filledObstacle = false;
    for (int y = 0; y < map.height(); y++) {
      TableRow row = TableRow.at(rows, top + y);
      for (int x = 0; x < map.width(); x++) {
        TableRow.Content content = row.content(left + x);
        if (map.vertex(x, y) >= 0) {
          if (content == TableRow.Content.ABSENT) {
            return null;
          }
          faults += content == TableRow.Content.COST ? 0 : 1;
        } else {
          uncovered |= content == TableRow.Content.ABSENT;
          emptyObstacle |= content == TableRow.Content.EMPTY;
          filledObstacle |= content.isFilled();
          faults += content == TableRow.Content.TEXT ? 1 : 0;
        }
      }
    }
    return uncovered && (filledObstacle || !emptyObstacle)
        ? null
        : new Placement(separator, withEmptyRows, top, left, faults, filledObstacle);
  }

  private static String describe(Placement placement) {
    return "row " + (placement.top + 1) + ", column " + (placement.left + 1);
  }
}
