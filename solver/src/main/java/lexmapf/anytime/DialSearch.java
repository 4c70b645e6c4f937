package lexmapf.anytime;

import java.util.Arrays;
import lexmapf.search.Deadline;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.Distances;

/** Dial's shortest paths to one vertex: Dijkstra's search with buckets, for small whole weights. */
final class DialSearch {
  static final int HEAVIEST = 63;
  static final int NONE = -1;

  private final StateGraph graph;
  private final Deadline deadline;
  private final int[] distancePlusOne;
  private final int[] onward;
  private final int[][] buckets = new int[HEAVIEST + 1][16];
  private final int[] sizes = new int[HEAVIEST + 1];
  private int open;
  private int top;

  DialSearch(StateGraph graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    distancePlusOne = new int[graph.stateCount()];
    onward = new int[graph.stateCount()];
  }

  /** Searches back from the goal until it has settled {@code last}, or all if that is NONE. */
  void run(int[] weights, int goal, int last) {
    Arrays.fill(distancePlusOne, 0);
    Arrays.fill(sizes, 0);
    open = 0;
    reach(goal, 1, NONE);
    int settled = 0;
    for (top = 1; open > 0 && (last == NONE || !isSettled(last)); top++) {
      settled += settleBucket(weights);
    }
    deadline.tick(settled / 6 + distancePlusOne.length / 64);
  }

  /** That of a settled vertex. */
  int distance(int vertex) {
    return distancePlusOne[vertex] - 1;
  }

  /** The first edge of a settled vertex's way to the goal. */
  int onward(int vertex) {
    return onward[vertex];
  }

  /** The distances of a run that settled all. */
  Distances distances() {
    return Distances.ofPlusOne(distancePlusOne, top);
  }

  private boolean isSettled(int vertex) {
    return distancePlusOne[vertex] != 0 && distancePlusOne[vertex] <= top;
  }

  private int settleBucket(int[] weights) {
    int index = top & HEAVIEST;
    int size = 0;
    for (; size < sizes[index]; size++) {
      int vertex = buckets[index][size];
      int end = distancePlusOne[vertex] == top ? graph.endIncoming(vertex) : 0;
      for (int slot = graph.firstIncoming(vertex); slot < end; slot++) {
        int source = graph.incomingSource(slot);
        int known = distancePlusOne[source];
        if (known == 0 || known > top) {
          int edge = graph.incomingArc(slot);
          if (known == 0 || known > top + weights[edge]) {
            reach(source, top + weights[edge], edge);
          }
        }
      }
    }
    sizes[index] = 0;
    open -= size;
    return size;
  }

  private void reach(int vertex, int distance, int edge) {
    distancePlusOne[vertex] = distance;
    onward[vertex] = edge;
    int index = distance & HEAVIEST;
    if (sizes[index] == buckets[index].length) {
      buckets[index] = Arrays.copyOf(buckets[index], 2 * sizes[index]);
    }
    buckets[index][sizes[index]++] = vertex;
    open++;
  }
}
