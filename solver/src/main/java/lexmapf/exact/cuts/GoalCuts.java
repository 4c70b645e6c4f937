package lexmapf.exact.cuts;

import java.util.List;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;

/**
 * Target reasoning as a cut: one agent parks by some time, or another crosses its goal at that time
 * or later, but not both. A parked agent never leaves, so both together would collide.
 */
public final class GoalCuts implements Separator {

  @Override
  public void separate(FractionalPlan fractional, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : fractional.encounters()) {
      separate(fractional, encounter.first(), encounter.second(), found);
      separate(fractional, encounter.second(), encounter.first(), found);
    }
  }

  private static void separate(
      FractionalPlan fractional, SearchAgent parker, SearchAgent passer, List<Cut> found) {
    List<WeightedPath> passes = fractional.of(passer);
    int[] lastVisits = new int[passes.size()];
    for (int i = 0; i < lastVisits.length; i++) {
      lastVisits[i] = passes.get(i).path().lastVisit(parker.goal());
    }
    double heaviest = 1 + MARGIN;
    int best = -1;
    for (int time : lastVisits) {
      double load = 0;
      for (int i = 0; i < lastVisits.length; i++) {
        load += lastVisits[i] >= time ? passes.get(i).weight() : 0;
      }
      for (WeightedPath column : fractional.of(parker)) {
        load += column.path().end() <= time ? column.weight() : 0;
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
    public boolean covers(SearchAgent agent, Path path) {
      return agent == parker
          ? path.end() <= time
          : agent == passer && path.lastVisit(parker.goal()) >= time;
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      if (agent == parker) {
        penalties.onArrivalBy(time, penalty);
      } else if (agent == passer) {
        penalties.onVisitFrom(parker.goal(), time, penalty);
      }
    }
  }
}
