package lexmapf.exact;

import java.util.function.UnaryOperator;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.TurnCost;
import lexmapf.search.Findings;

/**
 * The greatest common divisor of each objective's step costs. Bounds are rounded up to whole units,
 * so they are strongest in the largest unit, and the search is then the same however a layer is
 * scaled.
 */
final class CommonFactors implements UnaryOperator<long[]> {
  private final Instance instance;
  private final long[] factors;
  private boolean trivial = true;

  CommonFactors(Instance instance) {
    this.instance = instance;
    Graph graph = instance.graph();
    TurnCost turn = instance.turnCost();
    factors = new long[graph.objectives()];
    for (int k = 0; k < factors.length; k++) {
      long factor = turn != null && turn.objective() == k ? turn.units() : 0;
      for (int row = 0; row < graph.costRowCount() && factor != 1; row++) {
        factor = greatestCommonDivisor(graph.rowCost(row, k), factor);
      }
      factors[k] = Math.max(1, factor);
      trivial &= factors[k] == 1;
    }
  }

  /** The instance with its costs divided. */
  Instance reduced() {
    if (trivial) {
      return instance;
    }
    TurnCost turn = instance.turnCost();
    return new Instance(
        instance.places(),
        instance.graph().withCosts(factors.length, this),
        instance.objectives(),
        instance.agents(),
        turn == null
            ? null
            : new TurnCost(turn.objective(), turn.units() / factors[turn.objective()]));
  }

  /** Findings for the reduced instance, which pass all on to those of the original. */
  Findings feeding(Findings original) {
    return trivial ? original : original.dividedBy(factors);
  }

  @Override
  public long[] apply(long[] row) {
    for (int k = 0; k < row.length; k++) {
      row[k] /= factors[k];
    }
    return row;
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
