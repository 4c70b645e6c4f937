package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.Decision;
import lexmapf.exact.pricing.ConflictAvoidanceTable;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Conflict;
import lexmapf.search.Constraint;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * One step of a plain constraint tree, for a node that the linear program neither settles nor
 * splits, as when costs are too large for its precision. With it, completeness owes nothing to
 * floating point.
 */
final class PlainSplit {
  private PlainSplit() {}

  /** Each agent's best route under the branches alone, or null if one has none. */
  static @Nullable List<Route> routes(
      TreeSettings settings, List<SearchAgent> group, List<Branch> branches) {
    PenaltyTable penalties = new PenaltyTable();
    ConflictAvoidanceTable avoidance = settings.avoidance();
    List<Route> routes = new ArrayList<>();
    for (SearchAgent agent : group) {
      penalties.clear();
      Branch.layBans(branches, agent, penalties);
      Route route = settings.pricer().cheapest(agent, penalties, avoidance);
      if (route == null) {
        break;
      }
      avoidance.add(route.path(), 1);
      routes.add(route);
    }
    for (Route route : routes) {
      avoidance.remove(route.path(), 1);
    }
    return routes.size() == group.size() ? routes : null;
  }

  /** An open question on a step of the conflict, or null if the branches force the conflict. */
  static @Nullable Decision decision(
      Conflict conflict, List<SearchAgent> group, List<Branch> branches) {
    List<Decision.Visits> steps = new ArrayList<>();
    addSteps(group.get(conflict.first()), conflict.onFirst(), steps);
    addSteps(group.get(conflict.second()), conflict.onSecond(), steps);
    for (Branch branch : branches) {
      steps.remove(branch.decision());
    }
    return steps.isEmpty() ? null : steps.get(0);
  }

  private static void addSteps(SearchAgent agent, Constraint part, List<Decision.Visits> steps) {
    if (part instanceof Constraint.Vertex on) {
      steps.add(new Decision.Visits(agent, on.vertex(), on.time()));
    } else if (part instanceof Constraint.Edge move) {
      steps.add(new Decision.Visits(agent, move.to(), move.time()));
      steps.add(new Decision.Visits(agent, move.from(), move.time() - 1));
    }
  }
}
