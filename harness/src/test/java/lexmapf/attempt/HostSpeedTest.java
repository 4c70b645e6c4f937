package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import lexmapf.attempt.jvm.ProbeLauncher;
import lexmapf.attempt.process.Launch;
import lexmapf.attempt.process.LimitedProcess;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How much of a CPU a host gives: to a fixed piece of work, and to a solver that wants it. */
class HostSpeedTest {
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(2), 256L << 20);

  @TempDir Path folder;
  private long seconds;
  private final HostSpeed speed = new HostSpeed(() -> Duration.ofSeconds(seconds).toNanos());

  @Test
  void itIsMeasuredAtTheStartAndThenEverMoreSeldom() throws Exception {
    List<Long> times = new ArrayList<>();
    for (; seconds < 200; seconds++) {
      speed.measureIfDue(() -> times.add(seconds) ? 1 : 0);
    }

    assertThat(times).containsExactly(0L, 4L, 12L, 28L, 60L, 124L, 188L);
  }

  @Test
  void oneOddOrSpoiledMeasurementChangesNothingButALastingChangeShows() throws Exception {
    assertThat(after(1, 1, 0.2, 1, 1)).isEqualTo(1);
    seconds += 100;
    speed.measureIfDue(
        () -> {
          throw new IOException("paused");
        });
    assertThat(speed.current()).isEqualTo(1);
    assertThat(after(0.3, 0.3, 0.3)).isEqualTo(0.3);
  }

  @Test
  void theWorkStaysTheSameSoThatStoredSpeedsCanBeCompared() throws Exception {
    Launch launch = ProbeLauncher.launch(folder);
    LimitedProcess.run(launch, ProbeLauncher.LIMITS);

    assertThat(Files.readAllLines(launch.answer())).last().isEqualTo("282420097");
  }

  @Test
  void theOutcomesOfASweepCarryIt() throws Exception {
    Crossing.writeInto(folder);
    Cell cell = script("exit 1");
    HostSetup setup = HostSetup.of(false, List.of(cell.solver()), List.of());

    Outcome outcome = new AttemptRunner(Crossing.SOLVER_JAR, folder, setup).run(cell, LIMITS);

    assertThat(outcome.environment().hostSpeed()).isPositive();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anExternalSolverIsStarvedOnlyIfItWantedTheCpu() throws Exception {
    Crossing.writeInto(folder);
    AttemptRunner runner = new AttemptRunner(Crossing.SOLVER_JAR, folder);
    String onOneCore =
        "core=$(sed -n 's/^Cpus_allowed_list:\\s*\\([0-9]*\\).*/\\1/p' /proc/self/status);"
            + " exec taskset -c $core sh -c 'while :; do :; done'";
    List<Process> rivals = new ArrayList<>();
    try {
      for (int rival = 0; rival < 2; rival++) {
        rivals.add(new ProcessBuilder("sh", "-c", onOneCore).start());
      }

      assertThat(runner.run(script(onOneCore), LIMITS).attempt().starved()).isTrue();
    } finally {
      rivals.forEach(Process::destroyForcibly);
    }
    assertThat(runner.run(script("sleep 60"), LIMITS).attempt().starved()).isFalse();
  }

  private Double after(double... measurements) throws InterruptedException {
    for (double measured : measurements) {
      seconds += 100;
      speed.measureIfDue(() -> measured);
    }
    return speed.current();
  }

  private static Cell script(String script) {
    return Crossing.script(AnswerFormat.JSON, true, script);
  }
}
