package lexmapf.exact.cuts;

import java.util.List;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/**
 * Target reasoning as a cut: one agent parks by some time, or another crosses its goal at that time
 * or later, but not both. A parked agent never leaves, so both together would collide.
 */
public final class GoalCuts implements Separator {
  @Override
  public void separate(FractionalPlan plan, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : plan.encounters()) {
      boolean firstParked = false;
      boolean secondParked = false;
      for (FractionalPlan.Collision collision : encounter.collisions()) {
        firstParked |= collision.time() >= collision.first().path().end();
        secondParked |= collision.time() >= collision.second().path().end();
      }
      if (firstParked) {
        separate(plan, encounter.first(), encounter.second(), found);
      }
      if (secondParked) {
        separate(plan, encounter.second(), encounter.first(), found);
      }
    }
  }

  private static void separate(
      FractionalPlan plan, SearchAgent parker, SearchAgent passer, List<Cut> found) {
    List<WeightedPath> passes = plan.of(passer);
    int[] lastVisits = new int[passes.size()];
    for (int i = 0; i < lastVisits.length; i++) {
      lastVisits[i] = passes.get(i).path().lastVisit(parker.goal());
    }
    double heaviest = 1 + Tolerances.VIOLATION;
    int best = -1;
    for (int time : lastVisits) {
      double load = 0;
      for (int i = 0; i < lastVisits.length; i++) {
        load += lastVisits[i] >= time ? passes.get(i).weight() : 0;
      }
      for (WeightedPath path : plan.of(parker)) {
        load += path.path().end() <= time ? path.weight() : 0;
      }
      if (load > heaviest) {
        heaviest = load;
        best = time;
      }
    }
    if (best >= 0) {
      found.add(new ParkOrPass(parker, passer, best));
    }
  }

  private record ParkOrPass(SearchAgent parker, SearchAgent passer, int time) implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of(parker, passer);
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return agent == parker
          ? route.path().end() <= time
          : route.path().lastVisit(parker.goal()) >= time;
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      if (agent == parker) {
        penalties.onArrivalBy(time, penalty);
      } else {
        penalties.onVisitFrom(parker.goal(), time, penalty);
      }
    }

    @Override
    public Decision decisionOn(SearchAgent agent) {
      return new Decision.ArrivesBy(parker, time);
    }
  }
}
