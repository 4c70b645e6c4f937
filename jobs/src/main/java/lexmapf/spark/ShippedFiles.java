package lexmapf.spark;

import static lexmapf.attempt.AttemptRunner.SOLVER_JAR;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import lexmapf.host.ScratchFolder;

/**
 * A temporary folder with the driver's own copy of all that executors are sent, so that building
 * lexmapf again cannot change a sweep that is running.
 */
public final class ShippedFiles implements AutoCloseable {

  private final ScratchFolder folder;

  public ShippedFiles() {
    try (InputStream jar =
        Objects.requireNonNull(ShippedFiles.class.getResourceAsStream(SOLVER_JAR))) {
      folder = ScratchFolder.create();
      Files.copy(jar, solverJar());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write to the temporary folder", e);
    }
  }

  public Path solverJar() {
    return folder.path().resolve(SOLVER_JAR);
  }

  Path jobsJar() throws IOException {
    try {
      Path own =
          Path.of(ShippedFiles.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.copy(own, folder.path().resolve("lexmapf-jobs.jar"));
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void close() {
    folder.close();
  }
}
