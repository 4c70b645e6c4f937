package lexmapf.generate;

/** SplitMix64 (Steele, Lea and Flood, 2014), spelled out so that no JDK can change its numbers. */
final class SplitMix {
  private long state;

  /** A generator for one {@code purpose}, so that a map and a layer of one seed are unrelated. */
  SplitMix(String purpose, long seed) {
    state = mix(mix(seed) + purpose.hashCode());
  }

  /** Uniform from 0 to {@code bound - 1}, but for a bias below 2^-32. */
  int below(int bound) {
    state += 0x9E3779B97F4A7C15L;
    return (int) Long.remainderUnsigned(mix(state), bound);
  }

  void shuffle(int[] values) {
    for (int i = 0; i < values.length - 1; i++) {
      int other = i + below(values.length - i);
      int value = values[i];
      values[i] = values[other];
      values[other] = value;
    }
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
