package lexmapf.exact.cuts;

import lexmapf.problem.Path;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/** The fraction of an agent that takes one route. */
public final class WeightedPath {
  private final SearchAgent agent;
  private final Route route;
  private final double weight;

  public WeightedPath(SearchAgent agent, Route route, double weight) {
    this.agent = agent;
    this.route = route;
    this.weight = weight;
  }

  public SearchAgent agent() {
    return agent;
  }

  public Route route() {
    return route;
  }

  public double weight() {
    return weight;
  }

  public Path path() {
    return route.path();
  }
}
