package lexmapf.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Deletes the temporary folders that are still there when this JVM ends. A shell does it once its
 * pipe from the JVM closes. A shutdown hook would miss {@code kill -9}, and would delete the
 * answers of cells that are still being judged.
 */
final class ExitCleanup {
  /** The second try is for a file that a dying solver wrote during the first. */
  private static final String SCRIPT =
      "read -r _; rm -rf -- \"$1\"* || { sleep 1; rm -rf -- \"$1\"*; }";

  static final ExitCleanup OF_THIS_JVM = new ExitCleanup();

  private final Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
  private final String prefix = "lexmapf-" + UUID.randomUUID() + "-";

  @SuppressWarnings("UnusedVariable") // Keeps the pipe open.
  private final @Nullable Process shell = start(parent.resolve(prefix));

  private ExitCleanup() {}

  Path parent() {
    return parent;
  }

  /** It deletes what is in {@link #parent} and starts with this, which no other JVM's names do. */
  String prefix() {
    return prefix;
  }

  private static @Nullable Process start(Path prefix) {
    try {
      return Sessions.startOutliving(SCRIPT, "lexmapf-cleanup", prefix.toString());
    } catch (IOException e) {
      // Without a shell, the folders are still deleted when they are closed.
      return null;
    }
  }
}
