package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;

/**
 * An optimum of the restricted master problem. It is in floating point, so it guides the search and
 * never prunes it.
 */
final class MasterSolution {
  private final List<WeightedPath> support;
  private final Cost loneCost;
  private final double[] excess;
  private final boolean dropsAgents;

  /** {@code excess} is the value above the agents' lone costs, in each objective of the stage. */
  MasterSolution(List<WeightedPath> support, Cost loneCost, double[] excess, boolean dropsAgents) {
    this.support = support;
    this.loneCost = loneCost;
    this.excess = excess;
    this.dropsAgents = dropsAgents;
  }

  /** The paths of positive weight. An agent's weights sum to less than 1 if it is dropped. */
  List<WeightedPath> support() {
    return support;
  }

  boolean dropsAgents() {
    return dropsAgents;
  }

  int objectives() {
    return excess.length;
  }

  /** How many objectives of its value are whole numbers, from the first on. */
  int wholeObjectives() {
    int k = 0;
    while (k < excess.length && Math.abs(Math.IEEEremainder(excess[k], 1)) < Tolerances.WHOLE) {
      k++;
    }
    return k;
  }

  /** The first objective whose value is not whole, or else the last. */
  int openObjective() {
    return Math.min(excess.length - 1, wholeObjectives());
  }

  /** Its value above the agents' lone costs. */
  double excess(int objective) {
    return excess[objective];
  }

  /** Its value rounded up, beyond which pricing alone cannot raise the node's bound. */
  Cost attainable() {
    long[] units = new long[loneCost.size()];
    for (int k = 0; k < Math.min(excess.length, wholeObjectives() + 1); k++) {
      units[k] = loneCost.get(k) + (long) Math.ceil(excess[k] - Tolerances.WHOLE);
    }
    return Cost.of(units);
  }

  boolean reaches(Cost bound, int objective) {
    long above = bound.get(objective) - loneCost.get(objective);
    return excess[objective] > (double) above - Tolerances.WHOLE;
  }
}
