package lexmapf.outcome;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What an attempt took. Times count from the start of the solver's process. */
public record Usage(
    double wallSeconds,
    @Nullable Double firstPlanSeconds,
    @Nullable Double cpuSeconds,
    @Nullable Long peakMemoryBytes)
    implements Serializable {
  public static final Usage NONE = new Usage(0, null, null, null);
}
