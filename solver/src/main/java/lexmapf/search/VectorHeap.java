package lexmapf.search;

import java.util.Arrays;

/**
 * An open list of numbered entries, each with a key of several words, popped in lexicographic order
 * of the keys. Among equal keys the newest comes first, which makes a search dive across ties. Keys
 * stay readable until {@link #clear}.
 */
public final class VectorHeap {
  private final int width;
  private long[] keys;
  private int entries;

  /** The heap of entries, with each one's first word beside it to spare most look-ups. */
  private int[] heap = new int[256];

  private long[] lead = new long[256];
  private int size;

  public VectorHeap(int width) {
    this.width = width;
    keys = new long[256 * width];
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
      keys = Arrays.copyOf(keys, 2 * keys.length);
    }
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
      lead = Arrays.copyOf(lead, 2 * size);
    }
    int entry = entries++;
    System.arraycopy(key, 0, keys, entry * width, width);
    siftUp(size++, entry, key[0]);
    return entry;
  }

  public int pop() {
    int top = heap[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && before(heap[child + 1], lead[child + 1], child)) {
        child++;
      }
      heap[hole] = heap[child];
      lead[hole] = lead[child];
      hole = child;
    }
    siftUp(hole, heap[size], lead[size]);
    return top;
  }

  private void siftUp(int from, int entry, long first) {
    int hole = from;
    while (hole > 0 && before(entry, first, (hole - 1) / 2)) {
      int parent = (hole - 1) / 2;
      heap[hole] = heap[parent];
      lead[hole] = lead[parent];
      hole = parent;
    }
    heap[hole] = entry;
    lead[hole] = first;
  }

  private boolean before(int entry, long first, int position) {
    if (first != lead[position]) {
      return first < lead[position];
    }
    int other = heap[position];
    for (int i = 1; i < width; i++) {
      long a = keys[entry * width + i];
      long b = keys[other * width + i];
      if (a != b) {
        return a < b;
      }
    }
    return entry > other;
  }
}
