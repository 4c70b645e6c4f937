package lexmapf.format;

import java.util.List;
import java.util.Locale;
import lexmapf.text.Rows;

/** What stands above a scenario's agents: titles, the version and a heading. */
final class ScenarioHead {
  /** A row with more numbers than this is an agent's, however damaged. */
  private static final int MOST_NUMBERS_IN_A_TITLE = 3;

  private ScenarioHead() {}

  /** Moves to the first agent's row, and returns false if there is none. */
  static boolean skip(Rows rows) {
    for (int row = 0; rows.next(); row++) {
      String first = rows.word(rows.firstFilled()).toLowerCase(Locale.ROOT);
      if (first.startsWith("version") && !isAgent(rows)) {
        rows.dropMargin();
        if (!rows.fit(2) || !List.of("1", "1.0", "1,0").contains(rows.word(1))) {
          throw rows.error("only 'version 1' of the scenario format is known");
        }
      } else if (first.equals("bucket") || (row < TableRow.MOST_ABOVE && isTitle(rows))) {
        checkColumnOrder(rows);
      } else if (!countsColumns(rows)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTitle(Rows rows) {
    int first = rows.firstFilled();
    boolean year = rows.word(first).length() == 4 && rows.number(first) > 1900;
    return (year || !rows.isNumber(first))
        && !rows.isMissingValue(first)
        && !(rows.word(first).endsWith(".map")
            && rows.size() > first + 1
            && rows.isNumber(first + 1))
        && !isAgent(rows);
  }

  private static boolean isAgent(Rows rows) {
    if (!rows.fit(ScenarioFile.FIELDS)) {
      rows.splitAtBlanks();
    }
    int numbers = 0;
    for (int field = 0; field < rows.size(); field++) {
      numbers += rows.isNumber(field) ? 1 : 0;
    }
    return numbers > MOST_NUMBERS_IN_A_TITLE;
  }

  /** Whether the row is pandas' heading for columns without names: 0 to 8. */
  private static boolean countsColumns(Rows rows) {
    int first = rows.firstFilled();
    boolean counts = rows.size() - first == ScenarioFile.FIELDS;
    for (int field = first; counts && field < rows.size(); field++) {
      counts = rows.word(field).equals(Integer.toString(field - first));
    }
    return counts;
  }

  /** Columns are read by position, so a heading that puts y before x must not pass unseen. */
  private static void checkColumnOrder(Rows rows) {
    for (int field = 1; field < rows.size() && rows.size() >= ScenarioFile.FIELDS; field++) {
      String one = rows.word(field - 1).toLowerCase(Locale.ROOT);
      String next = rows.word(field).toLowerCase(Locale.ROOT);
      if (!one.equals(next)
          && (one.replace('y', 'x').equals(next)
              || one.replace("row", "col").equals(next.replace("column", "col")))) {
        throw rows.error("the heading has y before x, but a scenario gives x, the column, first");
      }
    }
  }
}
