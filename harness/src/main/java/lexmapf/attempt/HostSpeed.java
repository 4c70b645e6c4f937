package lexmapf.attempt;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An executor's speed, as the median of its last few measurements. One slot measures between two of
 * its cells while the others go on with theirs, so the figure is taken under the cells' own load.
 */
final class HostSpeed {
  private static final int KEPT = 5;

  /** The gaps double, so that a short sweep has several measurements and a long one pays little. */
  private static final Duration FIRST_GAP = Duration.ofSeconds(4);

  private static final Duration LONGEST_GAP = Duration.ofSeconds(64);

  interface Measurement {
    double take() throws IOException, InterruptedException;
  }

  private final LongSupplier clockNanos;
  private final ReentrantLock measuring = new ReentrantLock();
  private final Deque<Double> recent = new ArrayDeque<>();
  private long gapNanos = FIRST_GAP.toNanos();
  private long dueNanos;
  private volatile @Nullable Double median;

  HostSpeed(LongSupplier clockNanos) {
    this.clockNanos = clockNanos;
    dueNanos = clockNanos.getAsLong();
  }

  /** Returns at once if it is not yet time, or if another slot is measuring. */
  void measureIfDue(Measurement measurement) throws InterruptedException {
    if (!measuring.tryLock()) {
      return;
    }
    try {
      if (clockNanos.getAsLong() - dueNanos >= 0) {
        measure(measurement);
      }
    } finally {
      measuring.unlock();
    }
  }

  /** Waits only for the first measurement. Null if none has succeeded. */
  @Nullable Double current() throws InterruptedException {
    if (median == null) {
      measuring.lockInterruptibly();
      measuring.unlock();
    }
    return median;
  }

  private void measure(Measurement measurement) throws InterruptedException {
    try {
      recent.addLast(measurement.take());
      if (recent.size() > KEPT) {
        recent.removeFirst();
      }
      // Of two, the faster: a passing disturbance can only slow the work down.
      median = recent.stream().sorted().toList().get(recent.size() / 2);
    } catch (IOException spoiled) {
      // A pause or a full disk says nothing of speed, and the cells report it themselves.
    }
    dueNanos = clockNanos.getAsLong() + gapNanos;
    gapNanos = Math.min(2 * gapNanos, LONGEST_GAP.toNanos());
  }
}
