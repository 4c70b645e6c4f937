package lexmapf.store;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.grid.CellResult;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
import lexmapf.grid.HostRow;
import lexmapf.grid.Measure;
import lexmapf.grid.Rate;
import lexmapf.grid.Reach;
import lexmapf.grid.Tally;
import lexmapf.grid.Verdict;
import lexmapf.grid.Warning;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Costs;
import org.jspecify.annotations.Nullable;

/** The rows of the derived tables, which are written for other programs. */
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
            .with("success_least", tally.successRange().least())
            .with("success_most", tally.successRange().most())
            .with("completion_least", tally.completionRange().least())
            .with("completion_most", tally.completionRange().most())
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
        .with("scenario_id", key.scenarioId().isEmpty() ? null : key.scenarioId())
        .with("seed", key.seed())
        .with("success_reach_most", reach.success().most())
        .with("completion_reach_most", reach.completion().most())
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
    CellResult result = cell.result();
    CellResult.Gap gap = result.gap();
    ParquetRow row =
        CellRows.encode(Schemas.VERDICT, cell.label())
            .with("time_limit_seconds", limitSeconds)
            .with("attempts", result.history().attempts().size())
            .with("lost_tries", result.history().lostTries().size())
            .with("set_aside", result.setAside())
            .with("unknown_because", gap == null ? null : gap.label())
            .with(
                "completed",
                Measure.COMPLETION.known(cell) ? Measure.COMPLETION.achieved(cell) : null)
            .with("cost_known", !cell.costUnknown())
            .with("told_longer_limit", verdict != null && verdict.toldLongerLimit())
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
    Attempt attempt = verdict.attempt();
    return row.with("attempt_id", attempt.attemptId().isEmpty() ? null : attempt.attemptId())
        .with("status", verdict.status().label())
        .with("success", verdict.success())
        .with("run_limit_seconds", attempt.inferred() ? null : attempt.timeLimitSeconds())
        .with("wall_seconds", attempt.inferred() ? null : attempt.wallSeconds())
        .with("first_plan_seconds", verdict.success() ? attempt.firstPlanSeconds() : null);
  }

  static ParquetRow encode(HostRow host) {
    return ParquetRow.of(Schemas.HOST)
        .with("host", host.host())
        .with("cpu_model", host.cpuModel())
        .with("speed", host.speed())
        .with("attempts", host.attempts())
        .with("successes", host.successes())
        .with("completions", host.completions())
        .with("faults", host.faults())
        .with("lost_tries", host.lostTries())
        .with("set_aside", host.setAside())
        .with("faulty_for", host.faultyFor())
        .with("too_slow", host.tooSlow());
  }

  static ParquetRow encode(Warning warning) {
    return ParquetRow.of(Schemas.WARNING)
        .with("kind", warning.kind())
        .with("algorithm", warning.algorithm())
        .with("text", warning.text());
  }

  private static void addRate(ParquetRow row, String name, @Nullable Rate rate) {
    if (rate != null) {
      row.with(name + "_rate", rate.value())
          .with(name + "_low", rate.low())
          .with(name + "_high", rate.high());
    }
  }
}
