package lexmapf.pareto;

import java.util.List;

/**
 * Merges two pairs into one whose representative covers both apexes. Only the one with fewer
 * conflicts may be chosen (the conflict rule). Of two with as many, the one with the smaller gap is
 * (the slack rule).
 */
final class Merging {
  enum Choice {
    FIRST,
    SECOND,
    NEITHER
  }

  private Merging() {}

  /**
   * Whose cost may represent the merged {@code apex}.
   *
   * @param conflictOrder the first's conflicts less the second's
   */
  static Choice choose(Factor factor, long[] apex, long[] first, long[] second, int conflictOrder) {
    boolean firstMay = conflictOrder <= 0 && factor.covers(first, apex);
    boolean secondMay = conflictOrder >= 0 && factor.covers(second, apex);
    if (firstMay && secondMay) {
      return Factor.gap(first, apex).exceeds(Factor.gap(second, apex))
          ? Choice.SECOND
          : Choice.FIRST;
    }
    return firstMay ? Choice.FIRST : secondMay ? Choice.SECOND : Choice.NEITHER;
  }

  /**
   * Merges {@code newcomer} into the newest pair that permits it, or else appends it. Every pair
   * must cover its own apex, so a cost covers the merged apex if it covers the other's.
   *
   * @return the index of the pair that now stands for the newcomer
   */
  static <T> int mergeOrAppend(List<Pair<T>> pairs, Pair<T> newcomer, Factor factor) {
    for (int i = pairs.size() - 1; i >= 0; i--) {
      Pair<T> old = pairs.get(i);
      int order = old.conflicts - newcomer.conflicts;
      if ((order <= 0 && factor.covers(old.cost, newcomer.apex))
          || (order >= 0 && factor.covers(newcomer.cost, old.apex))) {
        long[] apex = Vectors.min(old.apex, newcomer.apex);
        Choice choice = choose(factor, apex, old.cost, newcomer.cost, order);
        pairs.set(i, (choice == Choice.FIRST ? old : newcomer).absorbing(apex));
        return i;
      }
    }
    pairs.add(newcomer);
    return pairs.size() - 1;
  }
}
