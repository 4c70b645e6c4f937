package lexmapf.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.problem.BadInputException;
import lexmapf.text.Messages;

/** Whole numbers, written as {@code 7}, {@code 1-25} or {@code 5-200 step 5}. */
public final class Ranges {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,18})(?:\\s*[-\u2013]\\s*(\\d{1,18})(?:\\s+step\\s+(\\d{1,18}))?)?");

  private Ranges() {}

  /** Numbers and ranges with commas between, from 1 to {@code most}. */
  public static List<Integer> parse(String text, int most) {
    return parse(text, 1, most);
  }

  static List<Integer> parse(String text, int least, int most) {
    List<Integer> numbers = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw new BadInputException(
            Messages.quote(part.strip())
                + " is no whole number or range. Write 5, 1-25 or 5-35 step 5.");
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
      if (first > last) {
        throw new BadInputException(
            "the range " + part.strip() + " runs backwards. Write " + last + "-" + first + ".");
      }
      if (first < least || step < 1 || last > most) {
        throw new BadInputException(
            Messages.quote(part.strip())
                + " is out of range. Use numbers from "
                + least
                + " to "
                + most
                + ".");
      }
      if (numbers.size() + (last - first) / step >= SweepFile.MAX_CELLS) {
        throw new BadInputException(CellCount.tooMany("these numbers make"));
      }
      for (long number = first; number <= last; number += step) {
        numbers.add((int) number);
      }
    }
    return numbers;
  }
}
