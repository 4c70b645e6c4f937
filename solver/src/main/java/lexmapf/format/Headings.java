package lexmapf.format;

import java.util.function.Predicate;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/** Finds the row that names a table's columns, below any titles. */
final class Headings {
  private Headings() {}

  /**
   * The number of rows above the heading, or -1 if there is none. A title may have a heading's
   * words, as "Roads from A to B" has, so the last such row before the data counts.
   */
  static int rowsAbove(Source source, Predicate<Rows> isHeading, Predicate<Rows> isData) {
    Rows rows = new Rows(source);
    int found = -1;
    int fields = 0;
    for (int row = 0; row <= TableRow.MOST_ABOVE && rows.next(); row++) {
      if (isHeading.test(rows) && (row == 0 || !isData.test(rows))) {
        found = row;
        fields = rows.size();
      } else if (found >= 0 && rows.fit(fields) && isData.test(rows)) {
        break;
      }
    }
    return found;
  }

  /**
   * The fields that rows have before those of the current one, the heading: 1 for an index whose
   * empty heading cannot be seen, since tabs or spaces part the fields, and otherwise 0.
   */
  static int unseenColumns(Source source, Rows heading) {
    if (!heading.isIndented()) {
      return 0;
    }
    Rows rows = new Rows(source);
    while (rows.next()) {
      if (rows.line() > heading.line()) {
        return !rows.isIndented() && !rows.fit(heading.size()) && rows.fit(heading.size() + 1)
            ? 1
            : 0;
      }
    }
    return 0;
  }
}
