package lexmapf.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The {@code file:} scheme, without the habits of Hadoop's own: checksum side files, a {@code
 * chmod} process per file, an {@link Error} for a full disk, and a rename that may copy.
 */
final class LocalDisk extends RawLocalFileSystem {
  @Override
  protected OutputStream createOutputStreamWithMode(
      Path file, boolean append, FsPermission permission) throws IOException {
    return Files.newOutputStream(
        local(file),
        StandardOpenOption.CREATE,
        append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
  }

  @Override
  public boolean mkdirs(Path folder) throws IOException {
    if (!Files.isDirectory(local(folder))) {
      Files.createDirectories(local(folder));
    }
    return true;
  }

  /** Replaces the target in one step, and only by bytes that would survive a loss of power. */
  @Override
  public boolean rename(Path source, Path target) throws IOException {
    try (FileChannel file = FileChannel.open(local(source), StandardOpenOption.WRITE)) {
      file.force(true);
    }
    Files.move(local(source), local(target), StandardCopyOption.ATOMIC_MOVE);
    return true;
  }

  private java.nio.file.Path local(Path path) {
    return pathToFile(path).toPath();
  }
}
