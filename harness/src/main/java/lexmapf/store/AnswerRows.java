package lexmapf.store;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexmapf.outcome.Answer;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.PlanText;
import org.jspecify.annotations.Nullable;

/** An answer's columns. Each cost is stored twice: as numbers to compute with, and exactly. */
final class AnswerRows {
  private AnswerRows() {}

  static void encode(ParquetRow row, Answer answer) {
    BigDecimal epsilon = answer.epsilon();
    row.with("cost", each(answer.cost(), BigDecimal::doubleValue))
        .with("cost_exact", each(answer.cost(), BigDecimal::toPlainString))
        .with("front", each(answer.front(), cost -> each(cost, BigDecimal::doubleValue)))
        .with("front_exact", each(answer.front(), cost -> each(cost, BigDecimal::toPlainString)))
        .with("lower_bound", each(answer.lowerBound(), BigDecimal::doubleValue))
        .with("lower_bound_exact", each(answer.lowerBound(), BigDecimal::toPlainString))
        .with("epsilon", epsilon == null ? null : epsilon.doubleValue())
        .with("plan", answer.plan())
        .with("makespan", answer.makespan())
        .with("statistics", answer.statistics());
    Convergence convergence = answer.convergence();
    List<Moment> trace = convergence.trace().isEmpty() ? null : convergence.trace();
    row.with("proven_objectives", convergence.provenObjectives())
        .with("gap", convergence.gap())
        .with("trace_seconds", each(trace, Moment::seconds))
        .with("trace_cost", each(trace, at -> each(at.cost(), BigDecimal::doubleValue)))
        .with(
            "trace_lower_bound", each(trace, at -> each(at.lowerBound(), BigDecimal::doubleValue)));
  }

  /** Formats 1 and 2 have the plan alone. */
  static ParquetRow withMakespan(ParquetRow row) {
    return row.values().get("makespan") != null
        ? row
        : row.with("makespan", row.optional("plan", plan -> PlanText.makespan(plan.toString())));
  }

  static Answer decode(ParquetRow row) {
    Map<String, Double> statistics = new LinkedHashMap<>();
    Map<?, ?> stored = row.optional("statistics", Map.class::cast);
    if (stored != null) {
      stored.forEach((name, value) -> statistics.put(name.toString(), (Double) value));
    }
    return new Answer(
        row.optional("cost_exact", AnswerRows::decimals),
        row.optional("plan", Object::toString),
        row.optional(
            "front_exact", front -> ((List<?>) front).stream().map(AnswerRows::decimals).toList()),
        row.optional("lower_bound_exact", AnswerRows::decimals),
        row.optional("epsilon", epsilon -> BigDecimal.valueOf((Double) epsilon)),
        statistics,
        new Convergence(
            row.optional("proven_objectives", Integer.class::cast),
            row.optional("gap", Double.class::cast),
            trace(row)));
  }

  private static List<Moment> trace(ParquetRow row) {
    List<?> seconds = row.optional("trace_seconds", List.class::cast);
    if (seconds == null) {
      return List.of();
    }
    List<?> costs = row.get("trace_cost", List.class);
    List<?> bounds = row.optional("trace_lower_bound", List.class::cast);
    return IntStream.range(0, seconds.size())
        .mapToObj(
            k ->
                new Moment(
                    (Double) seconds.get(k),
                    floats(costs.get(k)),
                    bounds == null ? List.of() : floats(bounds.get(k))))
        .toList();
  }

  /** A view, since most entries of most traces are never looked at. */
  private static List<BigDecimal> floats(Object stored) {
    List<?> values = (List<?>) stored;
    return new AbstractList<>() {
      @Override
      public BigDecimal get(int index) {
        return BigDecimal.valueOf((Double) values.get(index));
      }

      @Override
      public int size() {
        return values.size();
      }
    };
  }

  private static <T> @Nullable List<?> each(@Nullable List<T> values, Function<T, ?> convert) {
    return values == null ? null : values.stream().map(convert).toList();
  }

  private static List<BigDecimal> decimals(Object texts) {
    return ((List<?>) texts).stream().map(text -> new BigDecimal(text.toString())).toList();
  }
}
