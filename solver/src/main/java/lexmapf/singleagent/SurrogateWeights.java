package lexmapf.singleagent;

import java.math.BigInteger;
import lexmapf.problem.Graph;
import lexmapf.search.Route;

/**
 * Weights that fit the objectives up to time into one word, however late time comes.
 *
 * <p>Exact packing leaves room for the cost of a whole path in each objective. But paths that
 * compete differ by a few steps, so here one unit of an objective outweighs only some dozens of
 * usual steps in the next. Objectives that do not fit even so are left out, and the last term then
 * counts steps, so that none is free.
 */
final class SurrogateWeights {
  /** How many usual steps of the next term a unit is worth, at least and at most. */
  private static final int LEAST_RATIO = 32;

  private static final int LARGEST_RATIO = 1024;
  private static final int SPARE_STEPS = 4096;

  private final Graph arcs;
  private final long[] weights;
  private final int perStep;

  private SurrogateWeights(Graph arcs, long[] weights, int perStep) {
    this.arcs = arcs;
    this.weights = weights;
    this.perStep = perStep;
  }

  /** As many objectives as fit, and then the largest ratio. */
  static SurrogateWeights fitting(SearchContext context) {
    Graph arcs = context.states().arcs();
    int free = freeObjectives(arcs);
    long[] dearest = new long[Math.min(free + 1, arcs.objectives())];
    long[] grains = new long[dearest.length];
    for (int k = 0; k < dearest.length; k++) {
      for (int row = 0; row < arcs.costRowCount(); row++) {
        long cost = arcs.rowCost(row, k);
        dearest[k] = Math.max(dearest[k], cost);
        if (cost > 0 && (grains[k] == 0 || cost % grains[k] != 0)) {
          grains[k] = BigInteger.valueOf(cost).gcd(BigInteger.valueOf(grains[k])).longValue();
        }
      }
    }
    double limit = 0x1p62 / ((double) longestPath(arcs) + arcs.vertexCount());
    for (int count = dearest.length; count > 0; count--) {
      int perStep = count > free ? 0 : 1;
      for (int ratio = LARGEST_RATIO; ratio >= LEAST_RATIO; ratio = ratio * 7 / 8) {
        long[] weights = new long[count];
        double usual = perStep;
        double step = perStep;
        for (int k = count - 1; k >= 0; k--) {
          double weight = grains[k] == 0 ? 0 : Math.max(1, Math.ceil(ratio * usual / grains[k]));
          weights[k] = (long) weight;
          usual = Math.max(usual, weight * context.usualStep(k));
          step += weight * dearest[k];
        }
        if (step <= limit) {
          return new SurrogateWeights(arcs, weights, perStep);
        }
      }
    }
    return new SurrogateWeights(arcs, new long[0], 1);
  }

  /** In how many of the first objectives some step costs nothing. */
  private static int freeObjectives(Graph arcs) {
    int most = 0;
    for (int arc = 0; arc < arcs.edgeCount(); arc++) {
      int k = 0;
      while (k < arcs.objectives() && arcs.cost(arc, k) == 0) {
        k++;
      }
      most = Math.max(most, k);
    }
    return most;
  }

  private static int longestPath(Graph arcs) {
    return 2 * arcs.vertexCount() + SPARE_STEPS;
  }

  int longestPath() {
    return longestPath(arcs);
  }

  int levels() {
    return weights.length + perStep;
  }

  long weight(int objective) {
    return weights[objective];
  }

  long[] byRow() {
    long[] byRow = new long[arcs.costRowCount()];
    for (int row = 0; row < byRow.length; row++) {
      byRow[row] = perStep;
      for (int k = 0; k < weights.length; k++) {
        byRow[row] += weights[k] * arcs.rowCost(row, k);
      }
    }
    return byRow;
  }

  long of(Route route) {
    long sum = (long) perStep * route.path().end();
    for (int k = 0; k < weights.length; k++) {
      long most = Long.MAX_VALUE / Math.max(1, weights[k]);
      sum = LeadingCosts.plus(sum, weights[k] * Math.min(most, route.cost().get(k)));
    }
    return sum;
  }
}
