package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.search.StateGraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds corridors: longest chains of vertices in which each but the two ends has just two
 * neighbours, whichever way their edges run.
 */
final class Corridors {
  private final StateGraph graph;
  private final Map<Integer, List<Integer>> known = new HashMap<>();

  Corridors(StateGraph graph) {
    this.graph = graph;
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
      if (other != vertex && other != found[0] && other != found[1]) {
        if (count == 2) {
          return null;
        }
        found[count++] = other;
      }
    }
    return count == 2 ? found : null;
  }
}
