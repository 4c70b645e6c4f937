package lexmapf.pareto.dominance;

import java.util.Arrays;

/** Fronts of at most one component, each stored as its least number. This is BOA*'s check. */
final class ScalarFronts implements TruncatedFronts {
  /** Larger than any cost, when both are read as unsigned. */
  private static final long EMPTY = -1;

  private final int width;
  private long[] least = new long[0];
  private int used;

  ScalarFronts(int width) {
    this.width = width;
  }

  @Override
  public boolean dominates(int set, long[] vector) {
    return set < used && Long.compareUnsigned(least[set], number(vector)) <= 0;
  }

  @Override
  public void add(int set, long[] vector) {
    if (set >= least.length) {
      least = Arrays.copyOf(least, Capacity.atLeast(set + 1L));
    }
    while (used <= set) {
      least[used++] = EMPTY;
    }
    least[set] = number(vector);
  }

  @Override
  public void clear() {
    used = 0;
  }

  private long number(long[] vector) {
    return width == 0 ? 0 : vector[1];
  }
}
