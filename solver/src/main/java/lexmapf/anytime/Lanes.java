package lexmapf.anytime;

import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;

/**
 * Finds one-way lanes by traffic assignment (after Chen, Harabor, Li and Stuckey, AAAI 2024). The
 * agents are routed one by one, without regard to time, and each shuns the edges on which earlier
 * ones come the other way. An edge then weighs more the more the flow is against it, and the more
 * it costs in the objectives before time.
 */
final class Lanes {
  /** The weight of a usual step. */
  private static final int STEP = 4;

  /** What going against the whole flow adds: much while lanes form, and little once they guide. */
  private static final int AGAINST_IN_ROUTING = 5 * STEP;

  private static final double AGAINST = 0.6 * STEP;

  /** What a usual cost in an objective before time adds. Each further one adds half as much. */
  private static final double HAZARD = 10 * STEP;

  /** What crossing some agent's goal adds, since that agent may have to make way. */
  private static final int OVER_A_GOAL = 1;

  /** Routes added to both directions of an edge, so that a single one makes no lane. */
  private static final int PRIOR_FLOW = 2;

  private static final int MOST_ROUTES = 600;
  private static final int MOST_ROUTES_PER_AGENT = 4;

  private final SearchContext context;
  private final Graph graph;
  private final DialSearch search;
  private final int[] plain;
  private final int[] flows;
  private final int[] weights;

  private Lanes(SearchContext context, SurrogateCosts costs) {
    this.context = context;
    graph = context.vertices().arcs();
    search = new DialSearch(context.vertices(), context.deadline());
    flows = new int[graph.edgeCount()];
    plain = new int[graph.edgeCount()];
    for (int edge = 0; edge < plain.length; edge++) {
      plain[edge] = plainWeight(edge, costs.levels() - 1);
    }
    context.deadline().tick(plain.length / 8);
    weights = plain.clone();
  }

  /** The weight without traffic, if so many objectives come before time. */
  private int plainWeight(int edge, int hazards) {
    double weight = STEP;
    for (int k = 0; k < hazards; k++) {
      weight +=
          Math.scalb(HAZARD, -k) * (double) graph.cost(edge, k) / (double) context.usualStep(k);
    }
    return (int) Math.min(Math.round(weight), DialSearch.HEAVIEST - AGAINST_IN_ROUTING);
  }

  /** Every agent must be able to reach its goal when alone. */
  static GuidanceGraph find(SearchContext context, SurrogateCosts costs, SplittableRandom random) {
    Lanes lanes = new Lanes(context, costs);
    int[] order = Orders.random(context.agents().size(), random);
    for (int i = 0; i < Math.min(MOST_ROUTES, MOST_ROUTES_PER_AGENT * order.length); i++) {
      lanes.route(context.agents().get(order[i % order.length]));
    }
    return lanes.guidance();
  }

  private void route(SearchAgent agent) {
    search.run(weights, agent.goal(), agent.start());
    for (int vertex = agent.start(); vertex != agent.goal(); ) {
      int edge = search.onward(vertex);
      int back = reverse(vertex, edge);
      flows[edge]++;
      if (back >= 0) {
        weights[edge] = weight(edge, back, AGAINST_IN_ROUTING);
        weights[back] = weight(back, edge, AGAINST_IN_ROUTING);
      }
      vertex = graph.target(edge);
    }
  }

  private GuidanceGraph guidance() {
    boolean[] isGoal = new boolean[graph.vertexCount()];
    for (SearchAgent agent : context.agents()) {
      isGoal[agent.goal()] = true;
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
        int back = reverse(vertex, edge);
        weights[edge] = back < 0 ? plain[edge] : weight(edge, back, AGAINST);
        weights[edge] += back != edge && isGoal[graph.target(edge)] ? OVER_A_GOAL : 0;
      }
    }
    Distances[] toGo = new Distances[context.agents().size()];
    for (SearchAgent agent : context.agents()) {
      search.run(weights, agent.goal(), DialSearch.NONE);
      toGo[agent.index()] = search.distances();
    }
    return new GuidanceGraph(STEP, weights, toGo);
  }

  /** The edge that leads back, or -1. */
  private int reverse(int from, int edge) {
    int to = graph.target(edge);
    context.deadline().tick((graph.endEdge(to) - graph.firstEdge(to)) / 64);
    return graph.edge(to, from);
  }

  private int weight(int edge, int back, double against) {
    double excess = Math.max(0, flows[back] - flows[edge]);
    return plain[edge]
        + (int) Math.round(against * excess / (flows[back] + flows[edge] + PRIOR_FLOW));
  }
}
