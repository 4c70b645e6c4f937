package lexmapf.store;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Check;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Pacing;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.TryOrder;
import lexmapf.outcome.Usage;
import org.apache.avro.Schema;

/** Outcomes as rows of {@code outcomes/}. */
final class OutcomeRows {
  /** Also without the trace's bounds, and the floats whose exact forms are read. */
  static final Schema WITHOUT_PLAN =
      Schemas.project(
          Schemas.OUTCOME,
          Predicate.not(
              Set.of("plan", "trace_lower_bound", "cost", "front", "lower_bound")::contains));

  /** The solver's arguments and variables stay, since they say whether it was told its limit. */
  static final Schema BRIEF =
      Schemas.project(
          WITHOUT_PLAN,
          Predicate.not(
              Set.of("front_exact", "statistics", "command", "external_sources")::contains));

  static final Schema ATTEMPT =
      Schemas.project(
          Schemas.OUTCOME,
          Set.of(
                  "cell_id",
                  "attempt_id",
                  "started_at",
                  "status",
                  "ending",
                  "exit_code",
                  "cpu_seconds",
                  "time_limit_seconds",
                  "wall_seconds",
                  "first_plan_seconds",
                  "solver_build",
                  "cpu_model",
                  "run",
                  "sequence",
                  "control",
                  "request",
                  "host",
                  "host_speed",
                  "memory_limit_bytes",
                  "told_limit",
                  "external_anytime",
                  "external_format",
                  "check",
                  "cpu_wait_seconds")
              ::contains);

  private OutcomeRows() {}

  static ParquetRow encode(Outcome outcome) {
    Diagnosis diagnosis = outcome.diagnosis();
    InstanceArguments problem = outcome.cell().problem();
    ParquetRow row =
        CellRows.encode(Schemas.OUTCOME, outcome.cell().label())
            .with("attempt_id", outcome.attemptId())
            .with("started_at", outcome.startedAt().toEpochMilli())
            .with("status", outcome.status().label())
            .with("inferred", diagnosis.ending() == Ending.INFERRED)
            .with("ending", diagnosis.ending().label())
            .with("exit_code", diagnosis.exitCode())
            .with("claim", diagnosis.claim())
            .with("check", diagnosis.check().label())
            .with("cause", diagnosis.cause())
            .with("stderr_tail", diagnosis.stderrTail())
            .with("command", diagnosis.command())
            .with("time_limit_seconds", outcome.limits().seconds())
            .with("memory_limit_bytes", outcome.limits().memoryBytes())
            .with("wall_seconds", outcome.usage().wallSeconds())
            .with("first_plan_seconds", outcome.usage().firstPlanSeconds())
            .with("cpu_seconds", outcome.usage().cpuSeconds())
            .with("peak_memory_bytes", outcome.usage().peakMemoryBytes())
            .with("cpu_wait_seconds", outcome.usage().cpuWaitSeconds())
            .with("host", outcome.environment().host())
            .with("host_speed", outcome.environment().hostSpeed())
            .with("control", outcome.order().control())
            .with("cpu_model", outcome.environment().cpuModel())
            .with("jvm", outcome.environment().jvm())
            .with("solver_build", outcome.environment().solverBuild())
            .with("objective_names", problem.objectiveNames())
            .with("input_files", problem.files())
            .with("problem_arguments", problem.arguments());
    AnswerRows.encode(row, outcome.answer());
    if (!outcome.order().equals(TryOrder.NONE)) {
      row.with("run", outcome.order().run())
          .with("sequence", outcome.order().sequence())
          .with("request", outcome.order().request());
    }
    if (outcome.cell().solver() instanceof SolverSpec.External external) {
      return row.with("solver_arguments", external.command())
          .with("external_format", external.format().label())
          .with("external_complete", external.complete())
          .with("external_anytime", external.anytime())
          .with("external_env", external.env())
          .with("external_sources", external.sources())
          .with("told_limit", external.isToldLimit());
    }
    return row.with("solver_arguments", ((SolverSpec.BuiltIn) outcome.cell().solver()).arguments());
  }

  static Outcome decode(ParquetRow row) {
    Attempt attempt = attempt(row);
    InstanceArguments problem =
        new InstanceArguments(
            row.texts("problem_arguments"), row.texts("input_files"), row.texts("objective_names"));
    return new Outcome(
        attempt.attemptId(),
        Instant.ofEpochMilli(attempt.startedAtMillis()),
        new Cell(CellRows.decode(row), problem, solver(row)),
        new Limits(Limits.duration(attempt.timeLimitSeconds()), attempt.memoryLimitBytes()),
        attempt.status(),
        new Diagnosis(
            row.constant("ending", Ending.class),
            row.optional("exit_code", Integer.class::cast),
            row.optional("claim", Object::toString),
            row.constant("check", Check.class),
            row.text("cause"),
            row.text("stderr_tail"),
            row.texts("command")),
        AnswerRows.decode(row),
        new Usage(
            attempt.wallSeconds(),
            attempt.firstPlanSeconds(),
            attempt.cpuSeconds(),
            row.optional("peak_memory_bytes", Long.class::cast),
            attempt.cpuWaitSeconds()),
        new Environment(
            attempt.host(),
            attempt.cpuModel(),
            row.text("jvm"),
            attempt.solverBuild(),
            attempt.hostSpeed()),
        attempt.order());
  }

  static Attempt attempt(ParquetRow row) {
    AttemptStatus status = row.constant("status", AttemptStatus.class);
    return new Attempt(
        row.text("cell_id"),
        row.text("attempt_id"),
        row.get("started_at", Long.class),
        status,
        row.constant("ending", Ending.class)
            .judged(status, row.optional("exit_code", Integer.class::cast)),
        row.get("time_limit_seconds", Double.class),
        row.get("wall_seconds", Double.class),
        row.optional("first_plan_seconds", Double.class::cast),
        row.optional("cpu_seconds", Double.class::cast),
        row.name("solver_build"),
        row.name("cpu_model"),
        order(row),
        row.name("host"),
        row.optional("host_speed", Double.class::cast),
        row.get("memory_limit_bytes", Long.class),
        pacing(row),
        row.constant("check", Check.class) != Check.NO_PLAN,
        row.optional("cpu_wait_seconds", Double.class::cast));
  }

  private static TryOrder order(ParquetRow row) {
    Integer run = row.optional("run", Integer.class::cast);
    return run == null
        ? TryOrder.NONE
        : new TryOrder(
            run, row.get("sequence", Long.class), row.flag("control"), row.name("request"));
  }

  /**
   * Formats 1 and 2 do not say whether an external solver was told its limit, so it may have been.
   */
  private static Pacing pacing(ParquetRow row) {
    Boolean told = row.optional("told_limit", Boolean.class::cast);
    return Pacing.of(
        told == null ? !row.name("external_format").isEmpty() : told, row.flag("external_anytime"));
  }

  private static Map<String, String> env(ParquetRow row) {
    Map<String, String> env = new HashMap<>();
    Map<?, ?> stored = row.optional("external_env", Map.class::cast);
    if (stored != null) {
      stored.forEach((name, value) -> env.put(name.toString(), value.toString()));
    }
    return env;
  }

  private static SolverSpec solver(ParquetRow row) {
    List<String> arguments = row.texts("solver_arguments");
    Boolean complete = row.optional("external_complete", Boolean.class::cast);
    return complete == null
        ? new SolverSpec.BuiltIn(arguments)
        : new SolverSpec.External(
            arguments,
            row.constant("external_format", AnswerFormat.class),
            complete,
            row.flag("external_anytime"),
            env(row),
            row.texts("external_sources"));
  }
}
