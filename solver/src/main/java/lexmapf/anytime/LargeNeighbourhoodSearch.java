package lexmapf.anytime;

import java.util.SplittableRandom;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.search.Findings;
import lexmapf.search.Gap;
import lexmapf.singleagent.LeadingCosts;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;

/**
 * Lowers the surrogate cost: it lifts a few agents out of the plan, plans them again one by one,
 * and keeps the result unless it costs more. As in simulated annealing, it sometimes keeps a
 * slightly dearer one, which gets it out of local optima.
 */
final class LargeNeighbourhoodSearch {
  private static final int[] SIZES = {2, 4, 8, 16};
  private static final Neighbourhoods.Kind[] KINDS = Neighbourhoods.Kind.values();
  private static final int EXPANSIONS = 50_000;

  /** The mean rise in cost that is tolerated, in steps. */
  private static final double TEMPERATURE = 1;

  /** The same in an objective before time, where one step is a large part of the cost. */
  private static final double EARLY_TEMPERATURE = 0.1;

  private final SearchContext context;
  private final SurrogateCosts costs;
  private final WorkingPlan plan;
  private final Neighbourhoods neighbourhoods;
  private final SafeIntervalSearch search;
  private final SplittableRandom random;
  private final AdaptiveChoice choice;
  private final Findings.Counter iterations;

  LargeNeighbourhoodSearch(
      SearchContext context,
      SurrogateCosts costs,
      WorkingPlan plan,
      Neighbourhoods neighbourhoods,
      SafeIntervalSearch search,
      SplittableRandom random) {
    this.context = context;
    this.costs = costs;
    this.plan = plan;
    this.neighbourhoods = neighbourhoods;
    this.search = search;
    this.random = random;
    choice = new AdaptiveChoice(2 * KINDS.length * SIZES.length, random);
    iterations = context.findings().counter("neighbourhoods");
  }

  /** It may accept a rise in one level of the surrogate or in later ones, but in no earlier. */
  void step(int level) {
    iterations.increment();
    long start = context.deadline().work();
    int option = choice.next();
    boolean delayedFirst = option % 2 == 0;
    int[] agents =
        neighbourhoods.choose(KINDS[option / 2 % KINDS.length], SIZES[option / 2 / KINDS.length]);
    Orders.shuffle(agents, delayedFirst ? 1 : 0, random);
    double temperature = level == costs.levels() - 1 ? TEMPERATURE : EARLY_TEMPERATURE;
    long tolerance = (long) (-temperature * costs.unit(level) * Math.log(1 - random.nextDouble()));
    long gain = replan(agents, tolerance, level);
    choice.reward(option, costs.significance(Math.max(0, gain)), context.deadline().work() - start);
  }

  /** Returns by how much the surrogate cost fell. */
  private long replan(int[] agents, long tolerance, int level) {
    long slack = tolerance;
    for (int agent : agents) {
      slack = LeadingCosts.plus(slack, plan.delay(agent));
    }
    plan.lift(agents);
    Path[] paths = new Path[agents.length];
    for (int i = 0; i < agents.length; i++) {
      SearchAgent agent = context.agents().get(agents[i]);
      long lone = costs.alone(agent);
      Path path = search.find(agent, plan.table(), LeadingCosts.plus(lone, slack), EXPANSIONS);
      if (path == null) {
        plan.reject(agents, paths, i);
        return 0;
      }
      slack -= search.cost() - lone;
      paths[i] = path;
      context.deadline().tick(path.end() / 2);
      plan.table().add(agents[i], path);
    }
    if (!costs.isExact() && risesBefore(level, agents, paths)) {
      plan.reject(agents, paths, paths.length);
      return 0;
    }
    plan.accept(agents, paths);
    return slack - tolerance;
  }

  /** Whether the new paths cost more in truth, by an objective before this one. */
  private boolean risesBefore(int objective, int[] agents, Path[] paths) {
    Cost after = plan.cost();
    for (int i = 0; i < agents.length; i++) {
      if (!paths[i].equals(plan.path(agents[i]))) {
        context.deadline().tick(paths[i].end() / 2);
        after = after.minus(plan.cost(agents[i])).plus(context.route(paths[i]).cost());
      }
    }
    return Gap.sharedObjectives(after, plan.cost()) < objective && after.compareTo(plan.cost()) > 0;
  }
}
