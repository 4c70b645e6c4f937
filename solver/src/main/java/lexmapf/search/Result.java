package lexmapf.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The end of one search.
 *
 * @param limit {@code TIMEOUT} or {@code OUT_OF_MEMORY} if that limit was hit, plan or no plan
 * @param plans sorted by cost, so the first is the lexicographically best
 * @param lowerBound a cost that no plan is lexicographically below
 * @param epsilon the coverage of an approximate front
 * @param trace how the best cost fell; empty for a front
 * @param reason why there is no plan, if that was proven
 */
public record Result(
    SearchStatus status,
    @Nullable SearchStatus limit,
    List<Plan> plans,
    @Nullable Cost lowerBound,
    @Nullable BigDecimal epsilon,
    @Nullable Double firstPlanSeconds,
    double seconds,
    Map<String, Long> statistics,
    List<Trace.Point> trace,
    @Nullable String reason) {

  /** A run that met a limit before its search began. */
  public static Result unstarted(SearchStatus limit, double seconds) {
    return new Result(
        limit, limit, List.of(), null, null, null, seconds, Map.of(), List.of(), null);
  }

  /** How far from optimal the best plan can be, if there is one and a bound. */
  public @Nullable Gap gap() {
    return plans.isEmpty() || lowerBound == null
        ? null
        : Gap.between(lowerBound, plans.get(0).cost());
  }
}
