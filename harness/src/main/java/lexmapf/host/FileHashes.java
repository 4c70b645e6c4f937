package lexmapf.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import lexmapf.outcome.Fingerprint;

/**
 * Fingerprints of files as they are now. A file is read again only if the file system shows that it
 * has been touched. Safe to share between threads.
 */
public final class FileHashes {
  private static final long LARGEST_READ_BYTES = 256L << 20;

  /** A file may change again without a new time stamp, while its stamp is this fresh. */
  private static final long COARSEST_STAMP_MILLIS = 2000;

  private record Known(Map<String, Object> attributes, String hash) {}

  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  public String ofFile(Path file) throws IOException {
    // Unlike the time of writing, ctime cannot be put back by a build tool or by cp -p.
    Map<String, Object> attributes = Files.readAttributes(file, "unix:size,ctime,ino");
    Known before = known.get(file);
    if (before != null && before.attributes.equals(attributes)) {
      return before.hash;
    }
    boolean settled =
        attributes.get("ctime") instanceof FileTime touched
            && Math.abs(System.currentTimeMillis() - touched.toMillis()) > COARSEST_STAMP_MILLIS;
    long size = Files.size(file);
    String hash =
        size > LARGEST_READ_BYTES ? "bytes-" + size : Fingerprint.of(Files.readAllBytes(file));
    if (settled) {
      known.put(file, new Known(attributes, hash));
    }
    return hash;
  }

  /**
   * Of the names and contents of all files below a folder. Hidden ones and Python's caches are left
   * out, since they change when a solver is merely run or its repository looked at.
   */
  public String ofFolder(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
            return below.equals(folder) || counts(below)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && counts(file)) {
              files.put(folder.relativize(file).toString(), ofFile(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException fault) throws IOException {
            if (fault instanceof FileSystemLoopException
                || fault instanceof NoSuchFileException
                || !counts(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw fault;
          }
        });
    return Fingerprint.of(files.toString().getBytes(UTF_8));
  }

  private static boolean counts(Path path) {
    String name = String.valueOf(path.getFileName());
    return !name.startsWith(".") && !name.equals("__pycache__");
  }
}
