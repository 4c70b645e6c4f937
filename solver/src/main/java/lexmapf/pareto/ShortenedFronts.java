package lexmapf.pareto;

/**
 * Numbered sets of vectors without their first component, for dominance checks on vectors that
 * arrive in lexicographic order. A set is empty until something is added to it.
 */
sealed interface ShortenedFronts permits LeastNumbers, SortedRows {

  /** Sets that keep components 1 to {@code width} of each vector. */
  static ShortenedFronts ofWidth(int width) {
    return width <= 1 ? new LeastNumbers(width) : new SortedRows(width);
  }

  /** Whether some member of the set is no larger than the shortened vector. */
  boolean dominates(int set, long[] vector);

  /** Adds a vector that the set does not dominate. */
  void add(int set, long[] vector);

  /** Empties all sets. */
  void clear();
}
