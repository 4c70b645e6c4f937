package lexmapf.attempt.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Check;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of the clock, which real processes cannot hit on purpose. The limit is 10 s. */
class JudgementTest {
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(10), 1 << 30);
  private static final SolverSpec COMPLETE = external(true, false);

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // case, wall, stopped at, exit code, check, claim, its seconds, its first plan, status
    "ended in time, 9.99, , 0, PASSED, solved, 9.9, 9.9, SOLVED",
    "ended late with an early plan, 10.1, , 0, PASSED, solved, 9.95, 3, PARTIAL",
    "ended late with a late plan, 10.2, , 0, PASSED, solved, 10.1, 10.1, TIMEOUT",
    "in time only on its own clock, 10.3, , 0, PASSED, solved, 9.9, 9.9, TIMEOUT",
    "ended late and says no times, 10.1, , 0, PASSED, solved, , , TIMEOUT",
    "late paths file, 10.1, , 0, PASSED, , , , TIMEOUT",
    "reports at its limit, 10.2, , 0, PASSED, partial, 10, 2, PARTIAL",
    "reports at its limit without times, 10.2, , 0, PASSED, partial, , , PARTIAL",
    "reports at its limit a late plan, 10.3, , 0, PASSED, partial, 10.2, 10.1, TIMEOUT",
    "out of memory with a plan, 5, , 0, PASSED, out_of_memory, 5, 1, PARTIAL",
    "crashes after a plan, 5, , 139, PASSED, solved, , , CRASHED",
    "unsolvable in time, 5, , 5, NO_PLAN, unsolvable, , , UNSOLVABLE",
    "unsolvable too late, 10.1, , 5, NO_PLAN, unsolvable, , , TIMEOUT",
    "gives up silently at its limit, 9.8, , 0, NO_PLAN, , , , TIMEOUT",
    "gives up silently early, 2, , 0, NO_PLAN, , , , CRASHED",
    "a wrong plan is wrong even late, 10.2, , 0, FAILED, partial, , , INVALID",
    "a paths file that the kill cut short, 10.75, TIME_LIMIT, 137, FAILED, , , , TIMEOUT"
  })
  void status(
      String name,
      double wall,
      Ending stoppedAt,
      int exitCode,
      Check check,
      String claim,
      Double seconds,
      Double firstPlan,
      AttemptStatus expected) {
    ProcessRun run = new ProcessRun(0, wall, stoppedAt, exitCode, 0, 0, 0, "", Map.of());
    Reply reply =
        new Reply(check, "", Answer.NONE, new Reply.Claims(claim, null, seconds, firstPlan, 0, 0));
    assertThat(new Judgement(run, reply, wall, LIMITS, COMPLETE).status())
        .as(name)
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // case, anytime, wall, exit code, check, claim, status, ending
    "an incomplete solver gives up, false, 2, 0, NO_PLAN, , NO_PLAN, EXITED",
    "an incomplete solver dies, false, 2, 1, NO_PLAN, , CRASHED, EXITED",
    "an incomplete solver babbles, false, 2, 0, UNREADABLE, , CRASHED, EXITED",
    "an incomplete solver uses its time, false, 9.5, 0, NO_PLAN, , TIMEOUT, TIME_LIMIT",
    "a plan at the limit it was told, true, 9.01, 0, PASSED, , PARTIAL, TIME_LIMIT",
    "a plan well before it, true, 2, 0, PASSED, , PARTIAL, EXITED",
    "a plan that it calls final, true, 9.01, 0, PASSED, solved, SOLVED, EXITED",
    "no plan near the limit it was told, true, 8.5, 0, NO_PLAN, , TIMEOUT, TIME_LIMIT",
    "no plan well before it, true, 2, 0, NO_PLAN, , NO_PLAN, EXITED",
    "dies after its plan, true, 9.01, 139, PASSED, , CRASHED, EXITED"
  })
  void incompleteAndAnytimeSolvers(
      String name,
      boolean anytime,
      double wall,
      int exitCode,
      Check check,
      String claim,
      AttemptStatus status,
      Ending ending) {
    Judgement judgement =
        new Judgement(
            new ProcessRun(0, wall, null, exitCode, 0, 0, 0, "", Map.of()),
            new Reply(check, "", Answer.NONE, new Reply.Claims(claim, null, null, null, 0, 0)),
            wall,
            LIMITS,
            external(anytime, anytime));
    assertThat(judgement.status()).as(name).isEqualTo(status);
    assertThat(judgement.ending()).as(name).isEqualTo(ending);
  }

  private static SolverSpec external(boolean complete, boolean anytime) {
    return new SolverSpec.External(List.of("solver"), AnswerFormat.JSON, complete, anytime);
  }
}
