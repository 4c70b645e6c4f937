package lexmapf.singleagent;

import java.util.Arrays;
import lexmapf.search.BackwardDijkstra;

/**
 * A distance for each state, in the narrowest array that holds them. With a thousand agents on a
 * large map these tables are most of the heap.
 */
public final class Distances {
  public static final long UNREACHABLE = BackwardDijkstra.UNREACHABLE;

  /** A narrow entry is the distance plus one, so that a new array says "unreachable". */
  private static final char[] NO_CHARS = {};

  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};

  private final char[] narrow;
  private final int[] medium;
  private final long[] wide;
  private final long unit;

  private Distances(char[] narrow, int[] medium, long[] wide, long unit) {
    this.narrow = narrow;
    this.medium = medium;
    this.wide = wide;
    this.unit = unit;
  }

  /** Takes ownership of {@code distances}. */
  static Distances of(long[] distances) {
    long largest = 0;
    for (long distance : distances) {
      largest = distance == UNREACHABLE ? largest : Math.max(largest, distance);
    }
    if (largest >= Integer.MAX_VALUE) {
      return new Distances(NO_CHARS, NO_INTS, distances, 1);
    }
    int[] medium = new int[distances.length];
    for (int i = 0; i < medium.length; i++) {
      medium[i] = distances[i] == UNREACHABLE ? 0 : (int) distances[i] + 1;
    }
    return ofPlusOne(medium, (int) largest + 1);
  }

  /** Copies distances that are stored plus one, with 0 for none, and are at most {@code top}. */
  public static Distances ofPlusOne(int[] entries, int top) {
    if (top > Character.MAX_VALUE) {
      return new Distances(NO_CHARS, Arrays.copyOf(entries, entries.length), NO_LONGS, 1);
    }
    char[] narrow = new char[entries.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (char) entries[i];
    }
    return new Distances(narrow, NO_INTS, NO_LONGS, 1);
  }

  /** These step counts, when each step costs {@code cost}. The array is shared. */
  Distances times(long cost) {
    return new Distances(narrow, medium, wide, cost);
  }

  public long get(int state) {
    int entry;
    if (state < narrow.length) {
      entry = narrow[state];
    } else if (state < medium.length) {
      entry = medium[state];
    } else {
      return wide[state];
    }
    return entry == 0 ? UNREACHABLE : (entry - 1) * unit;
  }
}
