package lexmapf.attempt;

import java.util.Locale;
import lexmapf.outcome.Limits;

/**
 * Notices that the harness, the solver or the whole host stood still during a run. Such a run is
 * void whatever it found, so that running it again favours no result.
 */
final class PauseWatch {
  private static final double TOLERATED_SECONDS = 0.5;
  private static final double TOLERATED_SHARE_OF_LIMIT = 0.01;

  /** A look that is less late than this was only kept waiting by the scheduler. */
  private static final double JITTER_SECONDS = 0.25;

  private final double tolerated;
  private long lastNanos = System.nanoTime();
  private long lastMillis = System.currentTimeMillis();
  private double lastCpuSeconds;
  private double lostSeconds;

  PauseWatch(Limits limits) {
    tolerated = Math.max(TOLERATED_SECONDS, TOLERATED_SHARE_OF_LIMIT * limits.seconds());
  }

  /**
   * A look at a solver that is still running, due {@code dueSeconds} after the last. A late look
   * does no harm if the solver went on computing meanwhile.
   */
  void running(double dueSeconds, double cpuSeconds, boolean stopped) throws HostFault {
    double interval = interval();
    double computed = cpuSeconds - lastCpuSeconds;
    lastCpuSeconds = cpuSeconds;
    if (stopped) {
      lostSeconds += interval;
    } else if (interval - dueSeconds > JITTER_SECONDS) {
      lostSeconds += Math.max(0, interval - dueSeconds - computed);
    }
    if (lostSeconds > tolerated) {
      throw paused(stopped ? "the solver" : "the harness or its host", lostSeconds);
    }
  }

  /** The last look. If it is late, the time at which the run ended is not known. */
  void ended(double dueSeconds) throws HostFault {
    double late = interval() - dueSeconds;
    if (late > TOLERATED_SECONDS) {
      throw paused("the harness or its host", late);
    }
  }

  /** Only the time of day goes on while a host is suspended. */
  private double interval() {
    long nanos = System.nanoTime();
    long millis = System.currentTimeMillis();
    double seconds = Math.max((nanos - lastNanos) / 1e9, (millis - lastMillis) / 1e3);
    lastNanos = nanos;
    lastMillis = millis;
    return seconds;
  }

  private static HostFault paused(String what, double seconds) {
    return new HostFault(String.format(Locale.ROOT, "%s was paused for %.1f s", what, seconds));
  }
}
