package lexmapf.exact.simplex;

/** The places at which a dense vector is not zero, rounding errors aside. */
final class Support {
  private static final long ZERO_BITS = Double.doubleToLongBits(Tolerances.ZERO);

  int[] indices = {};
  int count;

  /** It has no branch, since a processor would guess wrong at about every fourth entry. */
  void find(double[] vector, int size) {
    int[] found = indices.length <= size ? new int[2 * size + 1] : indices;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      found[kept] = i;
      long magnitude = Double.doubleToRawLongBits(vector[i]) & Long.MAX_VALUE;
      kept += (int) ((ZERO_BITS - magnitude) >>> (Long.SIZE - 1));
    }
    indices = found;
    count = kept;
  }
}
