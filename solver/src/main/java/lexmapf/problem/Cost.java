package lexmapf.problem;

import java.util.Arrays;

/** A cost vector in each objective's units, ordered lexicographically. Sums never wrap. */
public final class Cost implements Comparable<Cost> {
  private final long[] units;

  private Cost(long[] units) {
    this.units = units;
  }

  public static Cost of(long... units) {
    return new Cost(units.clone());
  }

  public static Cost zero(int objectives) {
    return new Cost(new long[objectives]);
  }

  public int size() {
    return units.length;
  }

  public long get(int objective) {
    return units[objective];
  }

  public long[] toArray() {
    return units.clone();
  }

  public Cost plus(Cost other) {
    long[] sum = new long[units.length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = Math.addExact(units[k], other.units[k]);
    }
    return new Cost(sum);
  }

  public Cost minus(Cost other) {
    long[] difference = new long[units.length];
    for (int k = 0; k < difference.length; k++) {
      difference[k] = Math.subtractExact(units[k], other.units[k]);
    }
    return new Cost(difference);
  }

  /** Each objective times its own factor. */
  public Cost times(long[] factors) {
    long[] product = new long[units.length];
    for (int k = 0; k < product.length; k++) {
      product[k] = Math.multiplyExact(units[k], factors[k]);
    }
    return new Cost(product);
  }

  @Override
  public int compareTo(Cost other) {
    return Arrays.compare(units, other.units);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cost cost && Arrays.equals(units, cost.units);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(units);
  }

  @Override
  public String toString() {
    return Arrays.toString(units);
  }
}
