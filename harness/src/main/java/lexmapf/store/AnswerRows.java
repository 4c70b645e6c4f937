package lexmapf.store;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lexmapf.outcome.Answer;
import org.jspecify.annotations.Nullable;

/** An answer's columns. Each cost is stored twice: as numbers to compute with, and exactly. */
final class AnswerRows {
  private AnswerRows() {}

  static void encode(TableRow row, Answer answer) {
    BigDecimal epsilon = answer.epsilon();
    row.with("cost", each(answer.cost(), BigDecimal::doubleValue))
        .with("cost_exact", each(answer.cost(), BigDecimal::toPlainString))
        .with("front", each(answer.front(), cost -> each(cost, BigDecimal::doubleValue)))
        .with("front_exact", each(answer.front(), cost -> each(cost, BigDecimal::toPlainString)))
        .with("lower_bound", each(answer.lowerBound(), BigDecimal::doubleValue))
        .with("lower_bound_exact", each(answer.lowerBound(), BigDecimal::toPlainString))
        .with("epsilon", epsilon == null ? null : epsilon.doubleValue())
        .with("plan", answer.plan())
        .with("statistics", answer.statistics());
  }

  static Answer decode(TableRow row) {
    Map<String, Double> statistics = new LinkedHashMap<>();
    ((Map<?, ?>) row.values().get("statistics"))
        .forEach((name, value) -> statistics.put(name.toString(), (Double) value));
    return new Answer(
        row.optional("cost_exact", AnswerRows::decimals),
        row.optional("plan", Object::toString),
        row.optional(
            "front_exact", front -> ((List<?>) front).stream().map(AnswerRows::decimals).toList()),
        row.optional("lower_bound_exact", AnswerRows::decimals),
        row.optional("epsilon", epsilon -> BigDecimal.valueOf((Double) epsilon)),
        statistics);
  }

  private static <T> @Nullable List<?> each(@Nullable List<T> values, Function<T, ?> convert) {
    return values == null ? null : values.stream().map(convert).toList();
  }

  private static List<BigDecimal> decimals(Object texts) {
    return ((List<?>) texts).stream().map(text -> new BigDecimal(text.toString())).toList();
  }
}
