package lexmapf.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.util.List;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Detail;
import lexmapf.grid.Measure;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Costs;
import org.jspecify.annotations.Nullable;

/**
 * One cell, as the page sees it. It travels as an array, in the order that {@code runs.js} names.
 *
 * @param result its status under the report's time limit, or one of three words of the report's own
 * @param successSeconds when it had its first plan, if it is a success
 * @param completionSeconds when its process ended, if it is a completion
 * @param cost exact decimals, if it is known for the report's time limit
 * @param best whether no algorithm had a lexicographically smaller cost by then
 * @param descent pairs of a time and the suboptimality from then on. Without a trace, the plan is
 *     known only from the end of the run, so a partial run has one pair and a completion none.
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
record ComparedRun(
    String cell,
    String algorithm,
    String result,
    boolean known,
    boolean completionKnown,
    @Nullable Double successSeconds,
    @Nullable Double completionSeconds,
    @Nullable List<String> cost,
    boolean best,
    @Nullable Double suboptimality,
    @Nullable List<List<Double>> descent) {

  static final String UNKNOWN = "unknown";
  static final String SKIPPED = "inferred incomplete";

  static ComparedRun of(DecidedCell cell, @Nullable List<BigDecimal> bestCost) {
    String id = cell.label().id();
    String algorithm = cell.label().algorithm();
    Verdict verdict = cell.verdict();
    if (verdict == null) {
      return new ComparedRun(
          id,
          algorithm,
          cell.incomplete() ? SKIPPED : UNKNOWN,
          false,
          cell.incomplete(),
          null,
          null,
          null,
          false,
          null,
          null);
    }
    List<BigDecimal> cost = cell.cost();

    return new ComparedRun(
        id,
        algorithm,
        verdict.label(),
        true,
        verdict.completionKnown(),
        shorten(Measure.SUCCESS.seconds(verdict)),
        shorten(Measure.COMPLETION.seconds(verdict)),
        cost == null ? null : Costs.texts(cost),
        cost != null && bestCost != null && Costs.compare(cost, bestCost) == 0,
        cell.suboptimality(),
        descent(cell, verdict));
  }

  private static @Nullable List<List<Double>> descent(DecidedCell cell, Verdict verdict) {
    Double last = cell.suboptimality();
    BigDecimal bound = cell.lowerBound();
    if (last == null || bound == null) {
      return null;
    }
    List<Detail.CostStep> steps = cell.detail().steps();
    if (steps.isEmpty()) {
      return verdict.completed() ? null : List.of(List.of(verdict.attempt().wallSeconds(), last));
    }
    return steps.stream()
        .map(
            step ->
                List.of(
                    Math.ceil(step.seconds() * 1e4) / 1e4,
                    Math.rint(step.cost() / bound.doubleValue() * 1e6) / 1e6))
        .toList();
  }

  /** Fewer digits make a smaller page. Rounding down keeps a time within its limit. */
  private static @Nullable Double shorten(@Nullable Double seconds) {
    return seconds == null ? null : Math.floor(seconds * 1e4) / 1e4;
  }
}
