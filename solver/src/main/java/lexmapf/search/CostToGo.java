package lexmapf.search;

import lexmapf.problem.Cost;
import lexmapf.problem.Graph;

/** A heuristic: for each state, a packed lower bound on the cost of reaching one goal. */
public final class CostToGo {
  private final PackedCosts costs;
  private final int words;
  private final long[] packed;

  private CostToGo(PackedCosts costs, long[] packed) {
    this.costs = costs;
    this.words = costs.words();
    this.packed = packed;
  }

  /** The least cost in each objective by itself, which is consistent in every one. */
  public static CostToGo perObjective(
      StateGraph graph, PackedCosts costs, int goal, Deadline deadline) {
    Graph arcs = graph.arcs();
    int words = costs.words();
    long[] packed = new long[Math.multiplyExact(graph.stateCount(), words)];
    long[] rowCosts = new long[arcs.costRowCount()];
    for (int k = 0; k < arcs.objectives(); k++) {
      for (int row = 0; row < rowCosts.length; row++) {
        rowCosts[row] = arcs.rowCost(row, k);
      }
      long[] distances = BackwardDijkstra.distances(graph, rowCosts, 1, goal, deadline);
      for (int state = 0; state < distances.length; state++) {
        if (distances[state] == BackwardDijkstra.UNREACHABLE) {
          packed[state * words] = BackwardDijkstra.UNREACHABLE;
        } else {
          costs.add(packed, state * words, k, distances[state]);
        }
      }
    }
    return new CostToGo(costs, packed);
  }

  public boolean reachesGoal(int state) {
    return packed[state * words] != BackwardDijkstra.UNREACHABLE;
  }

  /** One word of the packed bound. */
  public long word(int state, int index) {
    return packed[state * words + index];
  }

  public long get(int state, int objective) {
    return costs.get(packed, state * words, objective);
  }

  public Cost at(int state) {
    return costs.unpack(packed, state * words);
  }
}
