package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan counts from when it was written, however long its solver runs on. */
class WritingTimeTest {
  private static final String PLAN = write(Crossing.PATHS);
  private static final String WORSE_PLAN =
      write("[[[0,0],[0,0],[1,0],[2,0]],[[2,0],[2,1],[1,1],[0,1],[0,0]]]");

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Crossing.writeInto(folder);
  }

  @Test
  void aSolverThatLingersHadItsPlanEarlier() throws Exception {
    Outcome outcome = run(PLAN + "sleep 1", 40);

    assertThat(outcome.status()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(outcome.usage().firstPlanSeconds()).isLessThan(outcome.usage().wallSeconds() - 0.9);
    assertThat(outcome.answer().convergence().trace())
        .extracting(Moment::seconds)
        .containsExactly(outcome.usage().firstPlanSeconds());
    assertThat(outcome.answer().makespan()).isEqualTo(4);
  }

  @Test
  void aTimeStampFromAnotherClockIsNotBelieved() throws Exception {
    Outcome outcome = run("sleep 0.5; " + PLAN + "touch -t 200101010000 \"$1\"", 40);

    assertThat(outcome.usage().firstPlanSeconds()).isGreaterThan(0.45);
  }

  @Test
  void aRewrittenAnswerKeepsItsFirstPlanAndItsCosts() throws Exception {
    Outcome outcome = run(WORSE_PLAN + "sleep 1; " + PLAN, 40);

    assertThat(outcome.usage().firstPlanSeconds()).isLessThan(outcome.usage().wallSeconds() - 0.9);
    assertThat(outcome.answer().convergence().trace())
        .extracting(Moment::cost)
        .hasToString("[[7, 1.15], [6, 1.05]]");
  }

  @Test
  void anEarlierAnswerCountsOnlyIfItIsValid() throws Exception {
    Outcome outcome = run(write(Crossing.COLLIDING_PATHS) + "sleep 0.5; " + PLAN, 40);

    assertThat(outcome.usage().firstPlanSeconds()).isGreaterThan(0.45);
  }

  @Test
  void aPlanThatIsReplacedAfterTheLimitStillCounts() throws Exception {
    String untilStopped = "late() { " + PLAN + "exit; }; trap late TERM; sleep 60 & wait";
    Outcome outcome = run(WORSE_PLAN + untilStopped, 1);

    assertThat(outcome.status()).isEqualTo(AttemptStatus.PARTIAL);
    assertThat(outcome.answer().cost()).hasToString("[7, 1.15]");
  }

  @Test
  void aCrashKeepsTheTimeOfThePlanBeforeIt() throws Exception {
    Outcome outcome = run(PLAN + "sleep 1; echo { >\"$1\"; exit 1", 40);

    assertThat(outcome.status()).isEqualTo(AttemptStatus.CRASHED);
    assertThat(outcome.answer().cost()).isNull();
    assertThat(outcome.usage().firstPlanSeconds()).isLessThan(outcome.usage().wallSeconds() - 0.9);
  }

  private static String write(String paths) {
    return "echo '{\"paths\": " + paths + "}' >\"$1\"; ";
  }

  private Outcome run(String script, int seconds) throws InterruptedException {
    return new AttemptRunner(Crossing.SOLVER_JAR, folder)
        .run(
            Crossing.script(AnswerFormat.JSON, true, script, "{output}"),
            new Limits(Duration.ofSeconds(seconds), 256L << 20));
  }
}
