package lexmapf.exact.tree;

import java.util.Arrays;
import java.util.List;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.singleagent.SearchAgent;

/**
 * The master's duals as whole numbers, times a common scale. Those of the cuts become penalties,
 * and those of the agents become the prices that a new path has to beat.
 */
final class ScaledDuals {
  /** The bound gives up a unit of the last objective over this, to ignore gains from rounding. */
  private static final int MARGINS_PER_UNIT = 64;

  /** The penalties that all agents pay alike. */
  final PenaltyTable shared = new PenaltyTable();

  /** Minus the sum of all penalties, each times its cut's capacity. */
  long[] refund = {};

  /** For each agent of the group, the price that a new path has to beat. */
  long[][] ceilings = {};

  private final List<SearchAgent> group;
  private final Master master;
  private final DualScale scale;

  ScaledDuals(TreeSettings settings, List<SearchAgent> group, Master master) {
    this.group = group;
    this.master = master;
    scale = DualScale.of(settings);
  }

  long scale() {
    return scale.value();
  }

  /** Reads the duals of so many objectives, and says whether the scale had to change for them. */
  boolean load(int depth) {
    setPenalties(depth);
    setCeilings(depth);
    boolean rescaled = scale.adapt();
    if (rescaled) {
      setPenalties(depth);
      setCeilings(depth);
    }
    return rescaled;
  }

  /** Lays the penalties that are on this agent in particular. */
  void charge(SearchAgent agent, PenaltyTable own) {
    for (CutRow cutRow : master.of(agent).cutRows()) {
      if (cutRow.penalty.amount() != null) {
        cutRow.cut.charge(agent, own, cutRow.penalty);
      }
    }
  }

  private void setPenalties(int depth) {
    shared.clear();
    long[] zero = new long[depth];
    refund = new long[depth];
    for (CutRow cutRow : master.cutRows()) {
      cutRow.penalty.lift();
      long[] amount = cutRow.row.isTight() ? new long[depth] : zero;
      for (int k = 0; k < depth && cutRow.row.isTight(); k++) {
        amount[k] = scale.times(-cutRow.row.dual(k), k < depth - 1);
      }
      if (Arrays.compare(amount, zero) > 0) {
        cutRow.penalty.set(amount);
        if (cutRow.agents.isEmpty()) {
          cutRow.cut.charge(group.get(0), shared, cutRow.penalty);
        }
        for (int k = 0; k < depth; k++) {
          refund[k] = Math.subtractExact(refund[k], cutRow.cut.capacity() * amount[k]);
        }
      }
    }
  }

  private void setCeilings(int depth) {
    ceilings = new long[group.size()][depth];
    for (int i = 0; i < ceilings.length; i++) {
      SearchAgent agent = group.get(i);
      for (int k = 0; k < depth; k++) {
        long excess = scale.times(master.of(agent).choice().dual(k), k < depth - 1);
        ceilings[i][k] = scale.value() * agent.loneCost().get(k) + excess;
      }
      ceilings[i][depth - 1] -= scale.value() / MARGINS_PER_UNIT / group.size();
    }
  }
}
