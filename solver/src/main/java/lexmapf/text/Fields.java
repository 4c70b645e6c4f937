package lexmapf.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The fields of one line after another. They are parted by semicolons, tabs, commas or spaces,
 * whichever of these the line holds first in that list, and may stand in double quotes. Empty ones
 * at the end are dropped. They are offsets into the bytes, so a million numbers make no garbage.
 */
final class Fields {
  private static final byte BLANKS = ' ';

  private final byte[] bytes;
  private int lineStart;
  private int lineEnd;
  private byte separator = BLANKS;
  private byte previousSeparator = BLANKS;
  private int[] bounds = new int[32];
  private int size;

  Fields(byte[] bytes) {
    this.bytes = bytes;
  }

  int size() {
    return size;
  }

  int start(int field) {
    return bounds[2 * field];
  }

  int end(int field) {
    return bounds[2 * field + 1];
  }

  byte separator() {
    return separator;
  }

  /** Whether the line starts with #, other than as a spreadsheet's error does. */
  boolean isComment() {
    int start = skipBlanks(lineStart);
    if (start == lineEnd || bytes[start] != '#') {
      return false;
    }
    int end = start;
    while (end < lineEnd && blankAt(end) == 0 && bytes[end] != ',' && bytes[end] != ';') {
      end++;
    }
    return end == start + 1
        || !MissingValues.isSpreadsheetError(
            new String(bytes, start, end - start, StandardCharsets.UTF_8));
  }

  boolean isIndented() {
    return skipBlanks(lineStart) > lineStart;
  }

  /** Reads the line anew from a field on. */
  void dropBefore(int field) {
    int start = start(field);
    while (bytes[start - 1] != separator && start > lineStart + 1) {
      start--;
    }
    read(start, lineEnd);
  }

  void splitAtBlanks() {
    if (separator == '\t') {
      split(BLANKS);
    }
  }

  /** See {@link Rows#fit}. */
  boolean fit(int fields) {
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

  /** Turns to the line at {@code bytes[start..end)}. */
  void read(int start, int end) {
    previousSeparator = size > 0 ? separator : previousSeparator;
    lineStart = start;
    lineEnd = end;
    boolean quoted = false;
    boolean semicolon = false;
    boolean tab = false;
    boolean comma = false;
    for (int at = lineStart; at < lineEnd; at++) {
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
    split(separator);
  }

  /** Turns to a line that blanks part, whatever else it holds. */
  void readByBlanks(int start, int end) {
    lineStart = start;
    lineEnd = end;
    split(BLANKS);
  }

  /** Turns to a line in which each {@code by} parts two fields. Empty ones are all kept. */
  void readExactly(int start, int end, byte by) {
    lineStart = start;
    lineEnd = end;
    separator = by;
    size = 0;
    for (int at = start; at <= end; at++) {
      while (at < end && bytes[at] != by && blankAt(at) > 0) {
        at += blankAt(at);
      }
      int first = at;
      int close = at < end && bytes[at] == '"' ? closingQuote(at) : -1;
      at = Math.max(at, close);
      while (at < end && bytes[at] != by) {
        at++;
      }
      if (size > 0 || first < end) {
        addUnquoted(first, trimEnd(first, at), close);
      }
    }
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
      addUnquoted(start, by == BLANKS ? at : trimEnd(start, at), close);
      filled = end(size - 1) > start(size - 1) ? size : filled;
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

  private void addUnquoted(int start, int end, int closingQuote) {
    if (closingQuote == end - 1 && closingQuote > start) {
      int inner = skipBlanks(start + 1);
      add(inner, trimEnd(inner, closingQuote));
    } else {
      add(start, end);
    }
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
