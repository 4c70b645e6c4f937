package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds corridors: longest chains of vertices in which each but the two ends has just two
 * neighbours, whichever way their edges run. It can be restricted to part of the graph.
 */
final class Corridors {
  private final StateGraph graph;
  private final Map<Integer, List<Integer>> known = new HashMap<>();

  /** The vertices that count as neighbours have the latest mark. At first that is all. */
  private final long[] marks;

  private long mark;

  Corridors(StateGraph graph) {
    this.graph = graph;
    marks = new long[graph.stateCount()];
  }

  /** From now on, only the vertices of these paths count. */
  void restrictTo(List<WeightedPath> first, List<WeightedPath> second) {
    known.clear();
    mark++;
    for (List<WeightedPath> columns : List.of(first, second)) {
      for (WeightedPath column : columns) {
        Path path = column.path();
        for (int time = 0; time <= path.end(); time++) {
          marks[path.at(time)] = mark;
        }
      }
    }
  }

  /** In ascending order, the vertices that do not count but are a step from inside a chain. */
  int[] doors(List<Integer> chain) {
    Graph arcs = graph.arcs();
    Set<Integer> found = new TreeSet<>();
    for (int vertex : chain.subList(1, chain.size() - 1)) {
      for (int arc = arcs.firstEdge(vertex); arc < arcs.endEdge(vertex); arc++) {
        if (marks[arcs.target(arc)] != mark) {
          found.add(arcs.target(arc));
        }
      }
    }
    int[] doors = new int[found.size()];
    int count = 0;
    for (int door : found) {
      doors[count++] = door;
    }
    return doors;
  }

  /** The chain that has this vertex between its ends, or an empty one. */
  List<Integer> through(int vertex) {
    List<Integer> chain = known.get(vertex);
    if (chain == null) {
      chain = trace(vertex);
      known.put(vertex, chain);
      for (int i = 1; i < chain.size() - 1; i++) {
        known.put(chain.get(i), chain);
      }
    }
    return chain;
  }

  private List<Integer> trace(int vertex) {
    int[] neighbours = twoNeighbours(vertex);
    if (neighbours == null) {
      return List.of();
    }
    List<Integer> chain = new ArrayList<>(List.of(vertex));
    for (int first : neighbours) {
      Collections.reverse(chain);
      int back = vertex;
      int front = first;
      for (int[] both; (both = twoNeighbours(front)) != null; ) {
        if (front == vertex) {
          return List.of();
        }
        chain.add(front);
        int onward = both[0] == back ? both[1] : both[0];
        back = front;
        front = onward;
      }
      chain.add(front);
    }
    return chain.get(0).equals(chain.get(chain.size() - 1)) ? List.of() : chain;
  }

  private int @Nullable [] twoNeighbours(int vertex) {
    int[] found = {vertex, vertex};
    int count = 0;
    int outgoing = graph.arcs().endEdge(vertex) - graph.arcs().firstEdge(vertex);
    int incoming = graph.endIncoming(vertex) - graph.firstIncoming(vertex);
    for (int i = 0; i < outgoing + incoming; i++) {
      int other =
          i < outgoing
              ? graph.arcs().target(graph.arcs().firstEdge(vertex) + i)
              : graph.incomingSource(graph.firstIncoming(vertex) + i - outgoing);
      if (other != vertex && marks[other] == mark && other != found[0] && other != found[1]) {
        if (count == 2) {
          return null;
        }
        found[count++] = other;
      }
    }
    return count == 2 ? found : null;
  }
}
