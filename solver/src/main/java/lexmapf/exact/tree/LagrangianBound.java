package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.PricingResult;
import lexmapf.exact.pricing.Tube;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * Prices the agents under the master's duals, and so gets new paths and a lower bound.
 *
 * <p>A collision-free plan pays each cut's penalty at most once. So for any penalties that are not
 * negative, it costs at least the agents' least prices less the sum of the penalties. The argument
 * uses only addition and order, so it holds for vectors in lexicographic order, and it is computed
 * in whole numbers. Errors in the linear program can weaken the bound but cannot make it wrong.
 */
final class LagrangianBound {
  /** With partial pricing, an agent whose last search found nothing may sit out so many rounds. */
  private static final int LONGEST_REST = 8;

  /** Up to this size it sits out one round only, since each agent's paths matter to all others. */
  private static final int SMALL_GROUP = 8;

  private final TreeSettings settings;
  private final List<SearchAgent> group;
  private final Master master;
  private final ScaledDuals duals;
  private final PenaltyTable own = new PenaltyTable();
  private final ConflictAvoidanceTable avoidance;
  private final @Nullable PricingResult[] results;
  private final @Nullable Path[] likelyPaths;
  private final long[] pricedIn;
  private final List<Integer> resting = new ArrayList<>();
  private final Cost loneCost;
  private List<Branch> branches = List.of();
  private @Nullable ReducedCostFixing fixing;
  private long round;
  private int changes;

  /** Each agent's least price in this round, or its ceiling while it has not been priced. */
  private long[][] floors = {};

  LagrangianBound(TreeSettings settings, List<SearchAgent> group, Master master, Cost loneCost) {
    this.settings = settings;
    this.group = group;
    this.master = master;
    this.loneCost = loneCost;
    avoidance = settings.avoidance();
    duals = new ScaledDuals(settings, group, master);
    results = new PricingResult[group.size()];
    pricedIn = new long[group.size()];
    likelyPaths = new Path[settings.context().agents().size()];
  }

  /** Puts these branches' bans and this fixing in force, and no others. */
  void restrict(List<Branch> chain, @Nullable ReducedCostFixing fixed) {
    for (Branch branch : branches) {
      branch.ban().lift();
    }
    if (fixing != null) {
      fixing.ban.lift();
    }
    branches = chain;
    fixing = fixed;
    for (Branch branch : branches) {
      branch.ban().forbid();
    }
    if (fixing != null) {
      fixing.ban.forbid();
    }
  }

  /** How many new paths and higher drop costs this round has given the master. */
  int changes() {
    return changes;
  }

  /**
   * Starts a round in the first {@code depth} objectives, with the agents that are likely to have a
   * better path. The cost returned is no bound, but the most that {@link #finish} can prove.
   */
  Cost start(List<WeightedPath> support, int depth) {
    if (duals.load(depth)) {
      Arrays.fill(results, null);
    }
    floors = duals.ceilings.clone();
    noteLikelyPaths(support);
    changes = 0;
    round++;
    resting.clear();
    for (int i = 0; i < group.size(); i++) {
      PricingResult last = results[i];
      if (last != null && settings.memoised() && last.rulesOutBelow(floors[i])) {
        raiseIfDropped(group.get(i));
      } else if (last != null && mayRest(i, last)) {
        resting.add(i);
      } else {
        price(i);
      }
    }
    return roundUp(excess());
  }

  /** Whether {@link #finish} has any agent left to price. */
  boolean isPartial() {
    return !resting.isEmpty();
  }

  /** Prices the other agents, and returns a bound on the plans that the bans allow. */
  Cost finish() {
    for (int member : resting) {
      price(member);
    }
    resting.clear();
    return roundUp(excess());
  }

  /**
   * After {@link #finish}, keeps the paths of the plans that cost at most {@code limit} in the
   * first {@code depth} objectives. The round must have had at least as many.
   */
  ReducedCostFixing fix(Cost limit, int depth) {
    long[] gap = excess();
    for (int k = 0; k < depth; k++) {
      long allowed = Math.multiplyExact(duals.scale(), limit.get(k) - loneCost.get(k));
      gap[k] = Math.subtractExact(allowed, gap[k]);
    }
    ReducedCostFixing fixed = new ReducedCostFixing();
    for (int i = 0; i < group.size(); i++) {
      SearchAgent agent = group.get(i);
      long[] ceiling = new long[depth];
      for (int k = 0; k < depth; k++) {
        ceiling[k] = Math.addExact(floors[i][k], gap[k]);
      }
      layOwnPenalties(agent);
      Tube tube = settings.pricer().diagram(agent, duals.shared, own, duals.scale(), ceiling);
      if (tube != null) {
        fixed.confine(agent, tube);
      }
    }
    restrict(branches, fixed);
    return fixed;
  }

  private boolean mayRest(int member, PricingResult last) {
    return settings.partial()
        && last.path() == null
        && last.floor().length == floors[member].length
        && round - pricedIn[member] <= (group.size() > SMALL_GROUP ? LONGEST_REST : 1)
        && !isDropped(group.get(member));
  }

  private void price(int member) {
    SearchAgent agent = group.get(member);
    layOwnPenalties(agent);
    Path current = likelyPaths[agent.index()];
    if (current != null) {
      avoidance.remove(current);
    }
    PricingResult result =
        settings.pricer().price(agent, duals.shared, own, duals.scale(), floors[member], avoidance);
    Path path = result.path();
    if (path != null && master.add(agent, path, avoidance.collisions(path))) {
      changes++;
    } else {
      raiseIfDropped(agent);
    }
    if (current != null) {
      avoidance.add(current);
    }
    results[member] = result;
    floors[member] = result.floor();
    pricedIn[member] = round;
  }

  private void layOwnPenalties(SearchAgent agent) {
    own.clear();
    duals.charge(agent, own);
    Branch.layBans(branches, agent, own);
    if (fixing != null) {
      fixing.layBan(agent, own);
    }
  }

  private boolean isDropped(SearchAgent agent) {
    return master.of(agent).choice().slack().value() > Tolerances.WHOLE;
  }

  private void raiseIfDropped(SearchAgent agent) {
    if (isDropped(agent) && master.of(agent).drop().raise()) {
      changes++;
    }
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

  /** The floors less the penalties, as a scaled excess over the lone costs. */
  private long[] excess() {
    long[] excess = duals.refund.clone();
    for (int i = 0; i < floors.length; i++) {
      Cost lone = group.get(i).loneCost();
      for (int k = 0; k < excess.length; k++) {
        excess[k] = Math.addExact(excess[k], floors[i][k] - duals.scale() * lone.get(k));
      }
    }
    return excess;
  }

  /**
   * The least cost that is not below a scaled excess over the lone costs. Once an objective has
   * been rounded up, nothing is known of the later ones.
   */
  private Cost roundUp(long[] excess) {
    long[] units = new long[loneCost.size()];
    for (int k = 0; k < excess.length; k++) {
      long whole = Math.addExact(-Math.floorDiv(-excess[k], duals.scale()), loneCost.get(k));
      units[k] = Math.max(0, whole);
      if (whole < 0 || excess[k] % duals.scale() != 0) {
        break;
      }
    }
    return Cost.of(units);
  }
}
