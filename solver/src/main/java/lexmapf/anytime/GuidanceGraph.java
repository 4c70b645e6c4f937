package lexmapf.anytime;

import java.util.Arrays;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Edge weights that steer traffic, with each agent's distances under them (Zhang, Jiang, Bhatt,
 * Nikolaidis and Li, IJCAI 2024). They decide which moves are tried first, and never what a plan
 * costs or which moves are allowed.
 */
final class GuidanceGraph {
  private final int step;
  private final int[] weights;
  private final Distances[] toGo;

  /** All weights are positive, and {@code step} is a usual one. */
  GuidanceGraph(int step, int[] weights, Distances[] toGo) {
    this.step = step;
    this.weights = weights;
    this.toGo = toGo;
  }

  /** Every edge weighs 1. */
  static GuidanceGraph unweighted(SearchContext context) {
    int[] weights = new int[context.vertices().arcs().edgeCount()];
    Arrays.fill(weights, 1);
    Distances[] toGo = new Distances[context.agents().size()];
    for (SearchAgent agent : context.agents()) {
      toGo[agent.index()] = agent.stepsToGoal();
    }
    return new GuidanceGraph(1, weights, toGo);
  }

  int step() {
    return step;
  }

  int weight(int edge) {
    return weights[edge];
  }

  /** By vertex. */
  Distances toGo(int agent) {
    return toGo[agent];
  }
}
