package lexmapf.format;

import java.util.List;

/**
 * Tells whether all that lies around a block of a table is titles, labels and empty cells. Numbers
 * pass for labels only on good evidence, so that a layer of the wrong size is never cut to fit.
 */
final class Margins {
  /** How much a row or column looks like labels. */
  private enum Labels {
    NONE,
    /** Numbers that only rise or only fall, as coordinates do, and some costs. */
    ORDERED,
    /** Counting from 0 or 1, but so briefly that costs might. */
    SHORT_COUNT,
    /** Text, or a longer count. */
    SURE
  }

  private final List<TableRow> rows;
  private final int width;
  private final int height;

  Margins(List<TableRow> rows, int width, int height) {
    this.rows = rows;
    this.width = width;
    this.height = height;
  }

  /** For the block whose first cell is in row {@code top} and column {@code left}. */
  boolean holdNoCosts(int top, int left) {
    for (int y = rows.size() - 1; y >= Math.max(0, top); y--) {
      if (rows.get(y).filled() > (y < top + height ? left + width : 0)) {
        return false;
      }
    }
    Labels index = null;
    for (int column = 0; column < left; column++) {
      if (!isEmpty(top, column)) {
        if (index != null) {
          return false;
        }
        index = index(top, column);
      }
    }
    boolean headed = false;
    boolean cornered = false;
    for (int y = 0; y < Math.min(top, rows.size()); y++) {
      TableRow row = rows.get(y);
      Labels header = header(row);
      if (header == Labels.SURE || (header != Labels.NONE && index != null)) {
        headed = true;
        cornered = row.filled() == left + width;
      } else if (!isTitle(row)) {
        return false;
      }
    }
    return index == null
        || index == Labels.SURE
        || (index == Labels.SHORT_COUNT && headed)
        || (index == Labels.ORDERED && cornered);
  }

  private boolean isEmpty(int top, int column) {
    for (int y = top; y < top + height; y++) {
      if (TableRow.at(rows, y).content(column).isFilled()) {
        return false;
      }
    }
    return true;
  }

  private Labels index(int top, int column) {
    double[] numbers = new double[height];
    int texts = 0;
    for (int y = 0; y < height; y++) {
      TableRow row = TableRow.at(rows, top + y);
      numbers[y] = row.number(column);
      texts += row.content(column) == TableRow.Content.TEXT ? 1 : 0;
    }
    return labels(numbers, texts);
  }

  /** A header ends in a label for each column, and has no number before them. */
  private Labels header(TableRow row) {
    int first = row.filled() - width;
    if (first < 0) {
      return Labels.NONE;
    }
    for (int column = 0; column < first; column++) {
      if (!Double.isNaN(row.number(column))) {
        return Labels.NONE;
      }
    }
    double[] numbers = new double[width];
    int texts = 0;
    for (int x = 0; x < width; x++) {
      numbers[x] = row.number(first + x);
      texts += row.content(first + x) == TableRow.Content.TEXT ? 1 : 0;
    }
    return labels(numbers, texts);
  }

  /** A title may hold a date or a number, but too few of them to be a row of costs with a slip. */
  private boolean isTitle(TableRow row) {
    int texts = 0;
    int values = 0;
    for (int column = 0; column < row.filled(); column++) {
      if (row.content(column) == TableRow.Content.TEXT) {
        texts++;
      } else if (row.content(column).isFilled()) {
        values++;
      }
    }
    return values == 0 || texts > values || (texts > 0 && 2 * values <= width);
  }

  private static Labels labels(double[] numbers, int texts) {
    boolean counts = numbers[0] == 0 || numbers[0] == 1;
    boolean rises = !Double.isNaN(numbers[0]);
    boolean falls = rises;
    for (int i = 1; i < numbers.length; i++) {
      counts &= numbers[i] == numbers[0] + i;
      rises &= numbers[i] > numbers[i - 1];
      falls &= numbers[i] < numbers[i - 1];
    }
    if (texts == numbers.length || (counts && numbers.length >= (numbers[0] == 0 ? 2 : 4))) {
      return Labels.SURE;
    }
    return counts ? Labels.SHORT_COUNT : rises || falls ? Labels.ORDERED : Labels.NONE;
  }
}
