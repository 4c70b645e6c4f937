package lexmapf.pareto;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Objective;
import lexmapf.problem.TurnCost;
import lexmapf.search.Deadline;

/** Restates an instance with one objective, the weighted sum of its own, without rounding. */
final class WeightedSum {
  private WeightedSum() {}

  /** The instance whose cost is proportional to the sum, given a weight for each objective. */
  static Instance of(Instance instance, List<BigDecimal> weights, Deadline deadline) {
    long[] multipliers = multipliers(instance.objectives(), weights);
    Graph graph = instance.graph();
    Graph.Builder summed = new Graph.Builder(graph.vertexCount(), 1);
    for (int row = 0; row < graph.costRowCount(); row++) {
      deadline.tick();
      long sum = 0;
      for (int k = 0; k < multipliers.length; k++) {
        sum = Math.addExact(sum, Math.multiplyExact(multipliers[k], graph.rowCost(row, k)));
      }
      summed.addCostRow(sum);
    }
    for (int from = 0; from < graph.vertexCount(); from++) {
      deadline.tick();
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        summed.addEdge(from, graph.target(edge), graph.costRow(edge));
      }
    }
    TurnCost turn = instance.turnCost();
    long turnUnits =
        turn == null ? 0 : Math.multiplyExact(multipliers[turn.objective()], turn.units());
    return new Instance(
        instance.places(),
        summed.build(),
        List.of(new Objective("weighted sum", 0)),
        instance.agents(),
        turnUnits == 0 ? null : new TurnCost(0, turnUnits));
  }

  /** The least whole numbers in proportion to the weight of one unit of each objective. */
  private static long[] multipliers(List<Objective> objectives, List<BigDecimal> weights) {
    BigDecimal[] perUnit = new BigDecimal[objectives.size()];
    int places = 0;
    for (int k = 0; k < perUnit.length; k++) {
      perUnit[k] = weights.get(k).movePointLeft(objectives.get(k).scale());
      places = Math.max(places, perUnit[k].scale());
    }
    BigInteger divisor = BigInteger.ZERO;
    for (BigDecimal weight : perUnit) {
      divisor = divisor.gcd(weight.setScale(places).unscaledValue());
    }
    long[] multipliers = new long[perUnit.length];
    for (int k = 0; k < perUnit.length; k++) {
      multipliers[k] = perUnit[k].setScale(places).unscaledValue().divide(divisor).longValueExact();
    }
    return multipliers;
  }
}
