package lexmapf.host;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lends out the cores that this process may use, one to each solver. Core n is lent by locking byte
 * n of a file that all of a user's executors on the host share, so the kernel takes back the cores
 * of an executor that dies.
 */
public final class CorePool {
  private static final long WAIT_MILLIS = 20;

  private final Path lockFile;
  private final List<Integer> cores = new ArrayList<>();

  /** Never closed, since closing any channel of a file drops all of the process's locks on it. */
  private @Nullable FileChannel locks;

  /** A core that no other solver gets until this is closed. */
  public record Core(int number, FileLock lock) implements AutoCloseable {
    /** The command, confined to this core. */
    public List<String> confine(List<String> command) {
      // The solver may be given a PATH of its own.
      String taskset = Executables.find("taskset").map(Path::toString).orElse("taskset");
      return Stream.concat(Stream.of(taskset, "-c", "" + number), command.stream()).toList();
    }

    @Override
    public void close() throws IOException {
      lock.release();
    }
  }

  public CorePool(Path lockFile) {
    this.lockFile = lockFile;
  }

  /** The file is not in {@code java.io.tmpdir}, which differs between YARN's containers. */
  public static CorePool ofThisHost() {
    return new CorePool(
        Path.of("/tmp", "lexmapf-cores-" + System.getProperty("user.name").replaceAll("\\W", "_")));
  }

  /** Waits until a core is free. */
  public Core take() throws IOException, InterruptedException {
    FileChannel file = open();
    while (true) {
      for (int core : cores) {
        FileLock lock = tryLock(file, core);
        if (lock != null) {
          return new Core(core, lock);
        }
      }
      Thread.sleep(WAIT_MILLIS);
    }
  }

  private static @Nullable FileLock tryLock(FileChannel file, int core) throws IOException {
    try {
      return file.tryLock(core, 1, false);
    } catch (OverlappingFileLockException heldInThisProcess) {
      return null;
    }
  }

  private synchronized FileChannel open() throws IOException {
    if (cores.isEmpty()) {
      Path status = Path.of("/proc/self/status");
      if (!Files.exists(status) || Executables.find("taskset").isEmpty()) {
        throw new IOException("--pin-cores needs Linux and its taskset command");
      }
      Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("Cpus_allowed_list:"))
          .flatMap(line -> parse(line.substring(line.indexOf(':') + 1)).stream())
          .sorted(Comparator.comparingInt(CorePool::rankAmongSiblings))
          .forEach(cores::add);
    }
    if (locks == null) {
      locks =
          FileChannel.open(
              lockFile,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
    }
    return locks;
  }

  /** Second hardware threads come last, so they are used only when every physical core is busy. */
  private static int rankAmongSiblings(int core) {
    Path siblings = Path.of("/sys/devices/system/cpu/cpu" + core, "topology/thread_siblings_list");
    try {
      return parse(Files.readString(siblings)).indexOf(core);
    } catch (IOException e) {
      return 0;
    }
  }

  /** Reads the kernel's lists, such as {@code 0-3,8}. */
  static List<Integer> parse(String list) {
    return Stream.of(list.strip().split(",", -1))
        .map(range -> range.split("-", -1))
        .flatMap(
            ends ->
                IntStream.rangeClosed(
                        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                    .boxed())
        .toList();
  }
}
