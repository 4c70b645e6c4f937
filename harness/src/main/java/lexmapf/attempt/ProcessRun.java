package lexmapf.attempt;

import java.io.File;
import java.nio.file.Path;
import lexmapf.outcome.Ending;
import org.jspecify.annotations.Nullable;

/**
 * What the harness saw of a process.
 *
 * @param stoppedAt the limit at which the harness stopped it, or null if it ended by itself
 * @param cpuSeconds zero if not measured; likewise {@code peakBytes}
 */
record ProcessRun(
    long startMillis,
    double wallSeconds,
    @Nullable Ending stoppedAt,
    int exitCode,
    double cpuSeconds,
    long peakBytes,
    String stderrTail) {

  /** When in the run a file was last written. */
  double secondsAtWriting(Path path) {
    File file = path.toFile();
    return Math.max(0, Math.min(wallSeconds, (file.lastModified() - startMillis) / 1e3));
  }
}
