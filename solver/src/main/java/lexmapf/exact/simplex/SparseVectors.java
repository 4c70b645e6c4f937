package lexmapf.exact.simplex;

import java.util.Arrays;

/** A growing list of sparse vectors, stored one after another. */
final class SparseVectors {
  private int[] starts = new int[65];
  private int[] indices = new int[256];
  private double[] values = new double[256];
  private int count;
  private int entries;

  void clear() {
    count = 0;
    entries = 0;
  }

  int count() {
    return count;
  }

  int entries() {
    return entries;
  }

  /** Adds an entry to the vector that the next {@link #close} ends. */
  void put(int index, double value) {
    if (entries == indices.length) {
      indices = Arrays.copyOf(indices, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    indices[entries] = index;
    values[entries++] = value;
  }

  /** The same for the entries of a dense vector, each times a factor. */
  void putAll(Support support, double[] dense, double factor) {
    for (int i = 0; i < support.count; i++) {
      put(support.indices[i], factor * dense[support.indices[i]]);
    }
  }

  void close() {
    if (++count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
    }
    starts[count] = entries;
  }

  int start(int vector) {
    return starts[vector];
  }

  int index(int entry) {
    return indices[entry];
  }

  double value(int entry) {
    return values[entry];
  }

  double dot(int vector, double[] dense) {
    double sum = 0;
    for (int entry = starts[vector], end = starts[vector + 1]; entry < end; entry++) {
      sum += values[entry] * dense[indices[entry]];
    }
    return sum;
  }

  void subtractFrom(double[] dense, int vector, double factor) {
    for (int entry = starts[vector], end = starts[vector + 1]; entry < end; entry++) {
      dense[indices[entry]] -= factor * values[entry];
    }
  }

  /**
   * Becomes the transpose of {@code source}, with {@code size} vectors.
   *
   * @param vectorOf the vector here for each index there
   * @param indexOf the index here for each vector there
   */
  void transpose(SparseVectors source, int size, int[] vectorOf, int[] indexOf) {
    count = size;
    entries = source.entries;
    starts = starts.length < size + 2 ? new int[2 * size + 2] : starts;
    if (indices.length < entries) {
      indices = new int[2 * entries];
      values = new double[2 * entries];
    }
    Arrays.fill(starts, 0, size + 2, 0);
    for (int entry = 0; entry < entries; entry++) {
      starts[vectorOf[source.indices[entry]] + 2]++;
    }
    for (int vector = 0; vector < size; vector++) {
      starts[vector + 2] += starts[vector + 1];
    }
    for (int vector = 0; vector < source.count; vector++) {
      for (int entry = source.starts[vector]; entry < source.starts[vector + 1]; entry++) {
        int slot = starts[vectorOf[source.indices[entry]] + 1]++;
        indices[slot] = indexOf[vector];
        values[slot] = source.values[entry];
      }
    }
  }
}
