package lexmapf.pareto.dominance;

import java.util.Arrays;

/**
 * Numbered sets of cost vectors that arrive in lexicographic order, in which a vector does not
 * dominate its equal. Each waits outside its set until a larger one arrives.
 */
public final class StrictFronts {
  private final TruncatedFronts fronts;
  private final long[] latest;

  /** The sets that {@link #latest} has yet to join. */
  private int[] waiting = new int[64];

  private int waitingCount;

  public StrictFronts(int objectives) {
    fronts = TruncatedFronts.ofWidth(objectives - 1);
    latest = new long[objectives];
  }

  public void clear() {
    fronts.clear();
    waitingCount = 0;
  }

  /** Moves on to the vector with which {@code numbers} begin. */
  public void advanceTo(long[] numbers) {
    if (Arrays.equals(latest, 0, latest.length, numbers, 0, latest.length)) {
      return;
    }
    while (waitingCount > 0) {
      int set = waiting[--waitingCount];
      if (!fronts.dominates(set, latest)) {
        fronts.add(set, latest);
      }
    }
    System.arraycopy(numbers, 0, latest, 0, latest.length);
  }

  /** Adds the vector last moved on to. */
  public void addLatest(int set) {
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, Capacity.atLeast(waitingCount + 1L));
    }
    waiting[waitingCount++] = set;
  }

  /** Whether a member before the latest vector dominates this one, which is not before it. */
  public boolean dominates(int set, long[] numbers) {
    return fronts.dominates(set, numbers);
  }
}
