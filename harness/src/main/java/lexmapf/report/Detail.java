package lexmapf.report;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.outcome.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The little that the report keeps of a deciding attempt's outcome, beyond its verdict.
 *
 * @param cost of its valid plan, even one that came after the report's time limit
 * @param stderrTail kept for a fault only
 */
record Detail(
    @Nullable List<BigDecimal> cost, List<String> objectiveNames, String cause, String stderrTail) {
  static final Detail NONE = new Detail(null, List.of(), "", "");

  static Detail of(Outcome outcome) {
    boolean fault = outcome.status().isFault();
    return new Detail(
        outcome.answer().cost(),
        outcome.status().isSuccess() ? outcome.cell().problem().objectiveNames() : List.of(),
        fault ? outcome.diagnosis().cause() : "",
        fault ? outcome.diagnosis().stderrTail() : "");
  }
}
