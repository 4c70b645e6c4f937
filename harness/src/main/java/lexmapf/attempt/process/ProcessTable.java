package lexmapf.attempt.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/**
 * The host's processes by start time, shared by all running cells. {@code /proc} is listed only if
 * some process has started since the last listing, and only new processes are read.
 */
final class ProcessTable {
  /** Routine listings are spaced by this many times their own duration. */
  private static final int SPACING = 50;

  /** After so long without a look, an id may have passed to another process unseen. */
  private static final long STALE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private static final long LONGEST_SPACING_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private record Start(long startTicks, long pid) implements Comparable<Start> {
    @Override
    public int compareTo(Start other) {
      return startTicks == other.startTicks
          ? Long.compare(pid, other.pid)
          : Long.compare(startTicks, other.startTicks);
    }
  }

  private final NavigableSet<Start> byStart = new TreeSet<>();
  private Map<String, Start> byName = new HashMap<>();
  private String newestId = "";
  private long lookedAt = System.nanoTime() - STALE_NANOS;
  private long spacing;
  private long listings;

  /** The ids of all processes that started at {@code ticks} or later, and some that have ended. */
  synchronized List<Long> startedSince(long ticks) {
    return byStart.tailSet(new Start(ticks, 0)).stream().map(Start::pid).toList();
  }

  /**
   * Catches up with the host, if {@code now} or if it is time to.
   *
   * @return a number that changes with each listing
   */
  synchronized long refresh(boolean now) {
    long start = System.nanoTime();
    if (!now && start - lookedAt < spacing) {
      return listings;
    }
    if (start - lookedAt >= STALE_NANOS) {
      byName.clear();
      byStart.clear();
      newestId = "";
    }
    lookedAt = start;
    String newest = newestId();
    if (newest.isEmpty() || !newest.equals(newestId)) {
      newestId = newest;
      list();
      spacing = Math.min(LONGEST_SPACING_NANOS, SPACING * (System.nanoTime() - start));
    }
    return listings;
  }

  private void list() {
    String[] names = new File("/proc").list();
    Map<String, Start> present = new HashMap<>();
    for (String name : names == null ? new String[0] : names) {
      Start entry = byName.remove(name);
      if (entry == null && Character.isDigit(name.charAt(0))) {
        ProcessSample sample = ProcessSample.of(Long.parseLong(name));
        if (sample != null) {
          entry = new Start(sample.startTicks(), sample.pid());
          byStart.add(entry);
        }
      }
      if (entry != null) {
        present.put(name, entry);
      }
    }
    byName.values().forEach(byStart::remove);
    byName = present;
    listings++;
  }

  /** The last id that the kernel gave out, or empty where it does not tell. */
  private static String newestId() {
    try {
      String load = Files.readString(Path.of("/proc/loadavg")).strip();
      String id = load.substring(load.lastIndexOf(' ') + 1);
      // Sandboxes that imitate Linux always give 0.
      return id.equals("0") ? "" : id;
    } catch (IOException e) {
      return "";
    }
  }
}
