package lexmapf.anytime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Route;
import lexmapf.singleagent.ReservationTable;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;

/**
 * The valid plan that local search is changing, with its reservations, and the best it has been.
 */
final class WorkingPlan {
  private final SearchContext context;
  private final SurrogateCosts costs;
  private final ReservationTable table;
  private final Route[] routes;
  private final long[] surrogateCosts;

  /** When each agent's path last changed, in changes of the plan. */
  private final long[] changedAt;

  private long changes;
  private Cost cost;
  private Plan best;

  WorkingPlan(SearchContext context, SurrogateCosts costs, List<Path> paths) {
    this.context = context;
    this.costs = costs;
    table = new ReservationTable(context.vertexCount());
    routes = new Route[paths.size()];
    surrogateCosts = new long[paths.size()];
    changedAt = new long[paths.size()];
    for (int agent = 0; agent < routes.length; agent++) {
      context.deadline().tick(paths.get(agent).end());
      routes[agent] = context.route(paths.get(agent));
      surrogateCosts[agent] = costs.of(routes[agent]);
      table.add(agent, paths.get(agent));
    }
    best = Route.plan(Arrays.asList(routes), context.objectives());
    cost = best.cost();
  }

  /** Holds all paths, but for those that a caller has lifted out and not yet settled. */
  ReservationTable table() {
    return table;
  }

  int size() {
    return routes.length;
  }

  Path path(int agent) {
    return routes[agent].path();
  }

  Cost cost() {
    return cost;
  }

  Cost cost(int agent) {
    return routes[agent].cost();
  }

  long surrogateCost(int agent) {
    return surrogateCosts[agent];
  }

  /** What the others add to an agent's surrogate cost. */
  long delay(int agent) {
    return surrogateCosts[agent] - costs.alone(context.agents().get(agent));
  }

  long changes() {
    return changes;
  }

  long changedAt(int agent) {
    return changedAt[agent];
  }

  Plan best() {
    return best;
  }

  boolean isAtBest() {
    return cost.equals(best.cost());
  }

  /** The time of the last arrival. */
  int makespan() {
    context.deadline().tick(routes.length / 32);
    int makespan = 0;
    for (Route route : routes) {
      makespan = Math.max(makespan, route.path().end());
    }
    return makespan;
  }

  /** Takes these agents' paths out of the table, until {@link #accept} or {@link #reject}. */
  void lift(int[] agents) {
    for (int agent : agents) {
      context.deadline().tick(path(agent).end() / 2);
      table.remove(path(agent));
    }
  }

  /** Takes the first {@code placed} new paths out of the table, and puts the old ones back. */
  void reject(int[] agents, Path[] paths, int placed) {
    for (int i = 0; i < placed; i++) {
      table.remove(paths[i]);
    }
    for (int agent : agents) {
      table.add(agent, path(agent));
    }
  }

  /** Gives the agents new paths, which are already in the table. */
  void accept(int[] agents, Path[] paths) {
    for (int i = 0; i < agents.length; i++) {
      int agent = agents[i];
      if (!paths[i].equals(path(agent))) {
        context.deadline().tick(paths[i].end() / 2);
        Route route = context.route(paths[i]);
        cost = cost.minus(cost(agent)).plus(route.cost());
        routes[agent] = route;
        surrogateCosts[agent] = costs.of(route);
        changedAt[agent] = ++changes;
      }
    }
    if (cost.compareTo(best.cost()) < 0) {
      List<Path> all = new ArrayList<>(routes.length);
      for (Route route : routes) {
        all.add(route.path());
      }
      context.deadline().tick(routes.length / 8);
      best = new Plan(all, cost);
      context.findings().improve(best);
    }
  }

  /** Becomes this valid plan. */
  void become(List<Path> paths) {
    int[] agents = new int[routes.length];
    Path[] changed = new Path[routes.length];
    int count = 0;
    for (int agent = 0; agent < routes.length; agent++) {
      if (!paths.get(agent).equals(path(agent))) {
        changed[count] = paths.get(agent);
        agents[count++] = agent;
      }
    }
    agents = Arrays.copyOf(agents, count);
    lift(agents);
    for (int i = 0; i < count; i++) {
      table.add(agents[i], changed[i]);
    }
    accept(agents, changed);
  }
}
