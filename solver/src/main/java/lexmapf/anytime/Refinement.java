package lexmapf.anytime;

import java.util.Arrays;
import java.util.SplittableRandom;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.search.Route;
import lexmapf.singleagent.BestResponseSearch;
import lexmapf.singleagent.LeadingCosts;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the cost in all objectives, with exact single-agent searches. It gives each agent its best
 * path among the others, until none has a better one, and then tries a few agents at a time.
 */
final class Refinement {
  private static final int LARGEST_NEIGHBOURHOOD = 5;

  /** One search may visit this many states, or this part of all work so far if that is more. */
  private static final long LEAST_BUDGET = 100_000;

  private static final int WORK_PER_BUDGET = 32;
  private static final long LARGEST_BUDGET = 1 << 24;

  private final SearchContext context;
  private final SurrogateCosts costs;
  private final WorkingPlan plan;
  private final Neighbourhoods neighbourhoods;
  private final SafeIntervalSearch quick;
  private final BestResponseSearch exact;
  private final SplittableRandom random;

  /** The plan's count of changes when each agent was last found to have no better path. */
  private final long[] checkedAt;

  /** The same for its last search, which an inexact surrogate may have narrowed. */
  private final long[] refinedAt;

  private @Nullable BestResponseSearch thorough;
  private int turn;

  Refinement(
      SearchContext context,
      SurrogateCosts costs,
      WorkingPlan plan,
      Neighbourhoods neighbourhoods,
      SafeIntervalSearch quick,
      SplittableRandom random) {
    this.context = context;
    this.costs = costs;
    this.plan = plan;
    this.neighbourhoods = neighbourhoods;
    this.quick = quick;
    this.random = random;
    exact = new BestResponseSearch(context, costs);
    checkedAt = new long[plan.size()];
    Arrays.fill(checkedAt, -1);
    refinedAt = checkedAt.clone();
  }

  /** Improves one agent's path if it can. False if all have been tried since the plan changed. */
  boolean respond() {
    int agent = nextUnchecked();
    if (agent >= 0) {
      boolean isNew = isNew(agent);
      if (costs.isExact() || isNew) {
        replan(new int[] {agent});
      } else {
        respondThoroughly(agent);
      }
      if (costs.isExact() || !isNew) {
        checkedAt[agent] = plan.changes();
      }
      refinedAt[agent] = plan.changes();
    }
    return agent >= 0;
  }

  /** Whether some agent's path has changed since it was last planned for all objectives. */
  boolean hasNewPaths() {
    int agent = nextUnchecked();
    return agent >= 0 && isNew(agent);
  }

  private boolean isNew(int agent) {
    return refinedAt[agent] < plan.changedAt(agent);
  }

  /** Also finds a better path that an inexact surrogate takes for a worse one. */
  private void respondThoroughly(int index) {
    if (thorough == null) {
      thorough = new BestResponseSearch(context, SurrogateCosts.exact(context));
    }
    int[] agents = {index};
    long most = context.leading().of(plan.cost(index));
    plan.lift(agents);
    Path path =
        thorough.find(context.agents().get(index), plan.table(), plan.makespan(), most, budget());
    if (path != null && context.route(path).cost().compareTo(plan.cost(index)) < 0) {
      plan.table().add(index, path);
      plan.accept(agents, new Path[] {path});
    } else {
      plan.reject(agents, new Path[0], 0);
    }
  }

  private long budget() {
    return Math.min(LARGEST_BUDGET, LEAST_BUDGET + context.deadline().work() / WORK_PER_BUDGET);
  }

  /** Plans some agent and a few near it again, and keeps the result if it is cheaper. */
  void replanSeveral() {
    int[] agents =
        neighbourhoods.around(
            random.nextInt(plan.size()),
            random.nextBoolean() ? Neighbourhoods.Kind.NEARBY : Neighbourhoods.Kind.BLOCKERS,
            random.nextInt(2, LARGEST_NEIGHBOURHOOD + 1));
    Orders.shuffle(agents, 0, random);
    replan(agents);
  }

  /** In turn, and first those whose own path is new, since they have the most to gain. */
  private int nextUnchecked() {
    int stale = -1;
    context.deadline().tick(plan.size() / 16);
    for (int i = 0; i < plan.size(); i++) {
      int agent = (turn + i) % plan.size();
      if (isNew(agent)) {
        turn = agent;
        return agent;
      }
      if (checkedAt[agent] < plan.changes() && (stale < 0 || checkedAt[agent] < checkedAt[stale])) {
        stale = agent;
      }
    }
    return stale;
  }

  private void replan(int[] agents) {
    long budget = budget();
    int horizon = plan.makespan();
    long slack = 0;
    Cost saving = Cost.zero(context.objectives());
    for (int agent : agents) {
      slack = LeadingCosts.plus(slack, plan.delay(agent));
      saving = saving.plus(plan.cost(agent));
    }
    plan.lift(agents);
    Path[] paths = new Path[agents.length];
    int placed = 0;
    for (; placed < agents.length; placed++) {
      SearchAgent agent = context.agents().get(agents[placed]);
      long most = LeadingCosts.plus(costs.alone(agent), slack);
      // The quick search narrows the exact one, and where it is exact itself can spare it.
      boolean found = quick.find(agent, plan.table(), most, budget) != null;
      Path path =
          found || agents.length == 1 || !costs.isUniform()
              ? exact.find(agent, plan.table(), horizon, found ? quick.cost() : most, budget)
              : null;
      if (path == null) {
        break;
      }
      Route route = context.route(path);
      context.deadline().tick(path.end() / 2);
      saving = saving.minus(route.cost());
      slack = Math.max(0, most - costs.of(route));
      horizon = Math.max(horizon, path.end());
      paths[placed] = path;
      plan.table().add(agent.index(), path);
    }
    if (placed == agents.length && saving.compareTo(Cost.zero(saving.size())) > 0) {
      plan.accept(agents, paths);
    } else {
      plan.reject(agents, paths, placed);
    }
  }
}
