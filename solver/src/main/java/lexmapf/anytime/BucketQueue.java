package lexmapf.anytime;

import java.util.Arrays;

/** An open list for small keys that never fall below the last one taken. Newest first in a tie. */
final class BucketQueue {
  static final int EMPTY = -1;

  /** Each key's newest entry, or 0. An entry is a value, and then the key's next older entry. */
  private final int[] heads;

  private int[] entries = new int[1024];
  private int used = 2;
  private int lowest;
  private int highest;

  BucketQueue(int largestKey) {
    heads = new int[largestKey + 1];
  }

  void clear() {
    Arrays.fill(heads, 0, highest + 1, 0);
    used = 2;
    lowest = 0;
    highest = 0;
  }

  void push(int key, int value) {
    if (used == entries.length) {
      entries = Arrays.copyOf(entries, 2 * used);
    }
    entries[used] = value;
    entries[used + 1] = heads[key];
    heads[key] = used;
    used += 2;
    highest = Math.max(highest, key);
  }

  /** A value of the least key, or {@link #EMPTY}. */
  int pop() {
    while (lowest < highest && heads[lowest] == 0) {
      lowest++;
    }
    int entry = heads[lowest];
    if (entry == 0) {
      return EMPTY;
    }
    heads[lowest] = entries[entry + 1];
    return entries[entry];
  }
}
