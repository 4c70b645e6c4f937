package lexmapf.grid;

import static lexmapf.outcome.AttemptStatus.CRASHED;
import static lexmapf.outcome.AttemptStatus.INVALID;
import static lexmapf.outcome.AttemptStatus.OUT_OF_MEMORY;
import static lexmapf.outcome.AttemptStatus.PARTIAL;
import static lexmapf.outcome.AttemptStatus.SOLVED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static lexmapf.outcome.AttemptStatus.UNSOLVABLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
  private int clock;

  @ParameterizedTest
  @CsvSource({
    // status, limit, wall, first plan, T, expected status, completion known
    "SOLVED, 10, 4, 2, 10, SOLVED, true",
    "SOLVED, 10, 4, 2, 60, SOLVED, true",
    "SOLVED, 10, 4, 2, 4, SOLVED, true",
    "SOLVED, 10, 4, 2, 3, PARTIAL, true",
    "SOLVED, 10, 4, 2, 1, TIMEOUT, true",
    "PARTIAL, 10, 10.2, 2, 10, PARTIAL, true",
    "PARTIAL, 10, 10.2, 2, 1, TIMEOUT, true",
    "PARTIAL, 10, 10.2, 2, 60, PARTIAL, false",
    "TIMEOUT, 10, 10.2, , 10, TIMEOUT, true",
    "TIMEOUT, 10, 10.2, , 5, TIMEOUT, true",
    "TIMEOUT, 10, 10.7, , 10.5, , false",
    "UNSOLVABLE, 10, 4, , 60, UNSOLVABLE, true",
    "UNSOLVABLE, 10, 4, , 3, TIMEOUT, true",
    "CRASHED, 10, 4, , 60, CRASHED, true",
    "OUT_OF_MEMORY, 10, 4, , 4, OUT_OF_MEMORY, true",
    "OUT_OF_MEMORY, 10, 4, , 3, TIMEOUT, true",
    "CRASHED, 10, 4, 1, 3, PARTIAL, true",
    "CRASHED, 10, 4, , 3, , false",
    "INVALID, 10, 4, , 3, , false"
  })
  void oneAttemptUnderAnyLimit(
      AttemptStatus status,
      double limit,
      double wall,
      Double firstPlan,
      double grid,
      AttemptStatus expected,
      boolean completionKnown) {
    Verdict verdict = History.of(attempt(status, limit, wall, firstPlan, "a")).verdict(grid);
    assertThat(verdict == null ? null : verdict.status()).isEqualTo(expected);
    assertThat(verdict != null && verdict.completionKnown()).isEqualTo(completionKnown);
  }

  @ParameterizedTest
  @CsvSource({"HARNESS_ERROR,", "EXITED, 127", "EXITED, 143", "EXITED, 137"})
  void aHostsFaultIsUnknownAndDisplacesNothing(Ending stored, Integer exitCode) {
    Ending ending = stored.judged(CRASHED, exitCode);
    Attempt lost = new Attempt("cell", "lost", 99, CRASHED, ending, 10, 0, null, null, "", "");

    assertThat(history(lost).verdict(10)).isNull();
    assertThat(history(lost).lastMeasured()).isEmpty();
    assertThat(history(solved(10, 1), lost).verdict(10).status()).isEqualTo(SOLVED);
  }

  @Test
  void aSolversOwnCrashAndASignalOnEveryTryStillCount() {
    assertThat(Ending.EXITED.judged(CRASHED, 139)).isEqualTo(Ending.EXITED);
    assertThat(Ending.EXITED.judged(CRASHED, 128 + 4)).as("SIGILL").isEqualTo(Ending.EXITED);
    assertThat(Ending.SIGNAL.judged(CRASHED, 137)).isEqualTo(Ending.SIGNAL);
  }

  @Test
  void aLuckyRetryDoesNotReplaceATimeout() {
    History history = history(timeout(10), solved(10, 9), solved(60, 8));
    assertThat(history.verdict(10).status()).isEqualTo(TIMEOUT);
    assertThat(history.verdict(60).attempt().wallSeconds()).isEqualTo(9);
  }

  @Test
  void anUnluckyRetryDoesNotReplaceASuccess() {
    assertThat(history(solved(10, 9), timeout(10), fault(CRASHED)).verdict(10).status())
        .isEqualTo(SOLVED);
  }

  @Test
  void aSolversOwnFaultIsNotRetriedAway() {
    for (AttemptStatus fault : List.of(CRASHED, INVALID, OUT_OF_MEMORY)) {
      assertThat(history(fault(fault), solved(10, 1)).verdict(10).status()).isEqualTo(fault);
    }
  }

  @Test
  void aNewBuildDecidesEvenIfItIsWorse() {
    assertThat(history(solved(10, 1), attempt(CRASHED, 10, 1, null, "b")).verdict(10).status())
        .isEqualTo(CRASHED);
    assertThat(history(solved(10, 5), attempt(TIMEOUT, 2, 2, null, "b")).verdict(10))
        .as("the old build does not fill in for it")
        .isNull();
  }

  @Test
  void aLongerRunSettlesWhetherAPartialOneCompletes() {
    History history = history(attempt(PARTIAL, 10, 10.1, 1.0, "a"), solved(60, 30));
    assertThat(history.verdict(60).status()).isEqualTo(SOLVED);
    assertThat(history.verdict(10).status()).isEqualTo(PARTIAL);
  }

  @Test
  void anInferenceGivesWayToAnyRealRun() {
    Attempt inferred =
        new Attempt("cell", "inferred", 5, TIMEOUT, Ending.INFERRED, 10, 0, null, null, "b", "");
    assertThat(History.of(inferred).verdict(10).attempt().inferred()).isTrue();
    assertThat(History.of(inferred).verdict(11)).isNull();
    assertThat(history(inferred, solved(10, 1)).verdict(10).status()).isEqualTo(SOLVED);
  }

  @Test
  void mergingInAnyOrderWithRepeatsGivesOneHistory() {
    List<Attempt> attempts =
        new ArrayList<>(
            List.of(
                fault(CRASHED), timeout(10), solved(60, 20), attempt(UNSOLVABLE, 5, 1, null, "b")));
    History expected = new History(attempts);
    attempts.addAll(List.copyOf(attempts));
    for (int seed = 0; seed < 20; seed++) {
      Collections.shuffle(attempts, new Random(seed));
      assertThat(attempts.stream().map(History::of).reduce(History.EMPTY, History::merge))
          .isEqualTo(expected);
    }
    assertThat(expected.attempts()).hasSize(4);
  }

  private static History history(Attempt... attempts) {
    return new History(List.of(attempts));
  }

  private Attempt solved(double limit, double wall) {
    return attempt(SOLVED, limit, wall, wall, "a");
  }

  private Attempt timeout(double limit) {
    return attempt(TIMEOUT, limit, limit + 0.1, null, "a");
  }

  private Attempt fault(AttemptStatus status) {
    return attempt(status, 10, 1, null, "a");
  }

  private Attempt attempt(
      AttemptStatus status, double limit, double wall, Double firstPlan, String build) {
    clock++;
    return new Attempt(
        "cell",
        "attempt-" + clock,
        clock,
        status,
        wall >= limit ? Ending.TIME_LIMIT : Ending.EXITED,
        limit,
        wall,
        firstPlan,
        null,
        build,
        "cpu");
  }
}
