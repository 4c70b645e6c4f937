package lexmapf.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;

/** What Linux says about this process. Java's own management classes are slow to load. */
final class ThisProcess {
  static final long UNKNOWN = -1;

  /** The time at which a harness or a first JVM started, in milliseconds since 1970. */
  static final String STARTED_PROPERTY = "lexmapf.started";

  private static final long MILLIS_PER_TICK = 10;
  private static final long LONGEST_START_MILLIS = 10_000;
  private static final int USER_TIME = 11;
  private static final int SYSTEM_TIME = 12;
  private static final int START_TIME = 19;

  private ThisProcess() {}

  /** The {@link System#nanoTime} at which the JVM began. Call it on the main thread. */
  static long startNanos() {
    Long started = Long.getLong(STARTED_PROPERTY);
    long age = started == null ? mainThreadAgeMillis() : System.currentTimeMillis() - started;
    return System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(Math.max(0, age));
  }

  static long cpuMillis() {
    String stat = read("/proc/self/stat");
    long user = number(stat, stat.lastIndexOf(')') + 1, USER_TIME);
    long system = number(stat, stat.lastIndexOf(')') + 1, SYSTEM_TIME);
    return user < 0 || system < 0 ? UNKNOWN : (user + system) * MILLIS_PER_TICK;
  }

  static long peakMemoryBytes() {
    String status = read("/proc/self/status");
    int line = status.indexOf("VmHWM:");
    long kibibytes = line < 0 ? UNKNOWN : number(status, line, 1);
    return kibibytes < 0 ? UNKNOWN : kibibytes * 1024;
  }

  /** The arguments as typed: in the C locale, Java has replaced every byte beyond ASCII. */
  static List<String> arguments(String[] args) {
    if (String.join("", args).indexOf('\uFFFD') >= 0) {
      List<String> raw = List.of(read("/proc/self/cmdline").split("\0", -1));
      if (raw.size() > args.length) {
        return raw.subList(raw.size() - 1 - args.length, raw.size() - 1);
      }
    }
    return List.of(args);
  }

  /** The process is older than the JVM if a script ran in it first. The main thread is not. */
  private static long mainThreadAgeMillis() {
    String stat = read("/proc/thread-self/stat");
    long startTicks = number(stat, stat.lastIndexOf(')') + 1, START_TIME);
    long nowTicks = number(read("/proc/uptime").replace(".", ""), 0, 0);
    long age = (nowTicks - startTicks) * MILLIS_PER_TICK;
    // Some containers give the two clocks different origins.
    return startTicks < 0 || age > LONGEST_START_MILLIS ? UNKNOWN : age;
  }

  /** The word with an index, counted from an offset, as a number. */
  private static long number(String text, int offset, int index) {
    StringTokenizer words = new StringTokenizer(text.substring(offset));
    for (int i = 0; i < index && words.hasMoreTokens(); i++) {
      words.nextToken();
    }
    try {
      return words.hasMoreTokens() ? Long.parseLong(words.nextToken()) : UNKNOWN;
    } catch (NumberFormatException e) {
      return UNKNOWN;
    }
  }

  private static String read(String file) {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(1 << 24), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
