package lexmapf.exact.tree;

import java.math.BigInteger;
import lexmapf.exact.simplex.Tolerances;

/**
 * The common denominator by which duals become whole numbers. Duals are fractions with small
 * denominators, and a bound is tight in every objective only if they are recovered exactly. One
 * that is not is merely rounded, which weakens the bound and leaves it valid.
 */
final class DualScale {
  /**
   * Numbers with many divisors. The first that fits is the scale, unless the duals need another.
   */
  private static final long[] USUAL = {720_720, 27_720, 840, 60, 12, 1};

  private static final long LARGEST_DENOMINATOR = 100_000;

  /** Scaled amounts stay below this, which leaves room to sum them. */
  private static final long LARGEST_AMOUNT = 1L << 53;

  private final long largest;
  private final long usual;
  private long value;
  private long wanted;

  /** No dual is expected to be above {@code largestDual}, and no scale may pass {@code most}. */
  DualScale(double largestDual, long most) {
    largest = Math.max(1, Math.min(most, (long) (LARGEST_AMOUNT / largestDual)));
    int choice = 0;
    while (USUAL[choice] > largest) {
      choice++;
    }
    usual = USUAL[choice];
    value = usual;
    wanted = usual;
  }

  static DualScale of(TreeSettings settings) {
    return new DualScale(DropCost.largest(settings.context()), settings.pricer().largestScale());
  }

  /** Whether the costs leave room for the finest of the usual scales. */
  boolean isFinest() {
    return usual == USUAL[0];
  }

  long value() {
    return value;
  }

  /**
   * The dual times the scale, rounded. If it should be {@code exact}, the scale may adapt to it.
   */
  long times(double dual, boolean exact) {
    long denominator = exact ? denominator(dual) : 0;
    if (denominator > 0) {
      if (wanted % denominator != 0) {
        long missing =
            denominator
                / BigInteger.valueOf(wanted).gcd(BigInteger.valueOf(denominator)).longValue();
        wanted = wanted <= largest / missing ? wanted * missing : wanted;
      }
      if (value % denominator == 0 && Math.abs(dual * value) < LARGEST_AMOUNT) {
        return Math.round(dual * denominator) * (value / denominator);
      }
    }
    return Math.max(-LARGEST_AMOUNT, Math.min(LARGEST_AMOUNT, Math.round(dual * value)));
  }

  /** Changes the scale if the duals since the last call need it, and says whether it did. */
  boolean adapt() {
    boolean changed = value % wanted != 0;
    value = changed ? wanted : value;
    wanted = usual;
    return changed;
  }

  /** The denominator of the simplest fraction that is near, by continued fractions, or else 0. */
  private static long denominator(double number) {
    double rest = number - Math.floor(number);
    double near = Tolerances.FRACTION * (100 + Math.abs(number));
    long earlier = 0;
    long denominator = 1;
    while (Math.abs(number * denominator - Math.rint(number * denominator)) > near * denominator) {
      rest = 1 / rest;
      double whole = Math.floor(rest);
      if (whole * denominator > LARGEST_DENOMINATOR) {
        return 0;
      }
      rest -= whole;
      long next = ((long) whole) * denominator + earlier;
      earlier = denominator;
      denominator = next;
    }
    return denominator;
  }
}
