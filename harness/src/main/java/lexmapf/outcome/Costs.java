package lexmapf.outcome;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Stored cost vectors, compared and written exactly. */
public final class Costs {
  private Costs() {}

  public static int compare(List<BigDecimal> one, List<BigDecimal> other) {
    return Arrays.compare(one.toArray(BigDecimal[]::new), other.toArray(BigDecimal[]::new));
  }

  public static List<String> texts(List<BigDecimal> cost) {
    return cost.stream().map(entry -> entry.stripTrailingZeros().toPlainString()).toList();
  }

  public static String text(List<BigDecimal> cost) {
    return "(" + String.join(", ", texts(cost)) + ")";
  }
}
