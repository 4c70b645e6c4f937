package lexmapf.search;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;

/** One agent's path with its cost. */
public record Route(Path path, Cost cost) {

  /** The plan in which each agent takes its route. */
  public static Plan plan(List<Route> routes, int objectives) {
    List<Path> paths = new ArrayList<>();
    Cost total = Cost.zero(objectives);
    for (Route route : routes) {
      paths.add(route.path);
      total = total.plus(route.cost);
    }
    return new Plan(paths, total);
  }
}
