package lexmapf.attempt.process;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times the writing of one file during a run. Its time stamp is believed only if it lies between
 * the two looks that saw it change, since a file server has its own clock and a copy may keep the
 * stamp of its original. Otherwise the later look counts.
 */
final class WriteWatch {
  private static final int MOST_COPIES = 32;

  /** The kernel stamps files by a clock that ticks this seldom. */
  private static final double TICK_SECONDS = 0.01;

  private record State(long size, FileTime modified) {}

  private final Path file;
  private final long startMillis;
  private final List<Writings.Version> copies = new ArrayList<>();
  private long spareBytes;
  private @Nullable State state;
  private boolean copied;
  private boolean missedOne;
  private double lookedSeconds;
  private double writtenSeconds;

  /** Up to {@code spareBytes} of the file's versions are copied aside before it is rewritten. */
  WriteWatch(Path file, long startMillis, long spareBytes) {
    this.file = file;
    this.startMillis = startMillis;
    this.spareBytes = spareBytes;
  }

  /** A look while the process runs. */
  void look(double seconds) {
    State seen = changeSinceLastLook(seconds);
    if (seen != null && copies.size() < MOST_COPIES && seen.size <= spareBytes) {
      spareBytes -= seen.size;
      Path copy = file.resolveSibling("." + file.getFileName() + "-" + copies.size());
      try {
        copyStart(file, copy, seen.size);
        copied = seen.equals(state());
        if (copied) {
          copies.add(new Writings.Version(copy, writtenSeconds));
        } else {
          Files.delete(copy);
        }
      } catch (IOException e) {
        // The solver has removed the file, or the disk is full, which is found after the run.
        copied = false;
      }
    }
  }

  /**
   * Copies at most {@code bytes}. A copy to the file's end would chase a solver that keeps writing,
   * and no limit would be enforced meanwhile.
   */
  static void copyStart(Path file, Path copy, long bytes) throws IOException {
    try (FileChannel from = FileChannel.open(file);
        FileChannel to =
            FileChannel.open(copy, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      long done = 0;
      long step;
      do {
        step = from.transferTo(done, bytes - done, to);
        done += step;
      } while (step > 0);
    }
  }

  /** The last look, once no process is left that could write. */
  Writings end(double wallSeconds) {
    changeSinceLastLook(wallSeconds);
    return new Writings(
        new Writings.Version(file, state == null ? wallSeconds : writtenSeconds),
        List.copyOf(copies.subList(0, copies.size() - (copied ? 1 : 0))),
        !missedOne);
  }

  private @Nullable State changeSinceLastLook(double seconds) {
    double before = lookedSeconds;
    lookedSeconds = seconds;
    State now = state();
    if (now == null || now.equals(state)) {
      return null;
    }
    missedOne |= state != null && !copied;
    copied = false;
    state = now;
    double stamp = (now.modified.toMillis() - startMillis) / 1e3;
    boolean credible = stamp >= before - TICK_SECONDS && stamp <= seconds;
    writtenSeconds = credible ? Math.max(writtenSeconds, stamp) : seconds;
    return now;
  }

  /** Null if there is no such file, or it is empty. */
  private @Nullable State state() {
    if (file.toFile().length() == 0) {
      return null;
    }
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return found.isRegularFile() ? new State(found.size(), found.lastModifiedTime()) : null;
    } catch (IOException e) {
      return null;
    }
  }
}
