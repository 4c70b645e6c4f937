package lexmapf.pareto.dominance;

/**
 * Numbered sets of vectors without their first component, for dominance checks on vectors that
 * arrive in lexicographic order. A set is empty until something is added to it.
 */
public sealed interface TruncatedFronts permits ScalarFronts, SortedFronts {

  /** Sets that keep components 1 to {@code width} of each vector. */
  static TruncatedFronts ofWidth(int width) {
    return width <= 1 ? new ScalarFronts(width) : new SortedFronts(width);
  }

  /** Whether some member of the set is no larger than the truncated vector. */
  boolean dominates(int set, long[] vector);

  /** Adds a vector that the set does not dominate. */
  void add(int set, long[] vector);

  /** Empties all sets. */
  void clear();
}
