package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.ConflictAvoidanceTable;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.PricingResult;
import lexmapf.exact.pricing.Tube;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * Prices the agents under the master's duals, and gives it the paths of negative reduced cost. A
 * round has two halves: the <em>active</em> agents, whose last search found a path, and then the
 * <em>idle</em> ones. Only a round with both halves proves a {@link LagrangianBound}.
 */
final class ColumnGeneration {
  /** An idle agent is priced at least once in so many rounds, or more often in a small group. */
  private static final int LONGEST_IDLE = 8;

  /** The smaller the group, the more each agent's paths matter to all the others. */
  private static final int AGENTS_PER_IDLE_ROUND = 5;

  private static final int STEPS_PER_TICK = 16;

  private final TreeSettings settings;
  private final List<SearchAgent> group;
  private final Master master;
  private final ScaledDuals duals;
  private final PenaltyTable own = new PenaltyTable();
  private final ConflictAvoidanceTable avoidance;
  private final @Nullable PricingResult[] results;
  private final long[] pricedIn;
  private final List<Integer> idle = new ArrayList<>();
  private List<Branch> branches = List.of();
  private @Nullable ReducedCostFixing fixing;

  /** Each agent's paths in this round, and whether they are in the avoidance table. */
  private final List<List<WeightedPath>> mixes = new ArrayList<>();

  private boolean avoiding;
  private long round;
  private int changes;

  /** Each agent's least price in this round, or its ceiling while it has not been priced. */
  private long[][] floors = {};

  ColumnGeneration(TreeSettings settings, List<SearchAgent> group, Master master) {
    this.settings = settings;
    this.group = group;
    this.master = master;
    avoidance = settings.avoidance();
    duals = new ScaledDuals(settings, group, master);
    results = new PricingResult[group.size()];
    pricedIn = new long[group.size()];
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

  /** Starts a round. The cost returned is no bound, but the most that the round can prove. */
  Cost priceActive(FractionalPlan plan, int objectives) {
    if (duals.load(objectives)) {
      Arrays.fill(results, null);
    }
    floors = duals.ceilings.clone();
    changes = 0;
    round++;
    idle.clear();
    mixes.clear();
    for (SearchAgent agent : group) {
      mixes.add(plan.of(agent));
    }
    List<Integer> active = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      PricingResult last = results[i];
      if (last != null
          && settings.uses(Technique.MEMOISED_PRICING)
          && last.rulesOutBelow(floors[i])) {
        raiseIfDropped(group.get(i));
      } else {
        (last != null && isIdle(i, last) ? idle : active).add(i);
      }
    }
    price(active);
    return bound().roundedUp();
  }

  /** Whether {@link #priceIdle} has any agent left to price. */
  boolean isPartial() {
    return !idle.isEmpty();
  }

  /** Completes the round, and returns a bound on the plans that the bans allow. */
  Cost priceIdle() {
    price(idle);
    idle.clear();
    return bound().roundedUp();
  }

  /**
   * After a whole round, keeps the paths of the plans that cost at most {@code limit} in the first
   * {@code objectives}. The round must have had at least as many.
   */
  ReducedCostFixing fix(Cost limit, int objectives) {
    long[] gap = bound().gapTo(limit, objectives);
    ReducedCostFixing fixed = new ReducedCostFixing();
    for (int i = 0; i < group.size(); i++) {
      SearchAgent agent = group.get(i);
      long[] ceiling = new long[objectives];
      for (int k = 0; k < objectives; k++) {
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

  /** Leaves the avoidance table empty, whether or not the round was completed. */
  void endRound() {
    if (avoiding) {
      avoiding = false;
      for (List<WeightedPath> mix : mixes) {
        stopAvoiding(mix);
      }
    }
  }

  private LagrangianBound bound() {
    return new LagrangianBound(group, master.loneCost(), duals, floors);
  }

  private boolean isIdle(int member, PricingResult last) {
    int longest = Math.min(LONGEST_IDLE, Math.max(1, group.size() / AGENTS_PER_IDLE_ROUND));
    return settings.uses(Technique.PARTIAL_PRICING)
        && last.path() == null
        && last.floor().length == floors[member].length
        && round - pricedIn[member] <= longest
        && !master.drops(group.get(member));
  }

  /** Of equally cheap paths, each agent gets the one that collides least with the others' mixes. */
  private void price(List<Integer> members) {
    if (!members.isEmpty() && !avoiding) {
      avoiding = true;
      int steps = 0;
      for (List<WeightedPath> mix : mixes) {
        steps += avoid(mix);
      }
      settings.context().deadline().tick(steps / STEPS_PER_TICK);
    }
    for (int member : members) {
      stopAvoiding(mixes.get(member));
      price(member);
      avoid(mixes.get(member));
    }
  }

  private void price(int member) {
    SearchAgent agent = group.get(member);
    layOwnPenalties(agent);
    PricingResult result =
        settings.pricer().price(agent, duals.shared, own, duals.scale(), floors[member], avoidance);
    Path path = result.path();
    if (path != null && master.add(agent, path, avoidance.collisions(path))) {
      changes++;
    } else {
      raiseIfDropped(agent);
    }
    results[member] = result;
    floors[member] = result.floor();
    pricedIn[member] = round;
  }

  /** Returns how many steps the paths have. */
  private int avoid(List<WeightedPath> mix) {
    int steps = 0;
    for (WeightedPath path : mix) {
      avoidance.add(path.path(), path.weight());
      steps += path.path().end();
    }
    return steps;
  }

  private void stopAvoiding(List<WeightedPath> mix) {
    for (WeightedPath path : mix) {
      avoidance.remove(path.path(), path.weight());
    }
  }

  private void layOwnPenalties(SearchAgent agent) {
    own.clear();
    duals.charge(agent, own);
    Branch.layBans(branches, agent, own);
    if (fixing != null) {
      fixing.layBan(agent, own);
    }
  }

  private void raiseIfDropped(SearchAgent agent) {
    if (master.drops(agent) && master.of(agent).drop().raise()) {
      changes++;
    }
  }
}
