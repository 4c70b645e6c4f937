package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import lexmapf.fixtures.Crossing;
import lexmapf.fixtures.Processes;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "processes are followed through /proc")
class UnrulySolverTest {
  private static final Duration SHORT = Duration.ofMillis(1500);
  private static final Duration AMPLE = Duration.ofMinutes(2);

  /** Children that stay, that leave the session, and that do both and lose their parent. */
  private static final String BREED =
      """
      sleep 300 & echo $! >> "$1"
      setsid sleep 300 & echo $! >> "$1"
      (env -i sleep 300 & echo $! >> "$1")
      (setsid sleep 300 & echo $! >> "$1")
      """;

  private static final int FAMILY = 5;

  @TempDir Path folder;

  /** An executor, for the test that kills it. */
  public static void main(String[] args) throws Exception {
    UnrulySolverTest test = new UnrulySolverTest();
    test.folder = Path.of(args[0]);
    new AttemptRunner(Crossing.SOLVER_JAR, test.folder)
        .runIn(
            test.folder,
            test.cell("trap '' TERM;" + BREED + "sleep 2; : > settled; wait"),
            new Limits(AMPLE, 1L << 30));
  }

  @BeforeEach
  void writeInputs() throws IOException {
    Crossing.writeInto(folder);
  }

  @Test
  void aHangIsATimeout() throws Exception {
    Outcome outcome = run("exec sleep 300", SHORT);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.TIMEOUT);
    assertThat(outcome.usage().wallSeconds()).isGreaterThan(1.5);
  }

  @Test
  void ignoringSigtermSavesNoProcess() throws Exception {
    Outcome outcome = run("trap '' TERM;" + BREED + "while :; do :; done", SHORT);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.TIMEOUT);
    assertThat(outcome.diagnosis().exitCode()).isEqualTo(137);
    assertThat(outcome.usage().cpuSeconds()).isPositive();
    assertThat(Processes.idsIn(ids())).hasSize(FAMILY);
  }

  @Test
  void childrenDoNotOutliveASolverThatAnswers() throws Exception {
    assertThat(run(BREED + answer(), AMPLE).status()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(Processes.idsIn(ids())).hasSize(FAMILY);
  }

  @Test
  void aPlanWrittenBeforeAHangIsPartial() throws Exception {
    Outcome outcome = run(answer() + "; exec sleep 300", SHORT);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.PARTIAL);
    assertThat(outcome.usage().firstPlanSeconds()).isLessThanOrEqualTo(1.5);
  }

  @Test
  void aPlanWrittenAfterTheLimitIsNoSuccess() throws Exception {
    Outcome outcome = run("trap '' TERM; sleep 0.6;" + answer(), Duration.ofMillis(500));
    assertThat(outcome.status()).isEqualTo(AttemptStatus.TIMEOUT);
    assertThat(outcome.answer().cost()).isNull();
  }

  @Test
  void aFloodedAnswerIsCutOff() throws Exception {
    Outcome outcome = run("exec yes", AMPLE);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.CRASHED);
    assertThat(outcome.diagnosis().ending()).isEqualTo(Ending.OUTPUT_LIMIT);
  }

  @Test
  void aFloodedLogBlocksNothingAndOnlyItsEndIsKept() throws Exception {
    Outcome outcome = run("(yes | head -c 50000000; echo last words) >&2;" + answer(), AMPLE);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(outcome.diagnosis().stderrTail()).hasSize(4096).endsWith("last words\n");
  }

  @Test
  void aChildsMemoryCounts() throws Exception {
    Outcome outcome = run("(head -c 400000000 /dev/zero; sleep 300) | tail -n 1", AMPLE);
    assertThat(outcome.status()).isEqualTo(AttemptStatus.OUT_OF_MEMORY);
    assertThat(outcome.usage().peakMemoryBytes()).isGreaterThan(outcome.limits().memoryBytes());
  }

  @Test
  void aSignalIsNamed() throws Exception {
    assertThat(run("kill -s KILL $$", AMPLE).diagnosis().cause())
        .isEqualTo("the solver exited with code 137 (signal 9)");
  }

  @Test
  void anInterruptEndsTheTreeAndGivesNoOutcome() throws Exception {
    FutureTask<Outcome> task = new FutureTask<>(() -> run(BREED + "wait", AMPLE));
    Thread thread = new Thread(task);
    thread.start();
    Processes.await("the solver has bred", () -> Processes.idsIn(ids()).size() == FAMILY);
    thread.interrupt();
    assertThatThrownBy(task::get).hasCauseInstanceOf(InterruptedException.class);
    assertThat(Processes.idsIn(ids())).noneMatch(Processes::isRunning);
  }

  @Test
  void aKilledExecutorLeavesNoOrphan() throws Exception {
    Process executor =
        new ProcessBuilder(Processes.java(UnrulySolverTest.class, folder.toString()))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      Processes.await("the solver has bred", () -> folder.resolve("settled").toFile().exists());
      assertThat(Processes.idsIn(ids())).hasSize(FAMILY).allMatch(Processes::isRunning);
    } finally {
      executor.destroyForcibly().waitFor();
    }
    Processes.await(
        "all are gone", () -> Processes.idsIn(ids()).stream().noneMatch(Processes::isRunning));
  }

  private static String answer() {
    return "echo '{\"status\": \"solved\", \"paths\": " + Crossing.PATHS + "}'";
  }

  private Path ids() {
    return folder.resolve("ids");
  }

  private Cell cell(String script) {
    return Crossing.script(
        AnswerFormat.JSON, true, "echo $$ >> \"$1\";" + script, ids().toString());
  }

  private Outcome run(String script, Duration limit) throws Exception {
    Outcome outcome =
        new AttemptRunner(Crossing.SOLVER_JAR, folder)
            .run(cell(script), new Limits(limit, 64L << 20));
    assertThat(Processes.idsIn(ids())).isNotEmpty().noneMatch(Processes::isRunning);
    return outcome;
  }
}
