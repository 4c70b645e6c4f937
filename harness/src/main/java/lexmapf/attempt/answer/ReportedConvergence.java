package lexmapf.attempt.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Costs;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys {@code proven_objectives}, {@code gap} and {@code trace}. One that cannot be true
 * of the checked plan is left out, and never costs the solver that plan.
 */
final class ReportedConvergence {
  private static final int MOST_MOMENTS = 64;

  private ReportedConvergence() {}

  static Reply addTo(Reply reply, JsonNode answer) {
    List<BigDecimal> cost = reply.answer().cost();
    if (cost == null) {
      return reply;
    }
    JsonNode proven = answer.path("proven_objectives");
    JsonNode gap = answer.path("gap");
    Convergence convergence =
        new Convergence(
            proven.isInt() && isFromZeroTo(cost.size(), proven) ? proven.intValue() : null,
            isFromZeroTo(1, gap) ? gap.doubleValue() : null,
            thinned(trace(answer.path("trace"), cost)));
    return new Reply(
        reply.check(), reply.fault(), reply.answer().with(convergence), reply.claims());
  }

  /** Empty unless time never runs back, the cost never rises, and the last is the plan's. */
  private static List<Moment> trace(JsonNode entries, List<BigDecimal> planCost) {
    // Traces are stored as floats, so that is how closely the last cost must match.
    List<BigDecimal> last =
        planCost.stream().map(entry -> BigDecimal.valueOf(entry.doubleValue())).toList();
    List<Moment> trace = new ArrayList<>();
    Moment before = null;
    for (JsonNode entry : entries) {
      List<BigDecimal> cost = vector(entry.path("cost"), last.size());
      List<BigDecimal> bound = vector(entry.path("lower_bound"), last.size());
      if (cost == null || !isFromZeroTo(Double.MAX_VALUE, entry.path("seconds"))) {
        return List.of();
      }
      Moment moment =
          new Moment(entry.path("seconds").doubleValue(), cost, bound == null ? List.of() : bound);
      if (before != null
          && (moment.seconds() < before.seconds() || Costs.compare(cost, before.cost()) > 0)) {
        return List.of();
      }
      trace.add(moment);
      before = moment;
    }
    return before != null && Costs.compare(before.cost(), last) == 0 ? trace : List.of();
  }

  /** Keeps the first and last. Leaving a moment out can only make a cost seem to come later. */
  private static List<Moment> thinned(List<Moment> trace) {
    return trace.size() <= MOST_MOMENTS
        ? trace
        : IntStream.range(0, MOST_MOMENTS)
            .mapToObj(k -> trace.get((int) ((long) k * (trace.size() - 1) / (MOST_MOMENTS - 1))))
            .toList();
  }

  private static @Nullable List<BigDecimal> vector(JsonNode entries, int size) {
    List<BigDecimal> vector = new ArrayList<>();
    for (JsonNode entry : entries) {
      if (!isFromZeroTo(Double.MAX_VALUE, entry)) {
        return null;
      }
      vector.add(BigDecimal.valueOf(entry.doubleValue()));
    }
    return vector.size() == size ? vector : null;
  }

  private static boolean isFromZeroTo(double most, JsonNode value) {
    return value.isNumber() && value.doubleValue() >= 0 && value.doubleValue() <= most;
  }
}
