package lexmapf.store;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import lexmapf.problem.BadInputException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** One folder of a Hadoop file system, in which files appear whole or not at all. */
record Storage(FileSystem files, Path root) {
  private static final String STAGING = ".staging";

  interface Content {
    void writeTo(FSDataOutputStream out) throws IOException;
  }

  /** A location without a scheme is local. */
  static Storage at(String location, Configuration settings) {
    try {
      boolean hasScheme = location.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*");
      Path root =
          hasScheme
              ? new Path(location)
              : new Path(new File(location).getAbsoluteFile().toURI().normalize());
      FileSystem files = fileSystem(root.toUri(), settings);
      return new Storage(files, files.makeQualified(root));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "cannot open the results folder " + location + ": " + reason(e), e);
    }
  }

  private static FileSystem fileSystem(URI uri, Configuration settings) throws IOException {
    if (uri.getScheme().equals("file")) {
      LocalDisk disk = new LocalDisk();
      disk.initialize(disk.getUri(), settings);
      return disk;
    }
    // Hadoop's shutdown hook would otherwise close it under the last flush after Ctrl-C.
    Configuration own = new Configuration(settings);
    own.setBoolean("fs.automatic.close", false);
    return FileSystem.newInstance(uri, own);
  }

  Path path(String name) {
    return new Path(root, name);
  }

  /** The folder as a user would type it. */
  String location() {
    return files instanceof LocalDisk disk ? disk.pathToFile(root).getPath() : root.toString();
  }

  /** The visible files of a subfolder with that ending, by name. An absent subfolder has none. */
  List<FileStatus> list(String folder, String suffix) throws IOException {
    try {
      return Arrays.stream(files.listStatus(path(folder)))
          .filter(file -> file.getPath().getName().endsWith(suffix))
          .filter(file -> !file.getPath().getName().matches("[._].*"))
          .sorted()
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** Writes a file aside and then moves it into place, over any that is there. */
  void publish(String name, Content content) throws IOException {
    Path staged = path(STAGING + "/" + UUID.randomUUID());
    try {
      try (FSDataOutputStream out = files.create(staged)) {
        content.writeTo(out);
      }
      files.mkdirs(path(name).getParent());
      move(staged, path(name));
    } catch (IOException | RuntimeException e) {
      try {
        files.delete(staged, false);
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  private void move(Path source, Path target) throws IOException {
    if (!(files instanceof LocalDisk) && files.exists(target)) {
      try {
        FileContext.getFileContext(files.getUri(), files.getConf())
            .rename(source, target, Options.Rename.OVERWRITE);
        return;
      } catch (UnsupportedFileSystemException e) {
        files.delete(target, false);
      }
    }
    if (!files.rename(source, target)) {
      throw new IOException("could not move a finished file to " + target);
    }
  }

  void delete(Path file) throws IOException {
    if (!files.delete(file, true) && files.exists(file)) {
      throw new IOException("could not delete " + file);
    }
  }

  /** Removes what a killed writer left half written. */
  void clearStaging() throws IOException {
    delete(path(STAGING));
  }

  StoreException cannotRead(Exception cause) {
    return new StoreException(
        "cannot read the results in " + location() + ": " + reason(cause), cause);
  }

  StoreException cannotWrite(Throwable cause) {
    return cause instanceof StoreException clear
        ? clear
        : new StoreException(
            "cannot write to "
                + location()
                + ": "
                + reason(cause)
                + ". What it already holds is intact: mend the cause, and run the same command again",
            cause);
  }

  /** The innermost cause: Parquet wraps a full disk in a dump of all it was writing. */
  static String reason(Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        Objects.requireNonNullElse(cause.getMessage(), "")
            .lines()
            .findFirst()
            .orElse(cause.toString());
    if (cause instanceof AccessDeniedException) {
      return "no permission for " + message;
    }
    return cause instanceof FileAlreadyExistsException ? message + " is not a folder" : message;
  }
}
