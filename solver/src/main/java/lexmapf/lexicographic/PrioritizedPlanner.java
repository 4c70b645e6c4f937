package lexmapf.lexicographic;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.pricing.Crowd;
import lexmapf.lexicographic.pricing.Pricer;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Plans the agents one by one, each avoiding those before it, to have a valid plan in hand if time
 * runs out. It promises nothing about the cost and may fail, so it spends only a bounded effort.
 */
final class PrioritizedPlanner {
  private static final int ORDERS = 5;
  private static final int EXPANSIONS_PER_PATH = 100_000;

  private final Terrain terrain;
  private final Pricer pricer;
  private final List<Traveller> travellers;
  private boolean tried;
  private @Nullable Plan plan;

  PrioritizedPlanner(Terrain terrain, Pricer pricer, List<Traveller> travellers) {
    this.terrain = terrain;
    this.pricer = pricer;
    this.travellers = travellers;
  }

  int agents() {
    return travellers.size();
  }

  /** The plan, if there is one. The first call searches, and reports what it finds. */
  @Nullable Plan plan() {
    if (!tried) {
      tried = true;
      plan = search();
      if (plan != null) {
        terrain.findings().improve(plan);
      }
    }
    return plan;
  }

  private @Nullable Plan search() {
    List<Traveller> order = new ArrayList<>(travellers);
    Tolls taken = new Tolls(terrain.vertexCount());
    Crowd nobody = new Crowd(terrain.vertexCount());
    Route[] routes = new Route[order.size()];
    int failures = 0;
    for (int i = 0; i < order.size(); i++) {
      Traveller traveller = order.get(i);
      Route route = pricer.cheapest(traveller, taken, nobody, EXPANSIONS_PER_PATH);
      if (route != null) {
        routes[traveller.index()] = route;
        reserve(route.path(), taken);
      } else if (++failures < ORDERS) {
        order.add(0, order.remove(i));
        taken.clear();
        i = -1;
      } else {
        return null;
      }
    }
    return Route.plan(List.of(routes), terrain.objectives());
  }

  private static void reserve(Path path, Tolls taken) {
    Toll ban = Toll.ban();
    for (int time = 1; time <= path.end(); time++) {
      taken.onVertex(path.at(time), time, ban);
      taken.onMove(path.at(time), path.at(time - 1), time, ban);
    }
    taken.onVisitFrom(path.at(path.end()), path.end(), ban);
  }
}
