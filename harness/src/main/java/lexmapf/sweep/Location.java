package lexmapf.sweep;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import lexmapf.problem.BadInputException;
import lexmapf.text.Source;
import lexmapf.text.UserPaths;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** A file or folder on the local disk, or at a Hadoop URI. */
final class Location {
  record Child(Location location, boolean isFolder) {}

  private final Path path;
  private final Configuration hadoop;

  private Location(Path path, Configuration hadoop) {
    this.path = path;
    this.hadoop = hadoop;
  }

  /** Text without a scheme is local, whatever Hadoop's default file system is. */
  static Location of(String text, Configuration hadoop) {
    return new Location(local(new File("")), hadoop).resolve(text);
  }

  Location resolve(String text) {
    try {
      if (text.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
        return new Location(new Path(text), hadoop);
      }
      if (!isLocal()) {
        return new Location(new Path(path, new Path(null, null, text)), hadoop);
      }
      String expanded =
          text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
      File file = new File(expanded);
      return new Location(local(file.isAbsolute() ? file : new File(toString(), expanded)), hadoop);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(text + " is no path or URI: " + e.getMessage(), e);
    }
  }

  /**
   * Hadoop drops "link/.." without following the link, so a path is followed here up to its last
   * "..". The links after that stay: a virtual environment's Python is one, and runs by its name.
   */
  private static Path local(File file) {
    try {
      String whole = file.getAbsolutePath();
      int up = (whole + "/").lastIndexOf("/../");
      if (up < 0) {
        return new Path("file", null, whole);
      }
      int end = up + "/..".length();
      File followed = new File(whole.substring(0, end)).getCanonicalFile();
      return new Path("file", null, new File(followed, whole.substring(end)).getPath());
    } catch (IOException e) {
      throw new BadInputException(file + ": " + UserPaths.cause(e), e);
    }
  }

  Location parent() {
    return new Location(Objects.requireNonNullElse(path.getParent(), path), hadoop);
  }

  String name() {
    return path.getName();
  }

  boolean isLocal() {
    return "file".equals(path.toUri().getScheme());
  }

  boolean exists() {
    try {
      return files().exists(path);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  /** The content, which messages call {@code shown}. */
  Source read(String shown) {
    try {
      FileStatus status = files().getFileStatus(path);
      if (status.isDirectory() || status.getLen() > Source.MAX_BYTES) {
        String cause = status.isDirectory() ? "a folder, not a file" : "over the limit of 1 GiB";
        throw new BadInputException(shown + ": this is " + cause);
      }
      try (InputStream in = files().open(path)) {
        return Source.of(shown, in.readNBytes(Source.MAX_BYTES));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  /** What a folder holds, by name. */
  List<Child> children() throws IOException {
    return Arrays.stream(files().listStatus(path))
        .sorted(Comparator.comparing(FileStatus::getPath))
        .map(child -> new Child(new Location(child.getPath(), hadoop), child.isDirectory()))
        .toList();
  }

  private FileSystem files() throws IOException {
    FileSystem files = path.getFileSystem(hadoop);
    return files instanceof LocalFileSystem checksummed ? checksummed.getRaw() : files;
  }

  private BadInputException unreadable(Exception e) {
    String cause =
        e instanceof FileNotFoundException && !(isLocal() && new File(toString()).exists())
            ? "no such file"
            : String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return new BadInputException(this + ": " + cause, e);
  }

  @Override
  public String toString() {
    return isLocal() ? path.toUri().getPath() : path.toString();
  }
}
