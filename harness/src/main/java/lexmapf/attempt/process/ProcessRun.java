package lexmapf.attempt.process;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import lexmapf.outcome.Ending;
import org.jspecify.annotations.Nullable;

/**
 * What the harness saw of a process.
 *
 * @param stoppedAt the limit at which the harness stopped it, or null if it ended by itself
 * @param cpuSeconds zero if not measured; likewise {@code cpuWaitSeconds} and {@code peakBytes}
 * @param cpuWaitSeconds how long its threads were ready to run, and had no CPU
 * @param writings of each file that its {@link Launch} names
 */
public record ProcessRun(
    long startMillis,
    double wallSeconds,
    @Nullable Ending stoppedAt,
    int exitCode,
    double cpuSeconds,
    double cpuWaitSeconds,
    long peakBytes,
    String stderrTail,
    Map<Path, Writings> writings) {

  public Writings writingsOf(Path file) {
    return Objects.requireNonNull(writings.get(file));
  }
}
