package lexmapf.pareto.dominance;

import java.util.Arrays;

/**
 * Fronts of two or more components, each a run of undominated rows sorted by their leading number.
 * Only rows that lead with no more than a vector can dominate it, and with two components only the
 * last of those. All runs lie in one array, and a full one moves to a larger place at its end.
 */
final class SortedFronts implements TruncatedFronts {
  private static final int START = 0;
  private static final int SIZE = 1;
  private static final int ROOM = 2;
  private static final int HEADER = 3;

  private final int width;
  private int[] headers = new int[0];
  private int headersEnd;
  private long[] rows = new long[0];
  private int rowsEnd;

  SortedFronts(int width) {
    this.width = width;
  }

  @Override
  public boolean dominates(int set, long[] vector) {
    int header = set * HEADER;
    if (header >= headersEnd) {
      return false;
    }
    int start = headers[header + START];
    int last = start + (rowsUpTo(header, vector[1]) - 1) * width;
    if (width == 2) {
      return last >= start && rows[last + 1] <= vector[2];
    }
    for (int row = last; row >= start; row -= width) {
      // No difference overflows, and one test a row is faster than a branch for each number.
      long signs = vector[2] - rows[row + 1];
      for (int i = 2; i < width; i++) {
        signs |= vector[i + 1] - rows[row + i];
      }
      if (signs >= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void add(int set, long[] vector) {
    int header = set * HEADER;
    makeRoom(header);
    int start = headers[header + START];
    int end = start + headers[header + SIZE] * width;
    int place = start + rowsUpTo(header, vector[1] - 1) * width;
    int kept = place;
    for (int row = place; row < end; row += width) {
      if (!isBeaten(row, vector)) {
        for (int i = 0; kept != row && i < width; i++) {
          rows[kept + i] = rows[row + i];
        }
        kept += width;
      }
    }
    System.arraycopy(rows, place, rows, place + width, kept - place);
    System.arraycopy(vector, 1, rows, place, width);
    headers[header + SIZE] = (kept - start) / width + 1;
  }

  @Override
  public void clear() {
    headersEnd = 0;
    rowsEnd = 0;
  }

  private boolean isBeaten(int row, long[] vector) {
    for (int i = 1; i < width; i++) {
      if (vector[i + 1] > rows[row + i]) {
        return false;
      }
    }
    return true;
  }

  /** How many rows of a set lead with at most {@code limit}. */
  private int rowsUpTo(int header, long limit) {
    int start = headers[header + START];
    int low = 0;
    int high = headers[header + SIZE];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rows[start + middle * width] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void makeRoom(int header) {
    if (header >= headersEnd) {
      if (header + HEADER > headers.length) {
        headers = Arrays.copyOf(headers, Capacity.atLeast((long) header + HEADER));
      }
      Arrays.fill(headers, headersEnd, header + HEADER, 0);
      headersEnd = header + HEADER;
    }
    int size = headers[header + SIZE];
    if (size == headers[header + ROOM]) {
      int room = Math.max(2, 2 * size);
      long end = rowsEnd + (long) room * width;
      if (end > rows.length) {
        rows = Arrays.copyOf(rows, Capacity.atLeast(end));
      }
      System.arraycopy(rows, headers[header + START], rows, rowsEnd, size * width);
      headers[header + START] = rowsEnd;
      headers[header + ROOM] = room;
      rowsEnd = (int) end;
    }
  }
}
