package lexmapf.singleagent;

import java.util.Arrays;

/** A binary heap of pairs of numbers, least key first and then least tie. */
final class PairHeap {
  private long[] keys = new long[256];
  private long[] ties = new long[256];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void push(long key, long tie) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      ties = Arrays.copyOf(ties, 2 * size);
    }
    siftUp(size++, key, tie);
  }

  /** Removes the least pair, and returns its tie. */
  long pop() {
    long top = ties[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && isBefore(keys[child + 1], ties[child + 1], child)) {
        child++;
      }
      keys[hole] = keys[child];
      ties[hole] = ties[child];
      hole = child;
    }
    siftUp(hole, keys[size], ties[size]);
    return top;
  }

  private void siftUp(int from, long key, long tie) {
    int hole = from;
    while (hole > 0 && isBefore(key, tie, (hole - 1) >> 1)) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      ties[hole] = ties[parent];
      hole = parent;
    }
    keys[hole] = key;
    ties[hole] = tie;
  }

  private boolean isBefore(long key, long tie, int slot) {
    return key < keys[slot] || (key == keys[slot] && tie < ties[slot]);
  }
}
