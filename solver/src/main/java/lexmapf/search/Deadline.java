package lexmapf.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moment at which a run must stop. Interrupting the thread brings it forward to now. */
public final class Deadline {
  private static final int TICKS_PER_CHECK = 256;
  private static final Duration LONGEST = Duration.ofDays(100 * 365);

  private final long startNanos;
  private final long limitNanos;
  private final List<Runnable> companions = new ArrayList<>();
  private @Nullable Deadline whole;
  private boolean inCompanion;
  private long work;
  private int ticks;
  private long checksLeft = Long.MAX_VALUE;

  private Deadline(long startNanos, Duration limit) {
    this.startNanos = startNanos;
    this.limitNanos = (limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
  }

  public static Deadline after(Duration limit) {
    return new Deadline(System.nanoTime(), limit);
  }

  /** A deadline for a run that began at {@code startNanos} of {@link System#nanoTime}. */
  public static Deadline since(long startNanos, Duration limit) {
    return new Deadline(startNanos, limit);
  }

  public static Deadline never() {
    return after(LONGEST);
  }

  /** A limit on work instead of time, which ends a search at the same point in every run. */
  public static Deadline afterChecks(long checks) {
    Deadline deadline = never();
    deadline.checksLeft = checks;
    return deadline;
  }

  /** A deadline that passes with this one, or after so much work, which counts here too. */
  public Deadline share(long budget) {
    Deadline share = afterChecks(budget / TICKS_PER_CHECK);
    share.whole = this;
    return share;
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Throws {@link Passed} if the time is up. */
  public void check() {
    if (--checksLeft < 0
        || System.nanoTime() - startNanos >= limitNanos
        || Thread.currentThread().isInterrupted()) {
      throw new Passed();
    }
    if (whole != null) {
      whole.tick(TICKS_PER_CHECK);
    }
    if (!inCompanion) {
      inCompanion = true;
      try {
        for (int i = 0; i < companions.size(); i++) {
          companions.get(i).run();
        }
      } finally {
        inCompanion = false;
      }
    }
  }

  /** The ticks so far: a measure of time that is the same in every run. */
  public long work() {
    return work + ticks;
  }

  /**
   * Runs {@code companion} at each check from now on, but for the checks that it makes itself. So
   * two searches can share one thread without either being cut into steps.
   */
  public void interleave(Runnable companion) {
    companions.add(companion);
  }

  public void stopInterleaving(Runnable companion) {
    companions.remove(companion);
  }

  /** A {@link #check} for inner loops, which reads the clock only now and then. */
  public void tick() {
    tick(0);
  }

  /** A {@link #tick} for a step that is worth {@code more} further ones. */
  public void tick(int more) {
    ticks += 1 + more;
    if (ticks >= TICKS_PER_CHECK) {
      work += ticks;
      ticks = 0;
      check();
    }
  }

  /** Unwinds a run whose time is up. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Passed() {
      super("the time limit has passed", null, false, false);
    }
  }
}
