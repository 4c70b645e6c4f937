package lexmapf.attempt.process;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import lexmapf.outcome.Limits;
import org.junit.jupiter.api.Test;

/** A run under a limit of five minutes, which tolerates pauses of 3 s in all. */
class PauseWatchTest {
  private static final double DUE = 0.05;

  private double steady;
  private double suspended;
  private double queued;
  private double active;
  private final PauseWatch watch =
      new PauseWatch(
          new Limits(Duration.ofMinutes(5), 1 << 30),
          () -> new PauseWatch.Clocks(steady, steady + suspended, queued));

  @Test
  void smallDelaysDoNotAddUp() {
    assertThatNoException().isThrownBy(() -> looks(600, 0.45, 0, 0));
  }

  @Test
  void waitingForACpuIsNoPause() {
    assertThatNoException().isThrownBy(() -> looks(100, 2, 1.8, 0));
  }

  @Test
  void aPauseOfTheHarnessAloneDoesNoHarmWhileTheSolverGoesOn() {
    assertThatNoException().isThrownBy(() -> looks(50, 5, 0, 5));
  }

  @Test
  void realPausesAddUp() throws HostFault {
    looks(2, 1.4, 0, 0);

    assertThatThrownBy(() -> looks(1, 1.4, 0, 0)).hasMessageContaining("paused for 4.2 s");
  }

  @Test
  void aSuspendedHostShowsOnlyInTheTimeOfDay() {
    suspended = 60;

    assertThatThrownBy(() -> looks(1, 0, 0, 0)).isInstanceOf(HostFault.class);
  }

  @Test
  void anEndThatIsSeenLateVoidsAShortRun() throws HostFault {
    looks(20, 0, 0, 0);
    steady += 1;

    assertThatThrownBy(() -> watch.ended(DUE)).isInstanceOf(HostFault.class);
  }

  @Test
  void butNotALongOneWhoseTimeItBarelyChanges() throws HostFault {
    looks(5000, 0, 0, 0);
    steady += 1;

    assertThatNoException().isThrownBy(() -> watch.ended(DUE));
  }

  private void looks(int count, double late, double waited, double computed) throws HostFault {
    for (int look = 0; look < count; look++) {
      steady += DUE + late;
      queued += waited;
      active += computed;
      watch.running(DUE, active, false);
    }
  }
}
