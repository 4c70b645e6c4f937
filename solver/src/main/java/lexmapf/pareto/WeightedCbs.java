package lexmapf.pareto;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import lexmapf.lexicographic.LcbsPlus;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.StateGraph;

/**
 * Weighted CBS: a plan with the least weighted sum of the objectives, reported with its full cost
 * vector. It gives no lower bound, since one on the sum says nothing of the lexicographic order.
 */
public final class WeightedCbs implements Algorithm {
  private final List<BigDecimal> weights;

  /** With no weights, every objective weighs 1. */
  public WeightedCbs(List<BigDecimal> weights) {
    this.weights = List.copyOf(weights);
  }

  /**
   * The weights of that many objectives, which are the first ones.
   *
   * @throws BadInputException if there are too few, or those are all zero
   */
  public List<BigDecimal> weightsFor(int objectives) {
    if (weights.isEmpty()) {
      return Collections.nCopies(objectives, BigDecimal.ONE);
    }
    if (weights.size() < objectives) {
      throw new BadInputException(
          "weighted-cbs has too few weights for " + objectives + " objectives: " + weights);
    }
    List<BigDecimal> first = weights.subList(0, objectives);
    if (Collections.max(first).signum() == 0) {
      throw new BadInputException(
          "weighted-cbs gives no weight to any of " + objectives + " objectives: " + weights);
    }
    return first;
  }

  @Override
  public void search(Instance instance, Deadline deadline, Findings findings) {
    Instance summed = WeightedSum.of(instance, weightsFor(instance.objectives().size()), deadline);
    StateGraph graph = StateGraph.of(instance, deadline);
    new LcbsPlus(Set.of())
        .search(summed, deadline, findings.restated(plan -> withFullCost(plan, graph)));
  }

  private static Plan withFullCost(Plan plan, StateGraph graph) {
    Graph arcs = graph.arcs();
    long[] units = new long[arcs.objectives()];
    for (Path path : plan.paths()) {
      int arrival = path.end();
      while (arrival > 0 && path.at(arrival - 1) == path.at(arrival)) {
        arrival--;
      }
      int state = graph.startState(path.at(0));
      for (int time = 1; time <= arrival; time++) {
        int arc = arcs.firstEdge(state);
        while (graph.vertex(arcs.target(arc)) != path.at(time)) {
          arc++;
        }
        for (int k = 0; k < units.length; k++) {
          units[k] = Math.addExact(units[k], arcs.cost(arc, k));
        }
        state = arcs.target(arc);
      }
    }
    return new Plan(plan.paths(), Cost.of(units));
  }
}
