package lexmapf.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import lexmapf.problem.BadInputException;

/**
 * Time limits: seconds, or numbers with units, as in {@code 250ms}, {@code 2m} or {@code 1m30s}.
 */
public final class Durations {
  private static final long LONGEST_MILLIS = 365L * 24 * 3_600_000;

  private Durations() {}

  /** A duration from a millisecond to a year. */
  public static Duration parse(String text) {
    String rest = text.strip().toLowerCase(Locale.ROOT);
    double millis = 0;
    int at = 0;
    do {
      int number = at;
      while (at < rest.length() && isNumeric(rest.charAt(at))) {
        at++;
      }
      int unit = at;
      while (at < rest.length() && !isNumeric(rest.charAt(at))) {
        at++;
      }
      String word = number == 0 && unit == at ? "s" : rest.substring(unit, at).strip();
      millis += amount(rest.substring(number, unit), text) * millisOf(word, text);
    } while (at < rest.length());
    if (millis < 1 || millis > LONGEST_MILLIS) {
      throw new BadInputException(
          "the duration " + Messages.quote(text) + " is not between 1ms and 365d");
    }
    return Duration.ofMillis(Math.round(millis));
  }

  /** A short form that {@link #parse} reads back. */
  public static String format(Duration duration) {
    long millis = duration.toMillis();
    if (millis > 0 && millis % 60_000 == 0) {
      return millis % 3_600_000 == 0 ? millis / 3_600_000 + "h" : millis / 60_000 + "m";
    }
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + "s";
  }

  private static boolean isNumeric(char c) {
    return (c >= '0' && c <= '9') || c == '.';
  }

  private static double amount(String number, String text) {
    try {
      return Double.parseDouble(number);
    } catch (NumberFormatException e) {
      throw unreadable(text);
    }
  }

  private static long millisOf(String unit, String text) {
    return switch (unit) {
      case "ms" -> 1;
      case "s", "sec", "secs", "second", "seconds" -> 1000;
      case "m", "min", "mins", "minute", "minutes" -> 60_000;
      case "h", "hour", "hours" -> 3_600_000;
      case "d", "day", "days" -> 86_400_000;
      default -> throw unreadable(text);
    };
  }

  private static BadInputException unreadable(String text) {
    return new BadInputException(
        Messages.quote(text)
            + " is no duration: give seconds, or a unit as in 500ms, 90s, 2m or 1h");
  }
}
