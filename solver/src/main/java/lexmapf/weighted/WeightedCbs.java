package lexmapf.weighted;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import lexmapf.exact.LcbsPlus;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;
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
    List<Route> routes =
        plan.paths().stream().map(Path::untilLastArrival).map(graph::route).toList();
    return Route.plan(routes, graph.arcs().objectives());
  }
}
