package lexmapf.spark;

import static lexmapf.attempt.AttemptRunner.SOLVER_JAR;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lexmapf.host.ScratchFolder;
import lexmapf.outcome.InputFile;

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

  /** The solver and the inputs as one file, since every task carries the list of shipped files. */
  Path archive(List<InputFile> inputs) throws IOException {
    Path archive = folder.path().resolve("lexmapf-inputs.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry(SOLVER_JAR));
      Files.copy(solverJar(), zip);
      for (InputFile input : inputs) {
        input.addTo(zip);
      }
    }
    return archive;
  }

  @Override
  public void close() {
    folder.close();
  }
}
