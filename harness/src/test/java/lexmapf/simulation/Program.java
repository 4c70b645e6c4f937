package lexmapf.simulation;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Check;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.Usage;

/**
 * A simulated solver, whose clean run under any limits is known. More agents never make it faster,
 * as skipping assumes.
 *
 * @param talent twins have the same
 */
record Program(String name, Kind kind, int talent) {
  static final long LITTLE_MEMORY = 2L << 30;
  static final long MUCH_MEMORY = 8L << 30;

  enum Kind {
    /** Built in: it improves its plan with a trace, and ends. It may need much memory. */
    EXACT,
    /** External and told its limit: one plan at its end. It may need much memory, or crash late. */
    ONE_SHOT,
    /**
     * External: it prepares for up to half of its limit, and answers just before that, untraced.
     */
    ANYTIME,
    /** External and not told its limit: it crashes at once on half of its starts. */
    FLAKY
  }

  /** How a run goes. {@code costs} are the plans that it found, and the last is returned. */
  record Run(AttemptStatus status, Ending ending, double seconds, List<Moment> costs) {
    static Run crash(double seconds) {
      return new Run(AttemptStatus.CRASHED, Ending.EXITED, seconds, List.of());
    }

    List<BigDecimal> cost() {
      return costs.isEmpty() ? null : costs.get(costs.size() - 1).cost();
    }
  }

  SolverSpec spec() {
    List<String> command = kind == Kind.FLAKY ? List.of(name) : List.of(name, "{time-limit}");
    return kind == Kind.EXACT
        ? new SolverSpec.BuiltIn(List.of(name))
        : new SolverSpec.External(command, AnswerFormat.JSON, true, kind == Kind.ANYTIME);
  }

  String build(int version) {
    return (kind == Kind.EXACT ? "jar-" : Environment.EXTERNAL) + version;
  }

  /** On a sound host that takes {@code slowness} times as long as usual, and with no bad luck. */
  Run run(CellLabel cell, Limits limits, int version, double slowness) {
    SplittableRandom random =
        new SplittableRandom(31L * cell.scenarioId().hashCode() + 1009L * talent + version);
    double work = slowness * (0.1 + random.nextDouble()) * Math.pow(2.3, cell.agents());
    boolean lacksMemory =
        cell.agents() > 1 + random.nextInt(8) && limits.memoryBytes() < MUCH_MEMORY;
    double fatal = work * random.nextDouble();
    double limit = limits.seconds();
    return switch (kind) {
      case EXACT ->
          search(
              List.of(plan(work / 6, 90 + version), plan(work / 2, 70), plan(work, 50)),
              lacksMemory ? fatal : work,
              lacksMemory,
              limit);
      case ONE_SHOT ->
          cell.agents() == 2 + random.nextInt(6) && !lacksMemory && work < limit
              ? Run.crash(work)
              : search(
                  List.of(plan(work, 60 + version)),
                  lacksMemory ? 0.99 * work : work,
                  lacksMemory,
                  limit);
      case FLAKY -> search(List.of(plan(work, 60)), work, false, limit);
      case ANYTIME -> {
        double searched = Limits.seconds(((SolverSpec.External) spec()).told(limits).time());
        double first = Math.min(limit / 2, 3) + work / 6;
        yield first < searched
            ? new Run(
                AttemptStatus.PARTIAL,
                Ending.TIME_LIMIT,
                searched,
                List.of(plan(first, (int) (200 - limit) + version)))
            : timeout(limit);
      }
    };
  }

  /** What the harness would store of a run. */
  Outcome outcome(Run run, Cell cell, Limits limits, Instant start, Environment where) {
    boolean success = run.status.isSuccess();
    Answer answer =
        new Answer(
            run.cost(),
            null,
            null,
            null,
            null,
            Map.of(),
            new Convergence(null, null, kind == Kind.EXACT ? run.costs : List.of()));
    return new Outcome(
        Outcome.newAttemptId(),
        start,
        cell,
        limits,
        run.status,
        new Diagnosis(
            run.ending,
            run.status == AttemptStatus.CRASHED ? 1 : 0,
            null,
            success ? Check.PASSED : Check.NO_PLAN,
            "",
            "",
            List.of()),
        answer,
        new Usage(run.seconds, success ? run.costs.get(0).seconds() : null, null, null),
        where);
  }

  private static Run search(List<Moment> plans, double end, boolean outOfMemory, double limit) {
    List<Moment> found =
        plans.stream().filter(plan -> plan.seconds() <= Math.min(end, limit)).toList();
    if (end > limit) {
      return found.isEmpty()
          ? timeout(limit)
          : new Run(AttemptStatus.PARTIAL, Ending.TIME_LIMIT, limit + 0.01, found);
    }
    return outOfMemory
        ? new Run(
            found.isEmpty() ? AttemptStatus.OUT_OF_MEMORY : AttemptStatus.PARTIAL,
            Ending.MEMORY_LIMIT,
            end,
            found)
        : new Run(AttemptStatus.SOLVED, Ending.EXITED, end, found);
  }

  private static Run timeout(double limit) {
    return new Run(AttemptStatus.TIMEOUT, Ending.TIME_LIMIT, limit + 0.01, List.of());
  }

  private static Moment plan(double seconds, int cost) {
    return new Moment(seconds, List.of(BigDecimal.valueOf(cost)), List.of());
  }
}
