package lexmapf.outcome;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt took. Times count from the start of the solver's process.
 *
 * @param cpuWaitSeconds how long it was ready to run, but had no core
 */
public record Usage(
    double wallSeconds,
    @Nullable Double firstPlanSeconds,
    @Nullable Double cpuSeconds,
    @Nullable Long peakMemoryBytes,
    @Nullable Double cpuWaitSeconds)
    implements Serializable {
  public static final Usage NONE = new Usage(0, null, null, null);

  public Usage(
      double wallSeconds,
      @Nullable Double firstPlanSeconds,
      @Nullable Double cpuSeconds,
      @Nullable Long peakMemoryBytes) {
    this(wallSeconds, firstPlanSeconds, cpuSeconds, peakMemoryBytes, null);
  }
}
