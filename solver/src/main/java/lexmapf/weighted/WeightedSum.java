package lexmapf.weighted;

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
    Graph summed =
        instance
            .graph()
            .withCosts(
                1,
                row -> {
                  deadline.tick();
                  return new long[] {sum(multipliers, row)};
                });
    TurnCost turn = instance.turnCost();
    long turnUnits =
        turn == null ? 0 : Math.multiplyExact(multipliers[turn.objective()], turn.units());
    return new Instance(
        instance.places(),
        summed,
        List.of(new Objective("weighted sum", 0)),
        instance.agents(),
        turnUnits == 0 ? null : new TurnCost(0, turnUnits));
  }

  private static long sum(long[] multipliers, long[] units) {
    long sum = 0;
    for (int k = 0; k < units.length; k++) {
      sum = Math.addExact(sum, Math.multiplyExact(multipliers[k], units[k]));
    }
    return sum;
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
