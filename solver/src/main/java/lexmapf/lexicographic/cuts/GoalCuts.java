package lexmapf.lexicographic.cuts;

import java.util.List;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;

/**
 * Target reasoning as a cut: one agent parks by some time, or another crosses its goal at that time
 * or later, but not both. A parked agent never leaves, so both together would collide.
 */
public final class GoalCuts implements Separator {

  @Override
  public void separate(Flow flow, List<Cut> found) {
    for (Flow.Encounter encounter : flow.encounters()) {
      separate(flow, encounter.first(), encounter.second(), found);
      separate(flow, encounter.second(), encounter.first(), found);
    }
  }

  private static void separate(Flow flow, Traveller parker, Traveller passer, List<Cut> found) {
    List<Share> passes = flow.of(passer);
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
      for (Share share : flow.of(parker)) {
        load += share.path().end() <= time ? share.weight() : 0;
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

  private record ParkOrPass(Traveller parker, Traveller passer, int time) implements Cut {
    @Override
    public boolean covers(Traveller traveller, Path path) {
      return traveller == parker
          ? path.end() <= time
          : traveller == passer && path.lastVisit(parker.goal()) >= time;
    }

    @Override
    public void charge(Traveller traveller, Tolls tolls, Toll toll) {
      if (traveller == parker) {
        tolls.onArrivalBy(time, toll);
      } else if (traveller == passer) {
        tolls.onVisitFrom(parker.goal(), time, toll);
      }
    }
  }
}
