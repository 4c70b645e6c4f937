package lexmapf.store;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
import lexmapf.grid.Rate;
import lexmapf.grid.Reach;
import lexmapf.grid.Tally;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Costs;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@code grid/}, {@code reach/} and {@code verdicts/}, which are written for other
 * programs.
 */
final class GridRows {
  private GridRows() {}

  static ParquetRow encode(GridRow point) {
    GridKey key = point.key();
    Tally tally = point.tally();
    ParquetRow row =
        ParquetRow.of(Schemas.GRID)
            .with("map", key.map())
            .with("scenario_set", key.scenarioSet())
            .with("variant", key.variant())
            .with("algorithm", key.algorithm())
            .with("agents", key.agents())
            .with("objectives", key.objectives())
            .with("time_limit_seconds", point.timeLimitSeconds())
            .with("cells", tally.cells())
            .with("known", tally.known())
            .with("unknown", tally.unknown())
            .with("inferred", tally.inferred())
            .with("retried", tally.retried())
            .with("successes", tally.successes())
            .with("completion_known", tally.completionKnown())
            .with("completions", tally.completions())
            .with("solver_builds", tally.solverBuilds())
            .with("cpu_models", tally.cpuModels());
    addRate(row, "success", tally.success());
    addRate(row, "completion", tally.completion());
    return row;
  }

  static ParquetRow encode(Reach reach, double limitSeconds) {
    Reach.SeriesKey key = reach.key();
    return ParquetRow.of(Schemas.REACH)
        .with("map", key.map())
        .with("scenario", key.scenario())
        .with("scenario_set", key.scenarioSet())
        .with("variant", key.variant())
        .with("algorithm", key.algorithm())
        .with("objectives", key.objectives())
        .with("time_limit_seconds", limitSeconds)
        .with("most_agents", reach.mostAgents())
        .with("success_reach", reach.success().agents())
        .with("success_censored", reach.success().censored())
        .with("completion_reach", reach.completion().agents())
        .with("completion_censored", reach.completion().censored());
  }

  static ParquetRow encode(DecidedCell cell, double limitSeconds) {
    List<BigDecimal> cost = cell.cost();
    BigDecimal bound = cell.lowerBound();
    Verdict verdict = cell.verdict();
    ParquetRow row =
        CellRows.encode(Schemas.VERDICT, cell.label())
            .with("time_limit_seconds", limitSeconds)
            .with("attempts", cell.attempts())
            .with(
                "cost_at_limit",
                cost == null ? null : cost.stream().map(BigDecimal::doubleValue).toList())
            .with("cost_at_limit_exact", cost == null ? null : Costs.texts(cost))
            .with("best_lower_bound", bound == null ? null : bound.doubleValue())
            .with("suboptimality", cell.suboptimality())
            .with("inferred", verdict != null && verdict.attempt().inferred())
            .with("retried", verdict != null && verdict.retried())
            .with("starved", verdict != null && verdict.attempt().starved())
            .with("multi_core", verdict != null && verdict.attempt().multiCore());
    if (verdict == null) {
      return row;
    }
    return row.with("attempt_id", verdict.attempt().attemptId())
        .with("status", verdict.status().label())
        .with("success", verdict.success())
        .with("completed", verdict.completionKnown() ? verdict.completed() : null)
        .with("wall_seconds", verdict.attempt().inferred() ? null : verdict.attempt().wallSeconds())
        .with(
            "first_plan_seconds", verdict.success() ? verdict.attempt().firstPlanSeconds() : null);
  }

  private static void addRate(ParquetRow row, String name, @Nullable Rate rate) {
    if (rate != null) {
      row.with(name + "_rate", rate.value())
          .with(name + "_low", rate.low())
          .with(name + "_high", rate.high());
    }
  }
}
