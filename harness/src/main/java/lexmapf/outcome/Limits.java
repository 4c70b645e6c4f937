package lexmapf.outcome;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * What one attempt may use.
 *
 * @param time wall-clock time from the start of the solver's process
 * @param memoryBytes the heap of our solver, or the resident memory of an external one's processes
 */
public record Limits(Duration time, long memoryBytes) implements Serializable {
  public double seconds() {
    return seconds(time);
  }

  /** The seconds as a plain decimal, such as {@code 10} or {@code 0.5}. */
  public String secondsText() {
    return BigDecimal.valueOf(seconds()).stripTrailingZeros().toPlainString();
  }

  /** The one conversion of a limit to seconds, so that equal limits compare equal. */
  public static double seconds(Duration time) {
    return time.getSeconds() + time.getNano() / 1e9;
  }

  /** The inverse of {@link #seconds(Duration)}. */
  public static Duration duration(double seconds) {
    long whole = (long) seconds;
    return Duration.ofSeconds(whole, Math.round((seconds - whole) * 1e9));
  }
}
