package lexmapf.fetch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.problem.BadInputException;

/**
 * A hidden folder in which content is completed before it is renamed into its target. It is removed
 * on failure and on Ctrl-C, so the target is never seen half written.
 */
final class StagingFolder implements AutoCloseable {
  private final Path target;
  private final Path hidden;
  private final Thread onExit = new Thread(this::remove, "fetch-cleanup");

  private StagingFolder(Path target, Path hidden) {
    this.target = target;
    this.hidden = hidden;
  }

  /** Stages in the nearest folder that exists, which is on the target's file system. */
  static StagingFolder of(Path folder) throws IOException {
    Path target = folder.toAbsolutePath().normalize();
    Path existing = target;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    StagingFolder staging =
        new StagingFolder(target, Files.createTempDirectory(existing, ".lexmapf-fetch-"));
    Runtime.getRuntime().addShutdownHook(staging.onExit);
    Files.createDirectory(staging.content());
    return staging;
  }

  Path content() {
    return hidden.resolve("content");
  }

  Path scratchFile() {
    return hidden.resolve("download");
  }

  /** Adds the content to the target. It changes nothing if a file that is there would change. */
  synchronized void publish() throws IOException {
    for (Path staged : walk(content())) {
      Path present = target.resolve(content().relativize(staged));
      if (Files.exists(present) && !same(staged, present)) {
        throw new BadInputException(
            present + " exists and differs from the benchmark's: move it, or give another --out");
      }
    }
    Files.createDirectories(target.resolve("..").normalize());
    merge(content(), target);
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private static boolean same(Path staged, Path present) throws IOException {
    return Files.isDirectory(staged)
        ? Files.isDirectory(present)
        : Files.isRegularFile(present) && Files.mismatch(staged, present) < 0;
  }

  /** Renames the largest pieces that are missing. */
  private static void merge(Path staged, Path present) throws IOException {
    if (!Files.exists(present)) {
      Files.move(staged, present, StandardCopyOption.ATOMIC_MOVE);
    } else if (Files.isDirectory(staged)) {
      try (Stream<Path> children = Files.list(staged)) {
        for (Path child : children.toList()) {
          merge(child, present.resolve(child.getFileName()));
        }
      }
    }
  }

  /** Renames first, so that a thread that is still unpacking can add nothing more. */
  private synchronized void remove() {
    try {
      if (Files.exists(hidden)) {
        Path doomed = Files.move(hidden, hidden.resolveSibling(hidden.getFileName() + "-old"));
        for (Path path : walk(doomed)) {
          Files.delete(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + hidden, e);
    }
  }

  /** Everything from a folder down, with children before their parents. */
  private static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
