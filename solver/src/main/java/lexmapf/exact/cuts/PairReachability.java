package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import lexmapf.problem.Graph;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;
import lexmapf.singleagent.SearchAgent;

/**
 * The joint positions that two agents can reach, at any time, by the edges that each is allowed. It
 * goes on from where it stopped when more are allowed. The agents are side 0 and side 1.
 */
final class PairReachability {
  enum Result {
    /** Both can be on their goals. */
    PASSABLE,
    DEADLOCKED,
    TOO_LARGE
  }

  /** Which edges an agent may take from the start. */
  interface Allowance {
    boolean allows(int side, int from, int edge);
  }

  /** An edge that is not allowed, out of a vertex that its agent can reach. */
  record Exit(int side, int from, int edge) {}

  private static final int MOST_POSITIONS = 20_000;
  private static final int PARKED = -1;

  private record Position(int first, int second, int stepsToGo) implements Comparable<Position> {
    int of(int side) {
      return side == 0 ? first : second;
    }

    @Override
    public int compareTo(Position other) {
      return Integer.compare(stepsToGo, other.stepsToGo);
    }
  }

  private final Graph graph;
  private final SearchAgent[] agents;
  private final Allowance initially;
  private final Deadline deadline;
  private final BitSet[] allowed = {new BitSet(), new BitSet()};
  private final List<Map<Integer, List<Position>>> byVertex =
      List.of(new HashMap<>(), new HashMap<>());
  private final List<Exit> exits = new ArrayList<>();
  private final LongIntMap seen = new LongIntMap();
  private final PriorityQueue<Position> open = new PriorityQueue<>();

  PairReachability(Graph graph, SearchAgent[] agents, Allowance initially, Deadline deadline) {
    this.graph = graph;
    this.agents = agents;
    this.initially = initially;
    this.deadline = deadline;
    reach(agents[0].start(), agents[1].start());
  }

  void allow(int side, int from, int edge) {
    if (!allowed[side].get(edge)) {
      allowed[side].set(edge);
      open.addAll(byVertex.get(side).getOrDefault(from, List.of()));
    }
  }

  /** After a deadlock, every plan of the two takes one of these edges. */
  List<Exit> exits() {
    List<Exit> closed = new ArrayList<>();
    for (Exit exit : exits) {
      if (!allowed[exit.side].get(exit.edge)) {
        closed.add(exit);
      }
    }
    deadline.tick(exits.size() / 8);
    return closed;
  }

  Result explore() {
    while (!open.isEmpty()) {
      Position position = open.remove();
      if (position.stepsToGo == 0) {
        return Result.PASSABLE;
      } else if (seen.size() > MOST_POSITIONS) {
        return Result.TOO_LARGE;
      }
      expand(position);
    }
    return Result.DEADLOCKED;
  }

  private void expand(Position position) {
    int[] firsts = successors(0, position.first);
    int[] seconds = successors(1, position.second);
    deadline.tick(firsts.length * seconds.length / 4);
    for (int first : firsts) {
      for (int second : seconds) {
        if (!ShortestPathMdd.collide(
            vertex(0, position.first), vertex(0, first),
            vertex(1, position.second), vertex(1, second))) {
          reach(first, second);
        }
      }
    }
  }

  /** Parking takes no edge, and is for ever. */
  private int[] successors(int side, int place) {
    if (place == PARKED) {
      return new int[] {PARKED};
    }
    int[] places = new int[graph.endEdge(place) - graph.firstEdge(place) + 1];
    int count = 0;
    for (int edge = graph.firstEdge(place); edge < graph.endEdge(place); edge++) {
      if (allowed[side].get(edge) && leadsToGoal(side, edge)) {
        places[count++] = graph.target(edge);
      }
    }
    if (place == agents[side].goal()) {
      places[count++] = PARKED;
    }
    return Arrays.copyOf(places, count);
  }

  private void reach(int first, int second) {
    long key = (long) (first + 1) << Integer.SIZE | (second + 1);
    if (seen.get(key) == LongIntMap.ABSENT) {
      seen.put(key, 0);
      int stepsToGo =
          agents[0].stepsToGoal(vertex(0, first)) + agents[1].stepsToGoal(vertex(1, second));
      Position position = new Position(first, second, stepsToGo);
      open.add(position);
      list(0, position);
      list(1, position);
    }
  }

  private void list(int side, Position position) {
    int from = position.of(side);
    if (from == PARKED) {
      return;
    }
    List<Position> here = byVertex.get(side).get(from);
    if (here == null) {
      here = new ArrayList<>();
      byVertex.get(side).put(from, here);
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        if (leadsToGoal(side, edge) && initially.allows(side, from, edge)) {
          allowed[side].set(edge);
        } else if (leadsToGoal(side, edge)) {
          exits.add(new Exit(side, from, edge));
        }
      }
    }
    here.add(position);
  }

  private boolean leadsToGoal(int side, int edge) {
    return agents[side].stepsToGoal(graph.target(edge)) != SearchAgent.FAR;
  }

  private int vertex(int side, int place) {
    return place == PARKED ? agents[side].goal() : place;
  }
}
