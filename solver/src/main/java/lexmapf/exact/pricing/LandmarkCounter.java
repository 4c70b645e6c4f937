package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Graph;

/** Says which landmarks a step meets. Each has one of a path's pending bits until it is met. */
final class LandmarkCounter {
  private final Graph graph;
  private final List<Landmark> laid = new ArrayList<>();
  private long[] bitsOfEdge = {};
  private long all;

  LandmarkCounter(Graph graph) {
    this.graph = graph;
  }

  void clear() {
    for (Landmark landmark : laid) {
      for (int edge : landmark.edges) {
        bitsOfEdge[edge] = 0;
      }
    }
    laid.clear();
    all = 0;
  }

  void lay(Landmark landmark, long bit) {
    bitsOfEdge = bitsOfEdge.length == 0 ? new long[graph.edgeCount()] : bitsOfEdge;
    for (int edge : landmark.edges) {
      bitsOfEdge[edge] |= bit;
    }
    laid.add(landmark);
    all |= bit;
  }

  long all() {
    return all;
  }

  long metBy(int from, int to) {
    return bitsOfEdge[graph.edge(from, to)];
  }
}
