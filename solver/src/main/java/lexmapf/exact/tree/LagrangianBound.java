package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Pricer;
import lexmapf.exact.pricing.PricingResult;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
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
  private final List<SearchAgent> group;
  private final Master master;
  private final Pricer pricer;
  private final boolean memoised;
  private final int objectives;
  private final DualScale scale;
  private final PenaltyTable penalties;
  private final ConflictAvoidanceTable avoidance;
  private final List<Master.CutRow> charging = new ArrayList<>();
  private final @Nullable PricingResult[] results;
  private boolean foundPaths;

  LagrangianBound(
      SearchContext context,
      List<SearchAgent> group,
      Master master,
      Pricer pricer,
      boolean memoised) {
    this.group = group;
    this.master = master;
    this.pricer = pricer;
    this.memoised = memoised;
    objectives = context.objectives();
    scale = new DualScale(context, group);
    penalties = new PenaltyTable(context.vertexCount());
    avoidance = new ConflictAvoidanceTable(context.vertexCount());
    results = new PricingResult[group.size()];
  }

  /** Whether the last {@link #price} gave the master a new path. */
  boolean foundPaths() {
    return foundPaths;
  }

  /** A bound on the plans that these branches allow, in the first {@code depth} objectives. */
  Cost price(List<Branch> branches, List<WeightedPath> columns, int depth) {
    long[][] ceilings = setPenalties(depth);
    if (scale.adapt()) {
      Arrays.fill(results, null);
      ceilings = setPenalties(depth);
    }
    Path[] likeliest = likeliestPaths(columns);
    foundPaths = false;
    long[] total = new long[depth];
    for (int i = 0; i < group.size(); i++) {
      SearchAgent agent = group.get(i);
      long[] floor = ceilings[i];
      PricingResult last = results[i];
      if (last == null || !memoised || !last.rulesOutBelow(floor)) {
        floor = search(i, branches, floor, likeliest[i]).floor();
      }
      Cost lone = agent.loneCost();
      for (int k = 0; k < depth; k++) {
        total[k] = Math.addExact(total[k], floor[k] - scale.value() * lone.get(k));
      }
    }
    for (Master.CutRow limit : charging) {
      long[] amount = limit.penalty.amount();
      for (int k = 0; amount != null && k < depth; k++) {
        total[k] = Math.subtractExact(total[k], amount[k]);
      }
    }
    return roundUp(total);
  }

  private PricingResult search(
      int member, List<Branch> branches, long[] ceiling, @Nullable Path current) {
    SearchAgent agent = group.get(member);
    penalties.clear();
    for (Master.CutRow limit : charging) {
      limit.cut.charge(agent, penalties, limit.penalty);
    }
    Branch.layBans(branches, agent, penalties);
    if (current != null) {
      avoidance.remove(current);
    }
    PricingResult quote = pricer.quote(agent, penalties, scale.value(), ceiling, avoidance);
    Path path = quote.path();
    if (path != null) {
      foundPaths |= master.add(agent, path, avoidance.collisions(path));
    }
    if (current != null) {
      avoidance.add(current);
    }
    results[member] = quote;
    return quote;
  }

  /** Sets the penalties, and returns for each agent the price that a new path has to beat. */
  private long[][] setPenalties(int depth) {
    charging.clear();
    long[] zero = new long[objectives];
    for (Master.CutRow limit : master.cutRows()) {
      limit.penalty.lift();
      if (limit.row.isTight()) {
        long[] amount = new long[objectives];
        for (int k = 0; k < depth; k++) {
          amount[k] = scale.times(-limit.row.dual(k));
        }
        if (Arrays.compare(amount, zero) > 0) {
          limit.penalty.set(amount);
          charging.add(limit);
        }
      }
    }
    long[][] ceilings = new long[group.size()][objectives];
    for (int i = 0; i < ceilings.length; i++) {
      Cost lone = group.get(i).loneCost();
      Arrays.fill(ceilings[i], Pricer.BOTTOM);
      for (int k = 0; k < depth; k++) {
        ceilings[i][k] =
            scale.value() * lone.get(k) + scale.times(master.choice(group.get(i)).dual(k));
      }
    }
    return ceilings;
  }

  private Path[] likeliestPaths(List<WeightedPath> columns) {
    Path[] likeliest = new Path[group.size()];
    avoidance.clear();
    for (WeightedPath column : columns) {
      if (column.weight() > 0.49) {
        int member = group.indexOf(column.agent());
        if (likeliest[member] == null) {
          likeliest[member] = column.path();
          avoidance.add(column.path());
        }
      }
    }
    return likeliest;
  }

  /**
   * The least cost that is not below a scaled excess over the lone costs. Once an objective has
   * been rounded up, nothing is known of the later ones.
   */
  private Cost roundUp(long[] excess) {
    long[] units = new long[objectives];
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
