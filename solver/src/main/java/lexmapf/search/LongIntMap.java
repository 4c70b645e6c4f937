package lexmapf.search;

import java.util.Arrays;

/** A hash map from long keys to non-negative ints that is cleared in constant time. */
public final class LongIntMap {
  public static final int ABSENT = -1;

  /** Two words a slot: the key, then the generation that wrote it above the value. */
  private long[] slots = new long[2 * 64];

  private int shift = 64 - 6;
  private int size;
  private long generation = 1;

  public int get(long key) {
    int slot = find(key);
    return slots[slot + 1] >>> 32 == generation ? (int) slots[slot + 1] : ABSENT;
  }

  public void put(long key, int value) {
    int slot = find(key);
    boolean added = slots[slot + 1] >>> 32 != generation;
    slots[slot] = key;
    slots[slot + 1] = (generation << 32) | value;
    if (added && 4L * ++size > slots.length) {
      grow();
    }
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
    if (++generation == Integer.MAX_VALUE) {
      Arrays.fill(slots, 0);
      generation = 1;
    }
  }

  private int find(long key) {
    int slot = 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    while (slots[slot + 1] >>> 32 == generation && slots[slot] != key) {
      slot = (slot + 2) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    if (old.length >= 1 << 30) {
      throw new OutOfMemoryError("a search table has reached the largest array size");
    }
    slots = new long[2 * old.length];
    shift--;
    for (int i = 0; i < old.length; i += 2) {
      if (old[i + 1] >>> 32 == generation) {
        int slot = find(old[i]);
        slots[slot] = old[i];
        slots[slot + 1] = old[i + 1];
      }
    }
  }
}
