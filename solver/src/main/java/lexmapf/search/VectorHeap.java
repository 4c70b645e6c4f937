package lexmapf.search;

import java.util.Arrays;

/**
 * An open list of numbered entries, each with a key of several words, popped in lexicographic order
 * of the keys. Among equal keys the newest comes first, which makes a search dive across ties. Keys
 * stay readable until {@link #clear}.
 */
public final class VectorHeap {
  private int width;
  private long[] keys;
  private int entries;

  /** Three words a slot: the first two of a key, which spare most look-ups, and its entry. */
  private long[] heap = new long[3 * 256];

  private int size;

  public VectorHeap(int width) {
    this.width = width;
    keys = new long[256 * width];
  }

  /** Empties it, for keys of this many words. */
  public void clear(int newWidth) {
    width = newWidth;
    clear();
  }

  public void clear() {
    entries = 0;
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public long key(int entry, int index) {
    return keys[entry * width + index];
  }

  /** Whether {@code key} comes strictly before an entry's. */
  public boolean isBelow(long[] key, int entry) {
    for (int i = 0; i < width; i++) {
      if (key[i] != key(entry, i)) {
        return key[i] < key(entry, i);
      }
    }
    return false;
  }

  /** Adds an entry with a copy of {@code key}. Entries are numbered from 0. */
  public int push(long[] key) {
    if ((entries + 1) * width > keys.length) {
      if (keys.length >= 1 << 30) {
        throw new OutOfMemoryError("an open list has reached the largest array size");
      }
      keys = Arrays.copyOf(keys, 2 * keys.length + width);
    }
    if (3 * size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * heap.length);
    }
    int entry = entries++;
    for (int i = 0; i < width; i++) {
      keys[entry * width + i] = key[i];
    }
    siftUp(size++, key[0], width > 1 ? key[1] : 0, entry);
    return entry;
  }

  public int pop() {
    int top = (int) heap[2];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int right = 3 * child + 3;
      if (child + 1 < size && before(heap[right], heap[right + 1], (int) heap[right + 2], child)) {
        child++;
      }
      move(child, hole);
      hole = child;
    }
    siftUp(hole, heap[3 * size], heap[3 * size + 1], (int) heap[3 * size + 2]);
    return top;
  }

  private void siftUp(int from, long first, long second, int entry) {
    int hole = from;
    while (hole > 0 && before(first, second, entry, (hole - 1) / 2)) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    heap[3 * hole] = first;
    heap[3 * hole + 1] = second;
    heap[3 * hole + 2] = entry;
  }

  private void move(int from, int to) {
    heap[3 * to] = heap[3 * from];
    heap[3 * to + 1] = heap[3 * from + 1];
    heap[3 * to + 2] = heap[3 * from + 2];
  }

  private boolean before(long first, long second, int entry, int slot) {
    if (first != heap[3 * slot]) {
      return first < heap[3 * slot];
    }
    if (second != heap[3 * slot + 1]) {
      return second < heap[3 * slot + 1];
    }
    int other = (int) heap[3 * slot + 2];
    for (int i = 2; i < width; i++) {
      long a = keys[entry * width + i];
      long b = keys[other * width + i];
      if (a != b) {
        return a < b;
      }
    }
    return entry > other;
  }
}
