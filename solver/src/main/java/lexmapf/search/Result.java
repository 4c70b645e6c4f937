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
 */
public record Result(
    SearchStatus status,
    @Nullable SearchStatus limit,
    List<Plan> plans,
    @Nullable Cost lowerBound,
    @Nullable BigDecimal epsilon,
    @Nullable Double firstPlanSeconds,
    double seconds,
    Map<String, Long> statistics) {}
