package lexmapf.pareto.dominance;

/** How far an array grows. */
public final class Capacity {
  private static final int LARGEST = Integer.MAX_VALUE - 8;

  private Capacity() {}

  public static int atLeast(long needed) {
    if (needed > LARGEST) {
      throw new OutOfMemoryError("a search table has reached the largest array size");
    }
    return (int) Math.min(LARGEST, needed + needed / 2 + 16);
  }
}
