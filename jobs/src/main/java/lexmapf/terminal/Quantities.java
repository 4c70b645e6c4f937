package lexmapf.terminal;

import java.util.Locale;

/** Numbers as a person reads them, the same in every locale. */
public final class Quantities {
  private Quantities() {}

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String cells(long count) {
    return number(count) + (count == 1 ? " cell" : " cells");
  }

  public static String coreHours(double seconds) {
    double hours = seconds / 3600;
    String digits = hours > 0 && hours < 0.1 ? "%.2g" : hours < 10 ? "%.2f" : "%,.1f";
    return String.format(Locale.ROOT, digits + " core-hours", hours);
  }

  /** The two largest units, such as {@code 3h 05m}. */
  public static String span(long seconds) {
    if (seconds < 60) {
      return seconds + "s";
    }
    if (seconds < 3600) {
      return String.format(Locale.ROOT, "%dm %02ds", seconds / 60, seconds % 60);
    }
    if (seconds < 86_400) {
      return String.format(Locale.ROOT, "%dh %02dm", seconds / 3600, seconds / 60 % 60);
    }
    return String.format(Locale.ROOT, "%dd %02dh", seconds / 86_400, seconds / 3600 % 24);
  }

  /** Only all and none are shown as 100 and 0. */
  static long percent(double rate) {
    return rate == 0 || rate == 1
        ? Math.round(100 * rate)
        : Math.max(1, Math.min(99, Math.round(100 * rate)));
  }
}
