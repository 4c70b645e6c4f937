package lexmapf.exact;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Pricer;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Route;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Plans the agents one by one, each avoiding those before it, to have a valid plan in hand if time
 * runs out. It promises nothing about the cost and may fail, so it spends only a bounded effort.
 */
final class PrioritizedPlanner {
  private static final int ORDERS = 5;
  private static final int EXPANSIONS_PER_PATH = 100_000;

  private final SearchContext context;
  private final Pricer pricer;
  private final List<SearchAgent> agents;
  private boolean tried;
  private @Nullable Plan plan;

  PrioritizedPlanner(SearchContext context, Pricer pricer, List<SearchAgent> agents) {
    this.context = context;
    this.pricer = pricer;
    this.agents = agents;
  }

  int agents() {
    return agents.size();
  }

  /** The plan, if there is one. The first call searches, and reports what it finds. */
  @Nullable Plan plan() {
    if (!tried) {
      tried = true;
      plan = search();
      if (plan != null) {
        context.findings().improve(plan);
      }
    }
    return plan;
  }

  private @Nullable Plan search() {
    List<SearchAgent> order = new ArrayList<>(agents);
    PenaltyTable taken = new PenaltyTable(context.vertexCount());
    ConflictAvoidanceTable nobody = new ConflictAvoidanceTable(context.vertexCount());
    Route[] routes = new Route[order.size()];
    int failures = 0;
    for (int i = 0; i < order.size(); i++) {
      SearchAgent agent = order.get(i);
      Route route = pricer.cheapest(agent, taken, nobody, EXPANSIONS_PER_PATH);
      if (route != null) {
        routes[agent.index()] = route;
        reserve(route.path(), taken);
      } else if (++failures < ORDERS) {
        order.add(0, order.remove(i));
        taken.clear();
        i = -1;
      } else {
        return null;
      }
    }
    return Route.plan(List.of(routes), context.objectives());
  }

  private static void reserve(Path path, PenaltyTable taken) {
    Penalty ban = Penalty.ban();
    for (int time = 1; time <= path.end(); time++) {
      taken.onVertex(path.at(time), time, ban);
      taken.onMove(path.at(time), path.at(time - 1), time, ban);
    }
    taken.onVisitFrom(path.at(path.end()), path.end(), ban);
  }
}
