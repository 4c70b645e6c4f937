package lexmapf.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import lexmapf.problem.Cost;

/**
 * How far from optimal a plan can be. The optimum lies between the bound and the plan's cost in
 * lexicographic order, so it shares the leading objectives in which those two agree, and in the
 * next it is at least the bound.
 *
 * @param provenObjectives how many leading objectives of the plan are optimal
 * @param relative (cost - bound) / cost in the next objective, rounded up; 0 if there is none
 */
public record Gap(int provenObjectives, BigDecimal relative) {
  private static final MathContext DIGITS = new MathContext(6, RoundingMode.UP);

  public static Gap between(Cost bound, Cost cost) {
    int k = sharedObjectives(bound, cost);
    if (k == cost.size()) {
      return new Gap(k, BigDecimal.ZERO);
    }
    BigDecimal excess = BigDecimal.valueOf(cost.get(k) - bound.get(k));
    return new Gap(k, excess.divide(BigDecimal.valueOf(cost.get(k)), DIGITS));
  }

  /** In how many leading objectives two costs agree. */
  public static int sharedObjectives(Cost a, Cost b) {
    int k = 0;
    while (k < a.size() && a.get(k) == b.get(k)) {
      k++;
    }
    return k;
  }

  /** Whether the gap in the first objective is at most {@code allowed}, without rounding. */
  static boolean isWithin(BigDecimal allowed, long firstBound, long firstCost) {
    BigDecimal excess = BigDecimal.valueOf(firstCost - firstBound);
    return excess.compareTo(allowed.multiply(BigDecimal.valueOf(firstCost))) <= 0;
  }
}
