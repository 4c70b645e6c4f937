package lexmapf.search;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;

/** Says why an instance has no plan, once a search has proven that it has none. */
final class Unsolvability {
  private static final int MOST_NAMED = 10;

  private Unsolvability() {}

  /** {@code blocked} are agents that have no plan among themselves, or empty for all. */
  static String reason(Instance instance, List<Integer> blocked) {
    Graph graph = instance.graph();
    List<Integer> all = new ArrayList<>();
    List<Integer> cutOff = new ArrayList<>();
    for (Agent agent : instance.agents()) {
      if (!reachesGoal(graph, agent)) {
        cutOff.add(all.size());
      }
      all.add(all.size());
    }
    String hint =
        isOneWay(graph)
            ? ". No edge has a reverse: if the graph is undirected, give --two-way (in a sweep,"
                + " two-way: true)"
            : "";
    if (cutOff.isEmpty()) {
      return "agents "
          + names(blocked.isEmpty() ? all : blocked)
          + " cannot all reach their goals without colliding"
          + hint;
    }
    Agent first = instance.agents().get(cutOff.get(0));
    List<Integer> others = cutOff.subList(1, cutOff.size());
    return "agent "
        + cutOff.get(0)
        + " has no path from its start "
        + instance.places().describe(first.start())
        + " to its goal "
        + instance.places().describe(first.goal())
        + (others.isEmpty() ? "" : others.size() == 1 ? ", nor has agent " : ", nor have agents ")
        + names(others)
        + hint;
  }

  private static String names(List<Integer> agents) {
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < Math.min(agents.size(), MOST_NAMED); i++) {
      names.append(i == 0 ? "" : i == agents.size() - 1 ? " and " : ", ").append(agents.get(i));
    }
    int more = agents.size() - MOST_NAMED;
    return more > 0 ? names + " and " + more + " more" : names.toString();
  }

  private static boolean reachesGoal(Graph graph, Agent agent) {
    boolean[] seen = new boolean[graph.vertexCount()];
    int[] queue = new int[graph.vertexCount()];
    queue[0] = agent.start();
    seen[agent.start()] = true;
    for (int head = 0, tail = 1; head < tail && !seen[agent.goal()]; head++) {
      for (int edge = graph.firstEdge(queue[head]); edge < graph.endEdge(queue[head]); edge++) {
        if (!seen[graph.target(edge)]) {
          seen[graph.target(edge)] = true;
          queue[tail++] = graph.target(edge);
        }
      }
    }
    return seen[agent.goal()];
  }

  private static boolean isOneWay(Graph graph) {
    boolean moves = false;
    for (int from = 0; from < graph.vertexCount(); from++) {
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        if (graph.target(edge) != from) {
          moves = true;
          if (graph.edge(graph.target(edge), from) >= 0) {
            return false;
          }
        }
      }
    }
    return moves;
  }
}
