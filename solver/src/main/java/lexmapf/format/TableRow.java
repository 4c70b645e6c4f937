package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import lexmapf.text.Rows;

/** What kind of thing each cell of a row holds, and the numbers of those that might be labels. */
public final class TableRow {
  /** The most rows above a table's data, and the most columns before it. */
  public static final int MOST_ABOVE = 20;

  static final int MOST_BEFORE = 5;

  enum Content {
    /** Beyond the row's last separator. */
    ABSENT,
    EMPTY,
    COST,
    /** A negative number, infinity or a missing value. */
    NO_COST,
    TEXT;

    boolean isFilled() {
      return this != ABSENT && this != EMPTY;
    }
  }

  private static final TableRow NONE = new TableRow(0, 0);

  private final Content[] contents;
  private final double[] numbers;
  private int filled;

  private TableRow(int cells, int numbered) {
    contents = new Content[cells];
    numbers = new double[numbered];
  }

  static List<TableRow> readAll(Rows rows) {
    List<TableRow> table = new ArrayList<>();
    int above = 0;
    while (rows.next()) {
      int size = rows.size();
      TableRow row = new TableRow(size, above < MOST_ABOVE ? size : Math.min(size, MOST_BEFORE));
      for (int field = 0; field < size; field++) {
        row.contents[field] = content(rows, field);
        row.filled = row.contents[field].isFilled() ? field + 1 : row.filled;
      }
      for (int field = 0; field < row.numbers.length; field++) {
        row.numbers[field] = rows.number(field);
      }
      above += row.filled > 0 ? 1 : 0;
      table.add(row);
    }
    return table;
  }

  /** A row of a table, or one without cells if the index lies outside it. */
  static TableRow at(List<TableRow> table, int index) {
    return index >= 0 && index < table.size() ? table.get(index) : NONE;
  }

  /** One past the last cell that is not empty. */
  int filled() {
    return filled;
  }

  Content content(int column) {
    return column >= 0 && column < contents.length ? contents[column] : Content.ABSENT;
  }

  /** The number in a cell of the margins, or NaN. */
  double number(int column) {
    return column < numbers.length ? numbers[column] : Double.NaN;
  }

  private static Content content(Rows rows, int field) {
    if (rows.isEmpty(field)) {
      return Content.EMPTY;
    }
    if (rows.isCost(field)) {
      return Content.COST;
    }
    return rows.isNumber(field) || rows.isMissingValue(field) ? Content.NO_COST : Content.TEXT;
  }
}
