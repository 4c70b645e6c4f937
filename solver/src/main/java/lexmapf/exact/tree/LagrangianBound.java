package lexmapf.exact.tree;

import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.singleagent.SearchAgent;

/**
 * The lower bound that one round of pricing proves.
 *
 * <p>A collision-free plan pays a cut's penalty at most as often as its capacity allows. So for any
 * penalties that are not negative, it costs at least the agents' least prices less the sum of those
 * payments. The argument uses only addition and order, so it holds for vectors in lexicographic
 * order, and it is computed in whole numbers. Errors in the linear program can weaken the bound but
 * cannot make it wrong.
 */
final class LagrangianBound {
  private final Cost loneCost;
  private final long scale;

  /** The bound less the agents' lone costs, times the scale. */
  private final long[] excess;

  /** No path of the i-th agent may have a price below {@code floors[i]} under these duals. */
  LagrangianBound(List<SearchAgent> group, Cost loneCost, ScaledDuals duals, long[][] floors) {
    this.loneCost = loneCost;
    scale = duals.scale();
    excess = duals.refund.clone();
    for (int i = 0; i < floors.length; i++) {
      Cost lone = group.get(i).loneCost();
      for (int k = 0; k < excess.length; k++) {
        excess[k] = Math.addExact(excess[k], floors[i][k] - scale * lone.get(k));
      }
    }
  }

  /**
   * The least cost that is not below it. Once an objective has been rounded up, nothing is known of
   * the later ones.
   */
  Cost roundedUp() {
    long[] units = new long[loneCost.size()];
    for (int k = 0; k < excess.length; k++) {
      long whole = Math.addExact(-Math.floorDiv(-excess[k], scale), loneCost.get(k));
      units[k] = Math.max(0, whole);
      if (whole < 0 || excess[k] % scale != 0) {
        break;
      }
    }
    return Cost.of(units);
  }

  /** How far a cost lies above it in the first objectives, times the scale. */
  long[] gapTo(Cost limit, int objectives) {
    long[] gap = new long[objectives];
    for (int k = 0; k < objectives; k++) {
      long allowed = Math.multiplyExact(scale, limit.get(k) - loneCost.get(k));
      gap[k] = Math.subtractExact(allowed, excess[k]);
    }
    return gap;
  }
}
