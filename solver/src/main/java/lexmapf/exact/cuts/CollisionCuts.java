package lexmapf.exact.cuts;

import java.util.List;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.problem.Path;
import lexmapf.search.LongIntMap;
import lexmapf.singleagent.SearchAgent;

/** The rules of the problem: one agent to a vertex at a time, and one to an edge in either way. */
public final class CollisionCuts implements Separator {
  private final LongIntMap seen = new LongIntMap();

  @Override
  public void separate(FractionalPlan fractional, List<Cut> found) {
    seen.clear();
    for (FractionalPlan.Encounter encounter : fractional.encounters()) {
      for (FractionalPlan.Collision collision : encounter.collisions()) {
        int time = collision.time();
        int here = collision.first().path().at(time);
        int there = collision.second().path().at(time);
        // Two cuts that column a key only delay each other by a round.
        long key =
            ((long) time << 44) ^ ((long) Math.min(here, there) << 22) ^ Math.max(here, there);
        if (seen.get(key) == LongIntMap.ABSENT) {
          seen.put(key, 0);
          Cut cut = collision.isSwap() ? new OnEdge(here, there, time) : new OnVertex(here, time);
          if (fractional.load(cut) > 1 + MARGIN) {
            found.add(cut);
          }
        }
      }
    }
  }

  private record OnVertex(int vertex, int time) implements Cut {
    @Override
    public boolean covers(SearchAgent agent, Path path) {
      return path.at(time) == vertex;
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onVertex(vertex, time, penalty);
    }
  }

  private record OnEdge(int one, int other, int time) implements Cut {
    @Override
    public boolean covers(SearchAgent agent, Path path) {
      int to = path.at(time);
      return (to == one && path.at(time - 1) == other) || (to == other && path.at(time - 1) == one);
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onMove(one, other, time, penalty);
      penalties.onMove(other, one, time, penalty);
    }
  }
}
