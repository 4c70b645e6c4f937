package lexmapf.lexicographic.cuts;

import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;
import lexmapf.search.Route;

/** The fraction of an agent that takes one route. */
public final class Share {
  private final Traveller traveller;
  private final Route route;
  private final double weight;

  public Share(Traveller traveller, Route route, double weight) {
    this.traveller = traveller;
    this.route = route;
    this.weight = weight;
  }

  public Traveller traveller() {
    return traveller;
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
