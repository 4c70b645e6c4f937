package lexmapf.search;

import java.util.Arrays;
import lexmapf.problem.Graph;

/** Finds each state's least cost to a goal, for costs of any number of words. */
public final class BackwardDijkstra {
  /** The first word of a state from which the goal cannot be reached. */
  public static final long UNREACHABLE = Long.MAX_VALUE;

  private final StateGraph graph;
  private final int width;
  private final long[] rowCosts;
  private final long[] distance;

  /** A binary heap of states, with each one's first word beside it. */
  private final int[] heap;

  private final long[] lead;

  /** Where each open state is in the heap. */
  private final int[] position;

  private int size;

  private BackwardDijkstra(StateGraph graph, long[] rowCosts, int width) {
    this.graph = graph;
    this.width = width;
    this.rowCosts = rowCosts;
    distance = new long[Math.multiplyExact(graph.stateCount(), width)];
    heap = new int[graph.stateCount()];
    lead = new long[graph.stateCount()];
    position = new int[graph.stateCount()];
    Arrays.fill(distance, UNREACHABLE);
  }

  /** {@code width} words a state, given as many a row of the graph's cost table. */
  public static long[] distances(
      StateGraph graph, long[] rowCosts, int width, int goal, Deadline deadline) {
    BackwardDijkstra search = new BackwardDijkstra(graph, rowCosts, width);
    for (int i = 0; i < graph.statesPerVertex(); i++) {
      int state = graph.startState(goal) + i;
      Arrays.fill(search.distance, state * width, (state + 1) * width, 0);
      search.siftUp(search.size++, state);
    }
    while (search.size > 0) {
      deadline.tick();
      search.relaxArcsInto(search.pop());
    }
    return search.distance;
  }

  private void relaxArcsInto(int state) {
    Graph arcs = graph.arcs();
    int at = state * width;
    for (int slot = graph.firstIncoming(state); slot < graph.endIncoming(state); slot++) {
      int source = graph.incomingSource(slot);
      int known = source * width;
      int row = arcs.costRow(graph.incomingArc(slot)) * width;
      int i = 0;
      while (i < width && distance[at + i] + rowCosts[row + i] == distance[known + i]) {
        i++;
      }
      if (i < width && distance[at + i] + rowCosts[row + i] < distance[known + i]) {
        int hole = distance[known] == UNREACHABLE ? size++ : position[source];
        for (; i < width; i++) {
          distance[known + i] = distance[at + i] + rowCosts[row + i];
        }
        siftUp(hole, source);
      }
    }
  }

  private int pop() {
    int top = heap[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && before(heap[child + 1], lead[child + 1], child)) {
        child++;
      }
      place(hole, heap[child], lead[child]);
      hole = child;
    }
    if (size > 0) {
      siftUp(hole, heap[size]);
    }
    return top;
  }

  private void siftUp(int from, int state) {
    long first = distance[state * width];
    int hole = from;
    while (hole > 0 && before(state, first, (hole - 1) / 2)) {
      int parent = (hole - 1) / 2;
      place(hole, heap[parent], lead[parent]);
      hole = parent;
    }
    place(hole, state, first);
  }

  private void place(int hole, int state, long first) {
    heap[hole] = state;
    lead[hole] = first;
    position[state] = hole;
  }

  private boolean before(int state, long first, int hole) {
    if (first != lead[hole]) {
      return first < lead[hole];
    }
    int other = heap[hole] * width;
    for (int i = 1; i < width; i++) {
      if (distance[state * width + i] != distance[other + i]) {
        return distance[state * width + i] < distance[other + i];
      }
    }
    return false;
  }
}
