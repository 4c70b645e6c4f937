package lexmapf.exact.tree;

import java.util.Arrays;
import java.util.List;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Pricer;
import lexmapf.exact.pricing.PricingResult;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * Turns the master's duals into penalties, prices every agent under them, and so gets new paths and
 * a lower bound.
 *
 * <p>A collision-free plan pays each cut's penalty at most once. So for any penalties that are not
 * negative, it costs at least the agents' least prices less the sum of the penalties. The argument
 * uses only addition and order, so it holds for vectors in lexicographic order, and it is computed
 * in whole numbers. Errors in the linear program can weaken the bound but cannot make it wrong.
 */
final class LagrangianBound {
  /** The bound gives up a unit of the last objective over this, to ignore gains from rounding. */
  private static final int MARGINS_PER_UNIT = 64;

  private final TreeSettings settings;
  private final List<SearchAgent> group;
  private final Master master;
  private final Pricer pricer;
  private final DualScale scale;
  private final PenaltyTable shared = new PenaltyTable();
  private final PenaltyTable own = new PenaltyTable();
  private final ConflictAvoidanceTable avoidance;
  private final @Nullable PricingResult[] results;
  private final @Nullable Path[] likelyPaths;
  private int changes;

  LagrangianBound(TreeSettings settings, List<SearchAgent> group, Master master) {
    this.settings = settings;
    this.group = group;
    this.master = master;
    pricer = settings.pricer();
    avoidance = settings.avoidance();
    scale = new DualScale(DropCost.largest(settings.context()), pricer.largestScale());
    results = new PricingResult[group.size()];
    likelyPaths = new Path[settings.context().agents().size()];
  }

  /** How many new paths and higher drop costs the last {@link #price} gave the master. */
  int changes() {
    return changes;
  }

  /** A bound on the plans that these branches allow, in the first {@code depth} objectives. */
  Cost price(List<Branch> branches, List<WeightedPath> support, int depth) {
    long[] total = setPenalties(depth);
    long[][] ceilings = ceilings(depth);
    if (scale.adapt()) {
      Arrays.fill(results, null);
      total = setPenalties(depth);
      ceilings = ceilings(depth);
    }
    noteLikelyPaths(support);
    changes = 0;
    for (int i = 0; i < group.size(); i++) {
      SearchAgent agent = group.get(i);
      long[] floor = ceilings[i];
      PricingResult last = results[i];
      int changesBefore = changes;
      if (last == null || !settings.memoised() || !last.rulesOutBelow(floor)) {
        floor = search(i, branches, floor).floor();
      }
      Master.Block block = master.of(agent);
      if (changes == changesBefore
          && block.choice().slack().value() > Tolerances.WHOLE
          && block.drop().raise()) {
        changes++;
      }
      for (int k = 0; k < depth; k++) {
        total[k] = Math.addExact(total[k], floor[k] - scale.value() * agent.loneCost().get(k));
      }
    }
    return roundUp(total);
  }

  private PricingResult search(int member, List<Branch> branches, long[] ceiling) {
    SearchAgent agent = group.get(member);
    own.clear();
    for (CutRow cutRow : master.of(agent).cutRows()) {
      if (cutRow.penalty.amount() != null) {
        cutRow.cut.charge(agent, own, cutRow.penalty);
      }
    }
    Branch.layBans(branches, agent, own);
    Path current = likelyPaths[agent.index()];
    if (current != null) {
      avoidance.remove(current);
    }
    PricingResult result = pricer.price(agent, shared, own, scale.value(), ceiling, avoidance);
    Path path = result.path();
    if (path != null && master.add(agent, path, avoidance.collisions(path))) {
      changes++;
    }
    if (current != null) {
      avoidance.add(current);
    }
    results[member] = result;
    return result;
  }

  /** Returns minus their sum. */
  private long[] setPenalties(int depth) {
    shared.clear();
    long[] zero = new long[depth];
    long[] total = new long[depth];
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
          total[k] = Math.subtractExact(total[k], amount[k]);
        }
      }
    }
    return total;
  }

  /** For each agent, the price that a new path has to beat. */
  private long[][] ceilings(int depth) {
    long[][] ceilings = new long[group.size()][depth];
    for (int i = 0; i < ceilings.length; i++) {
      SearchAgent agent = group.get(i);
      for (int k = 0; k < depth; k++) {
        long excess = scale.times(master.of(agent).choice().dual(k), k < depth - 1);
        ceilings[i][k] = scale.value() * agent.loneCost().get(k) + excess;
      }
      ceilings[i][depth - 1] -= scale.value() / MARGINS_PER_UNIT / group.size();
    }
    return ceilings;
  }

  private void noteLikelyPaths(List<WeightedPath> support) {
    avoidance.clear();
    Arrays.fill(likelyPaths, null);
    for (WeightedPath path : support) {
      if (path.weight() > Tolerances.HALF && likelyPaths[path.agent().index()] == null) {
        likelyPaths[path.agent().index()] = path.path();
        avoidance.add(path.path());
      }
    }
  }

  /**
   * The least cost that is not below a scaled excess over the lone costs. Once an objective has
   * been rounded up, nothing is known of the later ones.
   */
  private Cost roundUp(long[] excess) {
    long[] units = new long[settings.context().objectives()];
    for (int k = 0; k < excess.length; k++) {
      long whole = -Math.floorDiv(-excess[k], scale.value());
      for (SearchAgent agent : group) {
        whole = Math.addExact(whole, agent.loneCost().get(k));
      }
      units[k] = Math.max(0, whole);
      if (whole < 0 || excess[k] % scale.value() != 0) {
        break;
      }
    }
    return Cost.of(units);
  }
}
