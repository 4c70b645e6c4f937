package lexmapf.pareto;

import java.util.List;

/**
 * Merges two pairs into one whose representative covers both apexes. Only the one with fewer
 * conflicts may be chosen (the conflict rule). Of two with as many, the one with the smaller gap is
 * (the slack rule).
 */
final class Merging {
  private Merging() {}

  /**
   * Whether the first cost represents the merged {@code apex} of two pairs that permit a merge.
   *
   * @param conflictOrder the first's conflicts less the second's
   */
  static boolean prefersFirst(long[] apex, long[] first, long[] second, int conflictOrder) {
    return conflictOrder != 0
        ? conflictOrder < 0
        : !Factor.gap(first, apex).exceeds(Factor.gap(second, apex));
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
        Pair<T> chosen = prefersFirst(apex, old.cost, newcomer.cost, order) ? old : newcomer;
        pairs.set(i, chosen.absorbing(apex));
        return i;
      }
    }
    pairs.add(newcomer);
    return pairs.size() - 1;
  }
}
