package lexmapf.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is deleted on closing, as far as it can be, or when the JVM ends. */
public record ScratchFolder(Path path) implements AutoCloseable {
  public static ScratchFolder create() throws IOException {
    ExitCleanup cleanup = ExitCleanup.OF_THIS_JVM;
    // A host's cleaner may remove the temporary folder during a long sweep.
    cleanup.parent().toFile().mkdirs();
    return new ScratchFolder(Files.createTempDirectory(cleanup.parent(), cleanup.prefix()));
  }

  @Override
  public void close() {
    delete(path.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
