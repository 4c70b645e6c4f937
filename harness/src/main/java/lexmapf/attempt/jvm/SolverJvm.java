package lexmapf.attempt.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.ThisMachine;

/**
 * Starts our solver jar fast. Each host keeps a copy of each build, with a class-data archive for
 * each JVM, in a private folder. Where that cannot be had, the jar runs as it is, only slower.
 */
public final class SolverJvm {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String MAIN_CLASS = "lexmapf.cli.Main";

  /** The last three keep the JVM's own messages out of the answer on standard output. */
  static final List<String> OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Xlog:all=warning:stderr");

  private static final Set<PosixFilePermission> PRIVATE =
      Set.copyOf(PosixFilePermissions.fromString("rwx------"));

  /** An archive is refused if its jar's time changes, so every copy gets the same. */
  private static final FileTime JAR_TIME = FileTime.from(Instant.parse("2026-01-01T00:00:00Z"));

  private final Path original;
  private final byte[] content;
  private final String build;
  private final Path cache;

  public SolverJvm(Path jar, Path cache) throws IOException {
    original = jar.toAbsolutePath();
    content = Files.readAllBytes(jar);
    build = Fingerprint.of(content);
    this.cache = cache.toAbsolutePath();
  }

  public static Path defaultCache() {
    return Path.of(
        System.getProperty("java.io.tmpdir"),
        "lexmapf-solvers-" + System.getProperty("user.name").replaceAll("\\W", "_"));
  }

  static String clockOption() {
    return "-Dlexmapf.started=" + System.currentTimeMillis();
  }

  public String build() {
    return build;
  }

  /**
   * The command up to the solver's own flags, whose clock starts now. {@code scratch} is a folder
   * of this user's.
   */
  public List<String> command(List<String> moreOptions, Path scratch) throws InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(OPTIONS);
    command.addAll(moreOptions);
    command.addAll(classPath(scratch));
    command.add(clockOption());
    command.add(MAIN_CLASS);
    return command;
  }

  private synchronized List<String> classPath(Path scratch) throws InterruptedException {
    Path jar = cache.resolve(build + ".jar");
    try {
      requirePrivateCache(scratch);
      if (!Files.exists(jar)) {
        Path copy = Files.write(Files.createTempFile(cache, "copy", ".tmp"), content);
        Files.move(Files.setLastModifiedTime(copy, JAR_TIME), jar, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException | UnsupportedOperationException e) {
      return List.of("-cp", original.toString());
    }
    Path archive =
        cache.resolve(
            build + "-" + Fingerprint.of((JAVA + ThisMachine.jvm()).getBytes(UTF_8)) + ".jsa");
    return ClassDataArchive.ensure(jar, archive)
        ? List.of("-Xshare:auto", "-XX:SharedArchiveFile=" + archive, "-cp", jar.toString())
        : List.of("-cp", jar.toString());
  }

  /** Code is run from the cache, so nobody else may have been able to put it there. */
  private void requirePrivateCache(Path scratch) throws IOException {
    if (!Files.exists(cache, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectories(cache, PosixFilePermissions.asFileAttribute(PRIVATE));
    }
    PosixFileAttributes found =
        Files.readAttributes(cache, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!found.isDirectory()
        || !found.permissions().equals(PRIVATE)
        || !found.owner().equals(Files.getOwner(scratch))) {
      throw new IOException(cache + " is not private");
    }
  }
}
