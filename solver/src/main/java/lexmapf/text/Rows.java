package lexmapf.text;

import java.nio.charset.StandardCharsets;
import lexmapf.problem.BadInputException;

/** A cursor over the rows of a table, which passes over blank rows and comments. */
public final class Rows {
  /** For {@link #partedBy}: any run of spaces and tabs. */
  public static final char BLANKS = 0;

  private enum Layout {
    DETECTED,
    FIXED_SEPARATOR,
    MULTILINE_CELLS
  }

  private final Source source;
  private final byte[] bytes;
  private final Fields fields;
  private final Layout layout;
  private final char separator;
  private final Decimal number = new Decimal();
  private int next;
  private int linesInCells;
  private int line;

  /** Rows whose separator is found line by line. */
  public Rows(Source source) {
    this(source, Layout.DETECTED, BLANKS);
  }

  private Rows(Source source, Layout layout, char separator) {
    this.layout = layout;
    this.separator = separator;
    this.source = source;
    this.bytes = source.bytes();
    this.fields = new Fields(bytes);
  }

  /** Rows that keep their empty cells, even if they have no others. */
  public static Rows partedBy(Source source, char separator) {
    return new Rows(source, Layout.FIXED_SEPARATOR, separator);
  }

  /** Rows in which a cell in quotes may hold line breaks. */
  public static Rows withMultilineCells(Source source) {
    return new Rows(source, Layout.MULTILINE_CELLS, BLANKS);
  }

  /** Moves to the next row that is no {@code #} comment. Returns false at the end. */
  public boolean next() {
    while (nextOrComment()) {
      if (!isComment()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Passes over all further rows, and counts those that are no comments. A line that starts with a
   * digit is one, so it is not parted into fields.
   */
  public int countRest() {
    int count = 0;
    while (next < bytes.length) {
      if (layout == Layout.DETECTED && bytes[next] >= '0' && bytes[next] <= '9') {
        line++;
        next = startAfter(endOfLine(next));
        count++;
      } else {
        readLine();
        count += size() > 0 && !isComment() ? 1 : 0;
      }
    }
    return count;
  }

  /** Moves to the next row, whatever it starts with. */
  public boolean nextOrComment() {
    while (next < bytes.length) {
      readLine();
      if (size() > 0) {
        return true;
      }
    }
    fields.read(0, 0);
    return false;
  }

  /**
   * Whether the row has that many fields. A row that has them only if it is parted as the row
   * before was, or by blanks, as {@code 1,5 2,5} has two, is then read that way.
   */
  public boolean fit(int count) {
    return fields.fit(count);
  }

  /** The first field that is one of some words in any case, or -1. */
  public int find(String... words) {
    for (int field = 0; field < size(); field++) {
      for (String word : words) {
        if (word(field).equalsIgnoreCase(word)) {
          return field;
        }
      }
    }
    return -1;
  }

  /** Parts the row at spaces as well as tabs, for rows that hold no names. */
  public void splitAtBlanks() {
    fields.splitAtBlanks();
  }

  /** The first field that is not empty, or the size if there is none. */
  public int firstFilled() {
    int field = 0;
    while (field < size() && isEmpty(field)) {
      field++;
    }
    return field;
  }

  /** Drops the empty fields before the row's first, for rows whose fields have no columns. */
  public void dropMargin() {
    int first = firstFilled();
    if (first > 0 && first < size()) {
      fields.dropBefore(first);
    }
  }

  /** Whether the line starts with a space or a tab. */
  public boolean isIndented() {
    return fields.isIndented();
  }

  public boolean isComment() {
    return fields.isComment() || isSeparatorHint();
  }

  /** The line of the current row, or the last line once the rows have ended. */
  public int line() {
    return Math.max(1, line);
  }

  public int size() {
    return fields.size();
  }

  public String text(int field) {
    return source.text(start(field), end(field)).replace("\"\"", "\"");
  }

  /** The field for a keyword or a message: bytes that are not UTF-8 are no fault here. */
  public String word(int field) {
    return new String(bytes, start(field), end(field) - start(field), StandardCharsets.UTF_8);
  }

  /** The field as a whole number, which may be negative and may end in {@code .0}. */
  public int integer(int field, String what) {
    if (!number.parse(bytes, start(field), end(field)) || number.scale() > 0) {
      throw error(what + " must be a whole number, not " + Messages.quote(word(field)));
    }
    long value = number.units(0);
    if (value > Integer.MAX_VALUE) {
      throw error(what + " " + Messages.quote(word(field)) + " is too large");
    }
    return (int) (number.isNegative() ? -value : value);
  }

  /** Whether the field would have made its row a comment, had it stood first. */
  public boolean looksLikeComment(int field) {
    int start = start(field);
    return start < end(field) && bytes[start] == '#' && (start == 0 || bytes[start - 1] != '"');
  }

  public boolean isNumber(int field) {
    return number.parse(bytes, start(field), end(field));
  }

  /** Whether the field is a number, and not negative. */
  public boolean isCost(int field) {
    return isNumber(field) && !number.isNegative();
  }

  /** About the field's value, or NaN if it is no number. */
  public double number(int field) {
    return isNumber(field)
        ? (number.isNegative() ? -1 : 1) * number.mantissa() * Math.pow(10, -number.scale())
        : Double.NaN;
  }

  public boolean isEmpty(int field) {
    return start(field) == end(field);
  }

  /** Whether the field stands for infinity or no value, as {@code nan} and {@code #N/A} do. */
  public boolean isMissingValue(int field) {
    return MissingValues.contains(word(field));
  }

  public boolean isSpreadsheetError(int field) {
    return start(field) < end(field)
        && bytes[start(field)] == '#'
        && MissingValues.isSpreadsheetError(word(field));
  }

  public BadInputException error(String cause) {
    return source.error(line(), cause);
  }

  Source source() {
    return source;
  }

  /** What parts the row: a space stands for blanks. */
  public byte separator() {
    return fields.separator();
  }

  int start(int field) {
    return fields.start(field);
  }

  int end(int field) {
    return fields.end(field);
  }

  /** Excel's first line {@code sep=;}. */
  private boolean isSeparatorHint() {
    return line == 1 && size() == 1 && word(0).startsWith("sep=");
  }

  private void readLine() {
    line += 1 + linesInCells;
    linesInCells = 0;
    int end = endOfLine(layout == Layout.MULTILINE_CELLS ? endOfCells() : next);
    if (layout != Layout.FIXED_SEPARATOR) {
      fields.read(next, end);
    } else if (separator == BLANKS) {
      fields.readByBlanks(next, end);
    } else {
      fields.readExactly(next, end, (byte) separator);
    }
    next = startAfter(end);
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
      end++;
    }
    return end;
  }

  private int startAfter(int end) {
    return end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n'
        ? end + 2
        : end + 1;
  }

  /** The first line break outside quotes. */
  private int endOfCells() {
    boolean quoted = false;
    for (int at = next; at < bytes.length; at++) {
      quoted ^= bytes[at] == '"';
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        if (!quoted) {
          return at;
        }
        linesInCells += bytes[at] == '\n' && bytes[at - 1] == '\r' ? 0 : 1;
      }
    }
    return bytes.length;
  }
}
