package lexmapf.pareto.apex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.dominance.Capacity;
import lexmapf.pareto.dominance.Vectors;

/**
 * Pairs that merge as they arrive, where one representative can cover both apexes. Only the one
 * with fewer conflicts may be chosen (the conflict rule). Of two with as many, the one with the
 * smaller gap is (the slack rule).
 *
 * <p>Every pair covers its own apex, so a cost covers the merged apex if it covers the other's.
 */
public final class MergedPairs<T> {
  private final int objectives;
  private final ApproximationFactor factor;
  private final List<ApexPathPair<T>> pairs = new ArrayList<>();

  /** For each pair, the least vector that it covers, its apex and its conflicts. */
  private long[] rows = new long[0];

  private final int width;
  private final long[] reach;

  public MergedPairs(int objectives, ApproximationFactor factor) {
    this.objectives = objectives;
    this.factor = factor;
    width = 2 * objectives + 1;
    reach = new long[objectives];
  }

  public List<ApexPathPair<T>> pairs() {
    return pairs;
  }

  public ApexPathPair<T> get(int index) {
    return pairs.get(index);
  }

  /**
   * Merges {@code newcomer} into the newest pair that permits it, or else appends it.
   *
   * @return the index of the pair that now stands for the newcomer
   */
  public int add(ApexPathPair<T> newcomer) {
    factor.reach(newcomer.cost, reach);
    int index = partner(newcomer.apex, newcomer.conflicts);
    if (index < 0) {
      index = pairs.size();
      pairs.add(newcomer);
      if ((index + 1L) * width > rows.length) {
        rows = Arrays.copyOf(rows, Capacity.atLeast((index + 1L) * width));
      }
      represent(index, newcomer);
      return index;
    }
    ApexPathPair<T> old = pairs.get(index);
    long[] apex = Vectors.min(old.apex, newcomer.apex);
    if (old.conflicts != newcomer.conflicts
        ? old.conflicts < newcomer.conflicts
        : !ApproximationFactor.gap(old.cost, apex)
            .exceeds(ApproximationFactor.gap(newcomer.cost, apex))) {
      lower(index, apex);
    } else {
      represent(index, newcomer.absorbing(apex));
    }
    return index;
  }

  /** Has the newest pair with no more conflicts that covers {@code apex} absorb it. One must. */
  public void absorb(long[] apex, long conflicts) {
    int index = pairs.size() - 1;
    for (int row = index * width; !covers(row, apex, conflicts); row -= width) {
      index--;
    }
    lower(index, apex);
  }

  /** The last two components rule out most rows, and are quicker to test outside a loop. */
  private int partner(long[] apex, long conflicts) {
    long[] table = rows;
    int apexes = objectives;
    int a = objectives - 1;
    int b = Math.max(0, a - 1);
    long apexA = apex[a];
    long apexB = apex[b];
    long reachA = reach[a];
    long reachB = reach[b];
    for (int row = (pairs.size() - 1) * width; row >= 0; row -= width) {
      long oldSigns = (apexA - table[row + a]) | (apexB - table[row + b]);
      long newSigns = (table[row + apexes + a] - reachA) | (table[row + apexes + b] - reachB);
      if ((oldSigns & newSigns) >= 0 && mayMerge(row, apex, conflicts)) {
        return row / width;
      }
    }
    return -1;
  }

  // No difference overflows, and one test a row is faster than a branch for each number.

  private boolean covers(int row, long[] apex, long conflicts) {
    long signs = conflicts - rows[row + width - 1];
    for (int k = 0; k < objectives; k++) {
      signs |= apex[k] - rows[row + k];
    }
    return signs >= 0;
  }

  private boolean mayMerge(int row, long[] apex, long conflicts) {
    long oldSigns = conflicts - rows[row + width - 1];
    long newSigns = -oldSigns;
    for (int k = 0; k < objectives; k++) {
      oldSigns |= apex[k] - rows[row + k];
      newSigns |= rows[row + objectives + k] - reach[k];
    }
    return (oldSigns & newSigns) >= 0;
  }

  private void represent(int index, ApexPathPair<T> pair) {
    pairs.set(index, pair);
    int row = index * width;
    for (int k = 0; k < objectives; k++) {
      rows[row + k] = reach[k];
      rows[row + objectives + k] = pair.apex[k];
    }
    rows[row + width - 1] = pair.conflicts;
  }

  private void lower(int index, long[] apex) {
    int at = index * width + objectives;
    boolean lowered = false;
    for (int k = 0; k < objectives; k++) {
      if (apex[k] < rows[at + k]) {
        rows[at + k] = apex[k];
        lowered = true;
      }
    }
    if (lowered) {
      pairs.set(index, pairs.get(index).absorbing(apex));
    }
  }
}
