package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import lexmapf.search.Conflict;
import lexmapf.search.ConflictDetector;
import lexmapf.search.Gap;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/** The best valid plan so far for one group. */
final class Incumbent {
  private final List<SearchAgent> group;
  private final int objectives;
  private final ConflictDetector detector;
  private @Nullable Plan best;

  Incumbent(SearchContext context, List<SearchAgent> group) {
    this.group = group;
    objectives = context.objectives();
    detector = new ConflictDetector(context.vertexCount());
  }

  @Nullable Plan plan() {
    return best;
  }

  /** Keeps a plan if it is valid and the best yet. Returns its first conflict. */
  @Nullable Conflict offer(Plan plan) {
    Conflict conflict = detector.first(plan.paths());
    if (conflict == null && !prunes(plan.cost())) {
      best = plan;
    }
    return conflict;
  }

  /** Tries each agent's heaviest path. */
  void round(FractionalPlan fractional) {
    List<Route> routes = new ArrayList<>();
    for (SearchAgent agent : group) {
      WeightedPath heaviest = null;
      for (WeightedPath column : fractional.of(agent)) {
        heaviest = heaviest == null || column.weight() > heaviest.weight() ? column : heaviest;
      }
      if (heaviest == null) {
        return;
      }
      routes.add(heaviest.route());
    }
    offer(Route.plan(routes, objectives));
  }

  /** Whether no plan of at least this cost is better. */
  boolean prunes(Cost bound) {
    return best != null && bound.compareTo(best.cost()) >= 0;
  }

  /** In how many objectives, from the first on, its cost meets a bound. */
  int sharedObjectives(Cost bound) {
    return best == null ? 0 : Gap.sharedObjectives(bound, best.cost());
  }
}
