package lexmapf.singleagent;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.PackedCosts;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;

/**
 * What the parts of one run share.
 *
 * @param states what a path search walks
 * @param vertices the same without headings, for reasoning about collisions alone
 */
public record SearchContext(
    StateGraph states,
    StateGraph vertices,
    PackedCosts costs,
    Deadline deadline,
    Findings findings) {

  /** The step count of a vertex that cannot be reached. Adding a time to it does not overflow. */
  public static final int FAR = Integer.MAX_VALUE / 2;

  public static SearchContext of(Instance instance, Deadline deadline, Findings findings) {
    StateGraph states = StateGraph.of(instance, deadline);
    StateGraph vertices = states.statesPerVertex() == 1 ? states : StateGraph.of(instance.graph());
    return new SearchContext(states, vertices, new PackedCosts(states.arcs()), deadline, findings);
  }

  public int objectives() {
    return states.arcs().objectives();
  }

  public int vertexCount() {
    return vertices.stateCount();
  }

  /** A cost in the first objective that is above nearly any detour or delay. */
  public double dropCost() {
    return costs.dearestStep() * (100 + 4 * Math.ceil(Math.sqrt(vertexCount())));
  }

  public Route route(Path path) {
    return states.route(path);
  }

  /** The fewest steps from {@code origin} to each vertex, or from each vertex to it. */
  public int[] steps(int origin, boolean forward) {
    deadline.check();
    Graph graph = vertices.arcs();
    int[] steps = new int[vertexCount()];
    Arrays.fill(steps, FAR);
    steps[origin] = 0;
    int[] queue = new int[vertexCount()];
    queue[0] = origin;
    for (int head = 0, tail = 1; head < tail; head++) {
      int vertex = queue[head];
      int end = forward ? graph.endEdge(vertex) : vertices.endIncoming(vertex);
      for (int i = forward ? graph.firstEdge(vertex) : vertices.firstIncoming(vertex);
          i < end;
          i++) {
        int next = forward ? graph.target(i) : vertices.incomingSource(i);
        if (steps[next] == FAR) {
          steps[next] = steps[vertex] + 1;
          queue[tail++] = next;
        }
      }
    }
    return steps;
  }
}
