package lexmapf.pareto.dominance;

/** Componentwise arithmetic on cost vectors. Results may share an argument's array. */
public final class Vectors {
  private Vectors() {}

  /** Whether no component of {@code a} is larger than that of {@code b}. */
  public static boolean noWorse(long[] a, long[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }

  public static long[] min(long[] a, long[] b) {
    if (noWorse(a, b)) {
      return a;
    }
    long[] least = new long[a.length];
    for (int k = 0; k < a.length; k++) {
      least[k] = Math.min(a[k], b[k]);
    }
    return least;
  }

  public static long[] sum(long[] a, long[] b) {
    long[] sum = new long[a.length];
    for (int k = 0; k < a.length; k++) {
      sum[k] = Math.addExact(a[k], b[k]);
    }
    return sum;
  }
}
