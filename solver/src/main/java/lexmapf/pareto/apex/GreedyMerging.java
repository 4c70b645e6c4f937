package lexmapf.pareto.apex;

import java.util.ArrayList;
import java.util.List;
import lexmapf.search.Deadline;

/**
 * Cuts a set of pairs down to k: again and again, the two with the least gap of one's cost over the
 * other's apex become one. Among equal gaps, the pair with the most conflicts goes.
 */
public final class GreedyMerging<T> {
  private final List<ApexPathPair<T>> pairs;
  private final Deadline deadline;

  /** The indices of the pairs that are left, in order. */
  private final int[] alive;

  private int size;

  /** For each pair, the other whose cost has the least gap over its apex, and that gap. */
  private final int[] absorber;

  private final ApproximationFactor[] gap;

  private GreedyMerging(List<ApexPathPair<T>> pairs, Deadline deadline) {
    this.pairs = new ArrayList<>(pairs);
    this.deadline = deadline;
    size = pairs.size();
    alive = new int[size];
    absorber = new int[size];
    gap = new ApproximationFactor[size];
    for (int i = 0; i < size; i++) {
      alive[i] = i;
    }
  }

  /** At most {@code k} of the pairs, in their old order, with the others' apexes absorbed. */
  public static <T> List<ApexPathPair<T>> shrink(
      List<ApexPathPair<T>> pairs, int k, Deadline deadline) {
    return pairs.size() <= k ? pairs : new GreedyMerging<>(pairs, deadline).to(k);
  }

  private List<ApexPathPair<T>> to(int k) {
    for (int y = 0; y < size; y++) {
      findAbsorber(y);
    }
    while (size > k) {
      int y = removeCheapest();
      int x = absorber[y];
      pairs.set(x, pairs.get(x).absorbing(pairs.get(y).apex));
      for (int i = 0; i < size && size > k; i++) {
        if (alive[i] == x || absorber[alive[i]] == y) {
          findAbsorber(alive[i]);
        }
      }
    }
    List<ApexPathPair<T>> left = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      left.add(pairs.get(alive[i]));
    }
    return left;
  }

  private int removeCheapest() {
    int at = 0;
    for (int i = 1; i < size; i++) {
      int y = alive[i];
      int best = alive[at];
      if (gap[best].exceeds(gap[y])
          || (!gap[y].exceeds(gap[best]) && pairs.get(y).conflicts >= pairs.get(best).conflicts)) {
        at = i;
      }
    }
    int removed = alive[at];
    System.arraycopy(alive, at + 1, alive, at, --size - at);
    return removed;
  }

  private void findAbsorber(int y) {
    long[] apex = pairs.get(y).apex;
    int best = alive[alive[0] == y ? 1 : 0];
    ApproximationFactor least = ApproximationFactor.gap(pairs.get(best).cost, apex);
    for (int i = 0; i < size; i++) {
      deadline.tick();
      int x = alive[i];
      if (x != y && least.covers(pairs.get(x).cost, apex)) {
        ApproximationFactor candidate = ApproximationFactor.gap(pairs.get(x).cost, apex);
        if (least.exceeds(candidate)) {
          least = candidate;
          best = x;
        }
      }
    }
    absorber[y] = best;
    gap[y] = least;
  }
}
