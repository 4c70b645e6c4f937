package lexmapf.pareto.apex;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The number 1 + eps as an exact fraction. A denominator of zero makes it infinite. */
public final class ApproximationFactor {
  public static final ApproximationFactor ONE = new ApproximationFactor(1, 1);

  private static final int REPORTED_PLACES = 9;

  private final long numerator;
  private final long denominator;

  private ApproximationFactor(long numerator, long denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static ApproximationFactor onePlus(BigDecimal epsilon) {
    BigDecimal factor = BigDecimal.ONE.add(epsilon);
    return new ApproximationFactor(
        factor.unscaledValue().longValueExact(),
        BigInteger.TEN.pow(factor.scale()).longValueExact());
  }

  /** The least factor, and at least one, by which {@code cost} covers {@code apex}. */
  public static ApproximationFactor gap(long[] cost, long[] apex) {
    long numerator = 1;
    long denominator = 1;
    for (int k = 0; k < cost.length; k++) {
      if (productExceeds(cost[k], denominator, apex[k], numerator)) {
        numerator = cost[k];
        denominator = apex[k];
      }
    }
    return new ApproximationFactor(numerator, denominator);
  }

  /** Whether {@code cost} is at most this factor times {@code apex}, in every component. */
  public boolean covers(long[] cost, long[] apex) {
    for (int k = 0; k < cost.length; k++) {
      if (!covers(cost[k], apex[k])) {
        return false;
      }
    }
    return true;
  }

  public boolean covers(long cost, long apex) {
    return !productExceeds(cost, denominator, apex, numerator);
  }

  /** Writes the least vector that {@code cost} covers, which turns covering into dominance. */
  public void reach(long[] cost, long[] into) {
    for (int k = 0; k < cost.length; k++) {
      into[k] = scale(cost[k], denominator, numerator - 1, numerator);
    }
  }

  /** Writes the largest cost that covers {@code apex}. */
  public void limit(long[] apex, long[] into) {
    for (int k = 0; k < apex.length; k++) {
      into[k] = isFinite() ? scale(apex[k], numerator, 0, denominator) : Long.MAX_VALUE;
    }
  }

  /** (value * times + plus) / divisor, rounded down, and at most the largest long. */
  private static long scale(long value, long times, long plus, long divisor) {
    if ((value | times | plus) >>> 31 == 0) {
      return (value * times + plus) / divisor;
    }
    return BigInteger.valueOf(value)
        .multiply(BigInteger.valueOf(times))
        .add(BigInteger.valueOf(plus))
        .divide(BigInteger.valueOf(divisor))
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  public boolean exceeds(ApproximationFactor other) {
    return productExceeds(numerator, other.denominator, other.numerator, denominator);
  }

  public boolean isOne() {
    return numerator == denominator;
  }

  public boolean isFinite() {
    return denominator != 0;
  }

  /** The eps of a finite factor, rounded up so that it remains a valid bound. */
  public BigDecimal epsilon() {
    BigDecimal epsilon =
        BigDecimal.valueOf(numerator - denominator)
            .divide(BigDecimal.valueOf(denominator), REPORTED_PLACES, RoundingMode.CEILING)
            .stripTrailingZeros();
    return epsilon.scale() < 0 ? epsilon.setScale(0) : epsilon;
  }

  /** Whether a * b > c * d for non-negative numbers, in 128 bits where 63 may not do. */
  private static boolean productExceeds(long a, long b, long c, long d) {
    if ((a | b | c | d) >>> 31 == 0) {
      return a * b > c * d;
    }
    long left = Math.multiplyHigh(a, b);
    long right = Math.multiplyHigh(c, d);
    return left != right ? left > right : Long.compareUnsigned(a * b, c * d) > 0;
  }
}
