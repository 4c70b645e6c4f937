package lexmapf.attempt.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * One live process, as Linux's {@code /proc} shows it.
 *
 * @param cpuSeconds its own, and that of the children it has waited for
 * @param stopped whether a signal has suspended it
 */
record ProcessSample(
    long pid, long parent, long session, long startTicks, double cpuSeconds, boolean stopped) {
  static final boolean AVAILABLE = new File("/proc/self/stat").exists();

  private static final double TICKS_PER_SECOND = 100;

  /** Resident memory in bytes: now, and the most so far. */
  record Memory(long resident, long peak) {}

  /** Null if the process has ended, or there is no {@code /proc}. */
  static @Nullable ProcessSample of(long pid) {
    String stat = read(pid, "stat");
    // The name stands in brackets and may hold anything. Field 3 of proc(5) follows it.
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 21);
    if (fields.length < 21 || ("ZX".contains(fields[0]) && Long.parseLong(fields[17]) <= 1)) {
      return null;
    }
    long ticks = 0;
    for (int field = 11; field <= 14; field++) {
      ticks += Long.parseLong(fields[field]);
    }
    return new ProcessSample(
        pid,
        Long.parseLong(fields[1]),
        Long.parseLong(fields[3]),
        Long.parseLong(fields[19]),
        ticks / TICKS_PER_SECOND,
        fields[0].equals("T"));
  }

  Memory memory() {
    String status = read(pid, "status");
    return new Memory(bytes(status, "\nVmRSS:"), bytes(status, "\nVmHWM:"));
  }

  boolean hasVariable(String name, String value) {
    return read(pid, "environ").contains(name + "=" + value);
  }

  private static long bytes(String status, String key) {
    int start = status.indexOf(key);
    return start < 0
        ? 0
        : 1024
            * Long.parseLong(
                status.substring(start + key.length(), status.indexOf("kB", start)).strip());
  }

  private static String read(long pid, String file) {
    return read("/proc/" + pid + "/" + file);
  }

  /** A file below {@code /proc}, which is empty once its process has ended. */
  static String read(String path) {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readNBytes(1 << 20), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
