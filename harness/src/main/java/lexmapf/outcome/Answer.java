package lexmapf.outcome;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt found. Costs are the harness's own sums, and are present only for a success.
 *
 * @param cost of the lexicographically best plan
 * @param plan that plan, as {@link PlanText}
 * @param front the sorted costs of all plans, from Pareto algorithms
 * @param lowerBound as the solver claimed it
 */
public record Answer(
    @Nullable List<BigDecimal> cost,
    @Nullable String plan,
    @Nullable List<List<BigDecimal>> front,
    @Nullable List<BigDecimal> lowerBound,
    @Nullable BigDecimal epsilon,
    Map<String, Double> statistics,
    Convergence convergence)
    implements Serializable {
  public static final Answer NONE = new Answer(null, null, null, null, null, Map.of());

  public Answer(
      @Nullable List<BigDecimal> cost,
      @Nullable String plan,
      @Nullable List<List<BigDecimal>> front,
      @Nullable List<BigDecimal> lowerBound,
      @Nullable BigDecimal epsilon,
      Map<String, Double> statistics) {
    this(cost, plan, front, lowerBound, epsilon, statistics, Convergence.NONE);
  }

  public Answer with(Convergence other) {
    return new Answer(cost, plan, front, lowerBound, epsilon, statistics, other);
  }

  /** Null without the plan. */
  public @Nullable Integer makespan() {
    return plan == null ? null : PlanText.makespan(plan);
  }
}
