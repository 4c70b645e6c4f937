package lexmapf.attempt.process;

import java.io.File;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Adds up how long some processes' threads were ready to run and had no CPU, as Linux's scheduler
 * counts it. That tells a solver that is starved from one that sleeps or reads. A thread that ends
 * keeps what it was last seen with.
 */
final class RunQueue {
  /** Each look reads a file for every thread. */
  private static final long SPACING_NANOS = 250_000_000;

  private Map<String, Double> byThread = new HashMap<>();
  private long lookedNanos = System.nanoTime();
  private double seconds;

  /** Zero where the kernel does not tell. */
  static double secondsOfThisThread() {
    return secondsIn("/proc/thread-self");
  }

  void sample(Collection<Long> processes) {
    if (System.nanoTime() - lookedNanos < SPACING_NANOS) {
      return;
    }
    lookedNanos = System.nanoTime();
    Map<String, Double> now = new HashMap<>();
    for (long pid : processes) {
      File[] threads = new File("/proc/" + pid + "/task").listFiles();
      for (File thread : threads == null ? new File[0] : threads) {
        double waited = secondsIn(thread.getPath());
        seconds += Math.max(0, waited - byThread.getOrDefault(thread.getName(), 0.0));
        now.put(thread.getName(), waited);
      }
    }
    byThread = now;
  }

  double seconds() {
    return seconds;
  }

  /** The second number of {@code schedstat} is the wait in nanoseconds. */
  private static double secondsIn(String thread) {
    String[] numbers = ProcessSample.read(thread + "/schedstat").split(" ", -1);
    return numbers.length < 3 ? 0 : Long.parseLong(numbers[1]) / 1e9;
  }
}
