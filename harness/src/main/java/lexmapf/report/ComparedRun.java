package lexmapf.report;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Costs;
import org.jspecify.annotations.Nullable;

/**
 * One cell, as the page sees it.
 *
 * @param result its status under the report's time limit, or one of two words of the report's own
 * @param successSeconds when it had its first plan, if it is a success
 * @param completionSeconds when its process ended, if it is a completion
 * @param cost exact decimals, if it is a success
 * @param best whether no algorithm found a lexicographically smaller cost
 */
record ComparedRun(
    String cell,
    String algorithm,
    String result,
    boolean known,
    boolean completionKnown,
    @Nullable Double successSeconds,
    @Nullable Double completionSeconds,
    @Nullable List<String> cost,
    boolean best) {

  static final String UNKNOWN = "unknown";

  static ComparedRun of(DecidedCell cell, @Nullable List<BigDecimal> bestCost) {
    String id = cell.label().id();
    String algorithm = cell.label().algorithm();
    Verdict verdict = cell.verdict();
    if (verdict == null) {
      return new ComparedRun(id, algorithm, UNKNOWN, false, false, null, null, null, false);
    }
    Attempt attempt = verdict.attempt();
    Double firstPlan = attempt.firstPlanSeconds();
    List<BigDecimal> cost = verdict.success() ? cell.detail().cost() : null;

    return new ComparedRun(
        id,
        algorithm,
        verdict.label(),
        true,
        verdict.completionKnown(),
        verdict.success() ? shorten(firstPlan == null ? attempt.wallSeconds() : firstPlan) : null,
        verdict.completed() ? shorten(attempt.wallSeconds()) : null,
        cost == null ? null : Costs.texts(cost),
        cost != null && bestCost != null && Costs.compare(cost, bestCost) == 0);
  }

  /** Fewer digits make a smaller page. Rounding down keeps a time within its limit. */
  private static double shorten(double seconds) {
    return Math.floor(seconds * 1e4) / 1e4;
  }
}
