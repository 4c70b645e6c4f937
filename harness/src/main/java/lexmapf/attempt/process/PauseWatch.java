package lexmapf.attempt.process;

import java.util.Locale;
import java.util.function.Supplier;
import lexmapf.outcome.Limits;

/**
 * Notices that the harness, the solver or the whole host stood still during a run. Such a run is
 * void whatever it found, so that running it again favours no result.
 *
 * <p>Load is no pause. It makes many looks a little late, and if those added up, only long runs
 * would be lost. So time that was spent waiting for a CPU never counts, nor does a short delay; a
 * solver that got too little of a core is flagged as starved instead.
 */
final class PauseWatch {
  private static final double SHORTEST_PAUSE_SECONDS = 0.5;
  private static final double TOLERATED_SHARE = 0.01;

  /**
   * The watching thread's clocks.
   *
   * @param timeOfDay the only one that goes on while a host is suspended
   * @param queued how long the thread has waited for a CPU
   */
  record Clocks(double steady, double timeOfDay, double queued) {
    static Clocks now() {
      return new Clocks(
          System.nanoTime() / 1e9,
          System.currentTimeMillis() / 1e3,
          RunQueue.secondsOfThisThread());
    }

    double since(Clocks earlier) {
      return Math.max(steady - earlier.steady, timeOfDay - earlier.timeOfDay);
    }
  }

  private final double tolerated;
  private final Supplier<Clocks> clocks;
  private final Clocks first;
  private Clocks last;
  private double lastActiveSeconds;
  private double lostSeconds;

  PauseWatch(Limits limits, Supplier<Clocks> clocks) {
    tolerated = toleratedIn(limits.seconds());
    this.clocks = clocks;
    first = clocks.get();
    last = first;
  }

  /**
   * A look at a solver that is still running, due {@code dueSeconds} after the last. A late look
   * does no harm if the solver went on meanwhile.
   *
   * @param activeSeconds how long the solver has computed or waited for a CPU so far
   */
  void running(double dueSeconds, double activeSeconds, boolean stopped) throws HostFault {
    Clocks now = clocks.get();
    double interval = now.since(last);
    double explained = Math.max(activeSeconds - lastActiveSeconds, now.queued - last.queued);
    double standstill = interval - dueSeconds - explained;
    last = now;
    lastActiveSeconds = activeSeconds;
    if (stopped) {
      lostSeconds += interval;
    } else if (standstill > SHORTEST_PAUSE_SECONDS) {
      lostSeconds += standstill;
    }
    if (lostSeconds > tolerated) {
      throw paused(stopped ? "the solver" : "the harness or its host", lostSeconds);
    }
  }

  /** The last look. If it is late, the time at which the run ended is not known. */
  void ended(double dueSeconds) throws HostFault {
    double late = clocks.get().since(last) - dueSeconds;
    if (late > toleratedIn(last.since(first))) {
      throw paused("the harness or its host", late);
    }
  }

  private static double toleratedIn(double seconds) {
    return Math.max(SHORTEST_PAUSE_SECONDS, TOLERATED_SHARE * seconds);
  }

  private static HostFault paused(String what, double seconds) {
    return new HostFault(String.format(Locale.ROOT, "%s was paused for %.1f s", what, seconds));
  }
}
