package lexmapf.exact.cuts;

import java.util.BitSet;
import lexmapf.problem.Graph;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.LazyCostToGo;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * The vertices that an agent can get to from its known paths without paying more in the free
 * objectives. Its next paths nearly always keep to them, so a cut gains little from any other.
 */
final class LikelyVertices {
  private final SearchContext context;
  private final StateGraph graph;
  private final int free;
  private final BitSet[] byAgent;
  private final int[] stack;

  LikelyVertices(SearchContext context, int free) {
    this.context = context;
    this.free = free;
    graph = context.states();
    byAgent = new BitSet[context.agents().size()];
    stack = new int[free == 0 ? 0 : graph.stateCount()];
    for (int i = 0; i < byAgent.length; i++) {
      byAgent[i] = new BitSet();
    }
  }

  boolean contains(SearchAgent agent, int vertex) {
    return free == 0 || byAgent[agent.index()].get(vertex);
  }

  /** Notes that a path of the agent visits the vertex. */
  void addFrom(SearchAgent agent, int vertex) {
    if (contains(agent, vertex)) {
      return;
    }
    BitSet likely = byAgent[agent.index()];
    Graph arcs = graph.arcs();
    likely.set(vertex);
    stack[0] = graph.startState(vertex);
    for (int size = 1; size > 0; ) {
      int state = stack[--size];
      context.deadline().tick();
      for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
        int target = arcs.target(arc);
        if (!likely.get(graph.vertex(target)) && isTight(agent.costToGo(), state, arc)) {
          likely.set(graph.vertex(target));
          stack[size++] = target;
        }
      }
    }
  }

  private boolean isTight(LazyCostToGo toGo, int state, int arc) {
    boolean tight = toGo.reachesGoal(graph.arcs().target(arc));
    for (int k = 0; tight && k < free; k++) {
      tight = toGo.detour(state, arc, k) == 0;
    }
    return tight;
  }
}
