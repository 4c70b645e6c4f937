package lexmapf.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lexmapf.problem.BadInputException;

/**
 * A cursor over the rows of a table. A row's fields are parted by semicolons, tabs, commas or
 * spaces, whichever of these it holds first in that list, and may stand in double quotes. Blank
 * rows, comments and empty fields at the end of a row are passed over.
 *
 * <p>Fields are offsets into the source's bytes, so that a million numbers make no garbage.
 */
public final class Rows {
  private static final byte BLANKS = ' ';

  private final Source source;
  private final byte[] bytes;
  private int next;
  private int line;
  private int lineStart;
  private int lineEnd;
  private byte separator = BLANKS;
  private byte previousSeparator = BLANKS;
  private int[] bounds = new int[32];
  private int size;

  public Rows(Source source) {
    this.source = source;
    this.bytes = source.bytes();
  }

  /** Moves to the next row that is no {@code #} comment. Returns false at the end. */
  public boolean next() {
    while (nextOrComment()) {
      if (bytes[skipBlanks(lineStart)] != '#' && !isSeparatorHint()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next row, whatever it starts with. */
  public boolean nextOrComment() {
    previousSeparator = separator;
    while (next < bytes.length) {
      scanLine();
      split(separator);
      if (size > 0) {
        return true;
      }
    }
    size = 0;
    return false;
  }

  /**
   * Whether the row has that many fields. A row that has them only if it is parted as the row
   * before was, or by blanks, as {@code 1,5 2,5} has two, is then read that way.
   */
  public boolean fit(int fields) {
    if (size == fields || fields == 1) {
      return size == fields;
    }
    byte detected = separator;
    if (size == 1) {
      // A spreadsheet that took a whole line for one cell saves it with quotes or empty cells.
      split(BLANKS, start(0), end(0));
    } else {
      split(previousSeparator);
      if (size != fields) {
        split(BLANKS);
      }
    }
    if (size != fields) {
      split(detected);
    }
    return size == fields;
  }

  /** The first field that is one of some words in any case, or -1. */
  public int find(String... words) {
    for (int field = 0; field < size; field++) {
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
    if (separator == '\t') {
      split(BLANKS);
    }
  }

  /** The line of the current row, or the last line once the rows have ended. */
  public int line() {
    return Math.max(1, line);
  }

  public int size() {
    return size;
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
    Decimal number = new Decimal();
    if (!number.parse(bytes, start(field), end(field)) || number.scale() > 0) {
      throw error(what + " must be a whole number, not " + Messages.quote(word(field)));
    }
    long value = number.units(0);
    if (value > Integer.MAX_VALUE) {
      throw error(what + " " + Messages.quote(word(field)) + " is too large");
    }
    return (int) (number.isNegative() ? -value : value);
  }

  public boolean isNumber(int field) {
    return new Decimal().parse(bytes, start(field), end(field));
  }

  public BadInputException error(String cause) {
    return source.error(line(), cause);
  }

  Source source() {
    return source;
  }

  byte separator() {
    return separator;
  }

  int start(int field) {
    return bounds[2 * field];
  }

  int end(int field) {
    return bounds[2 * field + 1];
  }

  /** Excel's first line {@code sep=;}. */
  private boolean isSeparatorHint() {
    return line == 1 && size == 1 && word(0).startsWith("sep=");
  }

  private void scanLine() {
    line++;
    lineStart = next;
    int end = next;
    while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
      end++;
    }
    lineEnd = end;
    next =
        end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
    boolean quoted = false;
    boolean semicolon = false;
    boolean tab = false;
    boolean comma = false;
    for (int at = lineStart; at < end; at++) {
      byte b = bytes[at];
      if (b == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        semicolon |= b == ';';
        comma |= b == ',';
        if (b == '\t' && !tab) {
          tab = partsFields(at);
          at = skipBlanks(at) - 1;
        }
      }
    }
    separator = (byte) (semicolon ? ';' : tab ? '\t' : comma ? ',' : BLANKS);
  }

  /** A tab at either end of a line, or after a comma, only pads. */
  private boolean partsFields(int tab) {
    int before = trimEnd(lineStart, tab);
    return before > lineStart && bytes[before - 1] != ',' && skipBlanks(tab) < lineEnd;
  }

  private void split(byte by) {
    split(by, lineStart, lineEnd);
  }

  private void split(byte by, int from, int to) {
    separator = by;
    size = 0;
    int filled = 0;
    boolean collapses = by == BLANKS || by == '\t';
    for (int at = skipBlanks(from); at < to; at = skipBlanks(at)) {
      int start = at;
      int close = bytes[at] == '"' ? closingQuote(at) : -1;
      at = Math.max(at, close);
      while (at < to && (by == BLANKS ? blankAt(at) == 0 : bytes[at] != by)) {
        at++;
      }
      int end = by == BLANKS ? at : trimEnd(start, at);
      if (close == end - 1 && close > start) {
        start = skipBlanks(start + 1);
        end = trimEnd(start, close);
      }
      add(start, end);
      filled = end > start ? size : filled;
      at += collapses ? 0 : 1;
    }
    size = filled;
  }

  private int closingQuote(int open) {
    for (int at = open + 1; at < lineEnd; at++) {
      if (bytes[at] == '"' && (++at == lineEnd || bytes[at] != '"')) {
        return at - 1;
      }
    }
    return -1;
  }

  private void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < lineEnd && blankAt(at) > 0) {
      at += blankAt(at);
    }
    return at;
  }

  private int trimEnd(int start, int from) {
    int end = from;
    while (end > start) {
      int width = blankAt(end - 1) == 1 ? 1 : end - 2 >= start && blankAt(end - 2) == 2 ? 2 : 0;
      if (width == 0) {
        break;
      }
      end -= width;
    }
    return end;
  }

  /** The length in bytes of the space, tab or no-break space at an offset, or 0. */
  private int blankAt(int at) {
    byte b = bytes[at];
    if (b > ' ') {
      return 0;
    }
    if (b == ' ' || b == '\t') {
      return 1;
    }
    return b == (byte) 0xC2 && at + 1 < lineEnd && bytes[at + 1] == (byte) 0xA0 ? 2 : 0;
  }
}
