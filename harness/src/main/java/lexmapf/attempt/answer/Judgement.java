package lexmapf.attempt.answer;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lexmapf.attempt.process.LimitedProcess;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Check;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import org.jspecify.annotations.Nullable;

/**
 * Derives an attempt's status from how its process ended, what it claimed and what the check found.
 * All times are on the harness's clock, which starts with the process.
 *
 * @param answeredSeconds when the answer was written
 * @param firstWrittenSeconds when a valid plan was first written, in this answer or an earlier one
 * @param written the plans that the harness saw written, which stand in for the solver's trace
 */
public record Judgement(
    ProcessRun run,
    Reply reply,
    double answeredSeconds,
    double firstWrittenSeconds,
    List<Moment> written,
    Limits limits,
    SolverSpec solver) {
  /** A solver that gives up after this share of its time has met its own limit. */
  private static final double NEARLY_ALL = 0.9;

  private static final int SIGNALLED = 128;
  private static final Pattern NO_MEMORY =
      Pattern.compile(
          "MemoryError|bad_alloc|memory allocation of \\d+ bytes failed|[Oo]ut of memory");

  Judgement(ProcessRun run, Reply reply, double answeredSeconds, Limits limits, SolverSpec solver) {
    this(run, reply, answeredSeconds, answeredSeconds, List.of(), limits, solver);
  }

  Judgement withWrittenPlans(double firstSeconds, List<Moment> plans) {
    return new Judgement(run, reply, answeredSeconds, firstSeconds, plans, limits, solver);
  }

  public Ending ending() {
    if (run.stoppedAt() != null) {
      return run.stoppedAt();
    }
    if (run.wallSeconds() > limits.seconds()) {
      return Ending.TIME_LIMIT;
    }
    Reply.Claims claims = reply.claims();
    boolean unsaid =
        claims.status() == null
            && (reply.check() == Check.NO_PLAN || (anytime() && reply.check() == Check.PASSED));
    boolean diedOfMemory =
        claims.status() == null
            && run.exitCode() != 0
            && NO_MEMORY.matcher(run.stderrTail()).find();
    if (claims.says(AttemptStatus.OUT_OF_MEMORY) || diedOfMemory) {
      return Ending.MEMORY_LIMIT;
    }
    boolean gaveUp =
        ((unsaid && run.exitCode() == 0) || claims.says(AttemptStatus.PARTIAL))
            && run.wallSeconds() >= NEARLY_ALL * toldSeconds();
    return claims.says(AttemptStatus.TIMEOUT) || gaveUp ? Ending.TIME_LIMIT : Ending.EXITED;
  }

  /**
   * Whatever time the solver's own clock missed is taken to have passed before it started, so a
   * doubt never counts in its favour.
   */
  private double onOurClock(double seconds) {
    Double total = reply.claims().seconds();
    double missed = total == null ? 0 : Math.max(0, answeredSeconds - total);
    return Math.min(answeredSeconds, seconds + missed);
  }

  /** When the solver first held a valid plan. */
  @Nullable Double firstPlanSeconds() {
    if (reply.check() != Check.PASSED) {
      return null;
    }
    Reply.Claims claims = reply.claims();
    Double first = claims.firstPlanSeconds();
    if (first != null) {
      return Math.min(firstWrittenSeconds, onOurClock(first));
    }
    boolean heldAtLimit = claims.says(AttemptStatus.PARTIAL) || claims.says(AttemptStatus.TIMEOUT);
    return heldAtLimit ? Math.min(firstWrittenSeconds, limits.seconds()) : firstWrittenSeconds;
  }

  /**
   * The same for a run that may have ended in a fault, and even spoiled its answer: under a shorter
   * limit it would have been stopped with that plan.
   */
  public @Nullable Double heldPlanSeconds() {
    boolean spoiled = reply.check() != Check.PASSED && firstWrittenSeconds < answeredSeconds;
    return spoiled ? Double.valueOf(firstWrittenSeconds) : firstPlanSeconds();
  }

  public AttemptStatus status() {
    Ending ending = ending();
    Reply.Claims claims = reply.claims();
    // A paths file that the harness cut off between two lines is no fault of the solver's.
    if (reply.check() == Check.FAILED && (run.stoppedAt() == null || claims.status() != null)) {
      return AttemptStatus.INVALID;
    }
    Double firstPlan = firstPlanSeconds();
    if (firstPlan != null && firstPlan <= limits.seconds()) {
      if (ending != Ending.EXITED || claims.says(AttemptStatus.PARTIAL)) {
        return AttemptStatus.PARTIAL;
      }
      if (run.exitCode() != 0) {
        return AttemptStatus.CRASHED;
      }
      return complete() || claims.says(AttemptStatus.SOLVED)
          ? AttemptStatus.SOLVED
          : AttemptStatus.PARTIAL;
    }
    return switch (ending) {
      case TIME_LIMIT -> AttemptStatus.TIMEOUT;
      case MEMORY_LIMIT -> AttemptStatus.OUT_OF_MEMORY;
      default -> endedEmptyHanded();
    };
  }

  private AttemptStatus endedEmptyHanded() {
    if (reply.claims().says(AttemptStatus.UNSOLVABLE)) {
      return AttemptStatus.UNSOLVABLE;
    }
    boolean normally =
        run.stoppedAt() == null && run.exitCode() == 0 && reply.check() == Check.NO_PLAN;
    return normally && solver instanceof SolverSpec.External && !complete()
        ? AttemptStatus.NO_PLAN
        : AttemptStatus.CRASHED;
  }

  /** Whether a plan that comes with no status means that the search ended. */
  private boolean complete() {
    return solver instanceof SolverSpec.External external && external.complete() && !anytime();
  }

  private boolean anytime() {
    return solver instanceof SolverSpec.External external && external.anytime();
  }

  private double toldSeconds() {
    return (solver instanceof SolverSpec.External external ? external.told(limits) : limits)
        .seconds();
  }

  /** What is stored of the reply under a status. Only a success keeps its plan. */
  public Answer answer(AttemptStatus status) {
    Answer found = reply.answer();
    if (!status.isSuccess()) {
      return new Answer(null, null, null, found.lowerBound(), null, found.statistics());
    }
    Convergence said = found.convergence();
    // A trace that began later than the solver's own first plan would contradict it.
    return found.with(
        said.trace().isEmpty() && reply.claims().firstPlanSeconds() == null
            ? new Convergence(said.provenObjectives(), said.gap(), written)
            : said.retimed(this::onOurClock));
  }

  public String cause() {
    return switch (status()) {
      case SOLVED -> "";
      case UNSOLVABLE -> "the solver found that there is no plan";
      case NO_PLAN -> "the solver, which is incomplete, ended without a plan";
      case INVALID -> reply.fault();
      case PARTIAL ->
          ending() == Ending.EXITED
              ? "the solver ended with a plan that it does not call final"
              : limit() + ", with a plan";
      case TIMEOUT, OUT_OF_MEMORY -> limit() + withoutPlan();
      case CRASHED -> ending() == Ending.EXITED ? crash() : limit();
    };
  }

  private String limit() {
    String limit =
        switch (ending()) {
          case MEMORY_LIMIT -> "the memory limit of " + (limits.memoryBytes() >> 20) + " MB";
          case OUTPUT_LIMIT ->
              "the limit of " + (LimitedProcess.FOREIGN_ANSWER_BYTES >> 20) + " MB on its answer";
          default -> "the time limit of " + limits.secondsText() + " s";
        };
    return (run.stoppedAt() == null ? "the solver reached " : "the solver was stopped at ") + limit;
  }

  private String withoutPlan() {
    Double firstPlan = firstPlanSeconds();
    if (firstPlan != null) {
      return String.format(Locale.ROOT, "; its first plan came after %.3f s", firstPlan);
    }
    return reply.fault().isEmpty() ? "" : "; its answer was of no use: " + reply.fault();
  }

  public String crash() {
    int code = run.exitCode();
    if (code == 0) {
      return reply.check() == Check.UNREADABLE
          ? "the answer is unreadable: " + reply.fault()
          : "the solver ended without an answer";
    }
    // A stack trace's frames are indented, and say less than the line before them.
    String lastWords =
        run.stderrTail()
            .lines()
            .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
            .reduce((earlier, later) -> later)
            .map(line -> ": " + line)
            .orElse("");
    return "the solver exited with code "
        + code
        + (code > SIGNALLED && code < SIGNALLED + 65 ? " (signal " + (code - SIGNALLED) + ")" : "")
        + lastWords;
  }
}
