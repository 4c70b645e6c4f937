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
public record DecidedCell(CellResult result, Detail detail, @Nullable BigDecimal lowerBound) {
  public CellLabel label() {
    return result.label();
  }

  public @Nullable Verdict verdict() {
    return result.verdict();
  }

  /** See {@link CellResult#incomplete}. */
  public boolean incomplete() {
    return result.incomplete();
  }

  /** Whether a run under the time limit has or may have a plan, whose cost is not known. */
  public boolean costUnknown() {
    return cost() == null && (verdict() == null || Measure.SUCCESS.achieved(result));
  }

  /** The plan's first cost over the bound. Null without either, or if the bound is 0. */
  public @Nullable Double suboptimality() {
    List<BigDecimal> cost = cost();
    return cost == null || lowerBound == null || lowerBound.signum() == 0
        ? null
        : cost.get(0).doubleValue() / lowerBound.doubleValue();
  }

  /** Of the plan that a run under the time limit returns. Null without one, or if it is unknown. */
  public @Nullable List<BigDecimal> cost() {
    return Measure.SUCCESS.achieved(result) && Measure.COMPLETION.known(result)
        ? detail.costAtLimit()
        : null;
  }
}
