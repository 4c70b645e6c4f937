package lexmapf.grid;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * A cell with its verdict and the detail of the attempt behind it. Unknown cells have neither.
 *
 * @param lowerBound the best that is known for the instance's first cost, if anyone has a plan
 */
public record DecidedCell(
    CellLabel label,
    int attempts,
    @Nullable Verdict verdict,
    Detail detail,
    @Nullable BigDecimal lowerBound) {

  /** The plan's first cost over the bound. Null without either, or if the bound is 0. */
  public @Nullable Double suboptimality() {
    List<BigDecimal> cost = cost();
    return cost == null || lowerBound == null || lowerBound.signum() == 0
        ? null
        : cost.get(0).doubleValue() / lowerBound.doubleValue();
  }

  /** Of the best plan that it is known to have held by the time limit. */
  public @Nullable List<BigDecimal> cost() {
    return verdict != null && verdict.success() ? detail.costAtLimit() : null;
  }
}
