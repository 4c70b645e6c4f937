package lexmapf.lexicographic.cuts;

import java.util.List;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;
import lexmapf.search.LongIntMap;

/** The rules of the problem: one agent to a vertex at a time, and one to an edge in either way. */
public final class CollisionCuts implements Separator {
  private final LongIntMap seen = new LongIntMap();

  @Override
  public void separate(Flow flow, List<Cut> found) {
    seen.clear();
    for (Flow.Encounter encounter : flow.encounters()) {
      for (Flow.Collision collision : encounter.collisions()) {
        int time = collision.time();
        int here = collision.first().path().at(time);
        int there = collision.second().path().at(time);
        // Two cuts that share a key only delay each other by a round.
        long key =
            ((long) time << 44) ^ ((long) Math.min(here, there) << 22) ^ Math.max(here, there);
        if (seen.get(key) == LongIntMap.ABSENT) {
          seen.put(key, 0);
          Cut cut = collision.isSwap() ? new OnEdge(here, there, time) : new OnVertex(here, time);
          if (flow.load(cut) > 1 + MARGIN) {
            found.add(cut);
          }
        }
      }
    }
  }

  private record OnVertex(int vertex, int time) implements Cut {
    @Override
    public boolean covers(Traveller traveller, Path path) {
      return path.at(time) == vertex;
    }

    @Override
    public void charge(Traveller traveller, Tolls tolls, Toll toll) {
      tolls.onVertex(vertex, time, toll);
    }
  }

  private record OnEdge(int one, int other, int time) implements Cut {
    @Override
    public boolean covers(Traveller traveller, Path path) {
      int to = path.at(time);
      return (to == one && path.at(time - 1) == other) || (to == other && path.at(time - 1) == one);
    }

    @Override
    public void charge(Traveller traveller, Tolls tolls, Toll toll) {
      tolls.onMove(one, other, time, toll);
      tolls.onMove(other, one, time, toll);
    }
  }
}
