package lexmapf.text;

import java.nio.charset.StandardCharsets;
import lexmapf.problem.BadInputException;

/** A cursor over the rows of a table, which passes over blank rows and comments. */
public final class Rows {
  private final Source source;
  private final byte[] bytes;
  private final Fields fields;
  private int next;
  private int line;

  public Rows(Source source) {
    this.source = source;
    this.bytes = source.bytes();
    this.fields = new Fields(bytes);
  }

  /** Moves to the next row that is no {@code #} comment. Returns false at the end. */
  public boolean next() {
    while (nextOrComment()) {
      if (!fields.isComment() && !isSeparatorHint()) {
        return true;
      }
    }
    return false;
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

  /** Whether the field would have made its row a comment, had it stood first. */
  public boolean looksLikeComment(int field) {
    int start = start(field);
    return start < end(field) && bytes[start] == '#' && (start == 0 || bytes[start - 1] != '"');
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
    int end = next;
    while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
      end++;
    }
    fields.read(next, end);
    line++;
    next =
        end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
  }
}
