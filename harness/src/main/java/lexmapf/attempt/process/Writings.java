package lexmapf.attempt.process;

import java.nio.file.Path;
import java.util.List;

/**
 * When a process wrote one file.
 *
 * @param last the file as the process left it, if it wrote it at all
 * @param earlier copies of what it held before, oldest first
 * @param whole whether there is a copy of each earlier version that was seen
 */
public record Writings(Version last, List<Version> earlier, boolean whole) {
  /** A file, and when in the run its content was written. */
  public record Version(Path file, double seconds) {}
}
