package lexmapf.problem;

import java.math.BigDecimal;

/**
 * One entry of the cost vector. Costs are held as whole <em>units</em> of 10^-scale, so that
 * decimals add and tie exactly.
 */
public record Objective(String name, int scale) {

  /** The number that {@code units} stands for, without trailing zeros. */
  public BigDecimal value(long units) {
    BigDecimal value = BigDecimal.valueOf(units, scale).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}
