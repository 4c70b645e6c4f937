package lexmapf.exact.cuts;

import java.util.List;
import java.util.Set;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/**
 * The rules of the problem: one agent to a vertex at a time, and one to an edge in either
 * direction. An agent that waits on one end of the edge would collide with both, so it counts too.
 */
public final class CollisionCuts {
  private CollisionCuts() {}

  /**
   * Adds to the cuts that the separators have found. It leaves out the collisions of a pair that
   * has one of those, which usually covers them.
   */
  public static void complete(FractionalPlan plan, List<Cut> found) {
    Set<Long> pairs = Cut.pairsOf(found);
    for (FractionalPlan.Overload at : plan.overloads()) {
      if (pairs.contains(at.pair())) {
        continue;
      }
      found.add(
          at.vertex() == at.other()
              ? new OnVertex(at.vertex(), at.time())
              : new OnEdge(at.vertex(), at.other(), at.time()));
    }
  }

  private record OnVertex(int vertex, int time) implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of();
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return route.path().at(time) == vertex;
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onVertex(vertex, time, penalty);
    }

    @Override
    public Decision decisionOn(SearchAgent agent) {
      return new Decision.Visits(agent, vertex, time);
    }
  }

  private record OnEdge(int waitedOn, int other, int time) implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of();
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      int to = route.path().at(time);
      if (to != waitedOn && to != other) {
        return false;
      }
      int from = route.path().at(time - 1);
      return from == waitedOn || (from == other && to == waitedOn);
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onStep(waitedOn, other, time, penalty);
      penalties.onStep(other, waitedOn, time, penalty);
      penalties.onStep(waitedOn, waitedOn, time, penalty);
    }
  }
}
