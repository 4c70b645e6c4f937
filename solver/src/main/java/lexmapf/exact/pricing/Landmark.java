package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;

/** A set of moves and waits, of which a path may have to make one, at whatever time. */
public final class Landmark {
  private final Graph graph;
  final int[] edges;

  /** Takes ownership of {@code edges}, which are those of the graph of vertices. */
  public Landmark(Graph graph, int[] edges) {
    this.graph = graph;
    this.edges = edges;
    Arrays.sort(edges);
  }

  public boolean isMissedBy(Path path) {
    for (int time = 1; time <= path.end(); time++) {
      if (Arrays.binarySearch(edges, graph.edge(path.at(time - 1), path.at(time))) >= 0) {
        return false;
      }
    }
    return true;
  }
}
