package lexmapf.sweep;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;

/** Memory limits, such as {@code 512m} or {@code 1.5 GB}. Units are powers of 1024. */
public final class MemorySizes {
  private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*([mgt])(?:i?b)?");
  private static final long LEAST = 16L << 20;
  private static final long MOST = 16L << 40;

  private MemorySizes() {}

  /** The size in bytes. */
  public static long parse(String text) {
    Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new BadInputException(
          Messages.quote(text) + " is no memory size. Give a unit, as in 512m or 2g.");
    }
    long unit = 1L << (20 + 10 * "mgt".indexOf(size.group(2)));
    double bytes = Double.parseDouble(size.group(1)) * (double) unit;
    if (bytes < (double) LEAST || bytes > (double) MOST) {
      throw new BadInputException(
          "the memory limit " + Messages.quote(text) + " is not between 16m and 16t.");
    }
    return (long) bytes;
  }
}
