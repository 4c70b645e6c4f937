package lexmapf.algorithm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.TreeSet;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;

/** Reads the value of each parameter. Equal values come out alike, however they were written. */
final class ParameterText {
  private static final int MOST_PLACES = 9;
  private static final int LARGEST = 1_000_000_000;

  private ParameterText() {}

  static BigDecimal epsilon(String text) {
    return decimal("epsilon", text.strip());
  }

  static BigDecimal gap(String text) {
    BigDecimal gap = decimal("gap", text.strip());
    if (gap.compareTo(BigDecimal.ONE) > 0) {
      throw refusal("gap must be from 0 to 1, as 0.05 is for 5%", text);
    }
    return gap;
  }

  static int k(String text) {
    String problem = "k must be a whole number from 1 to " + Integer.MAX_VALUE;
    try {
      int k = new BigDecimal(text.strip()).intValueExact();
      if (k >= 1) {
        return k;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(problem, text);
    }
    throw refusal(problem, text);
  }

  static long seed(String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw refusal("seed must be a whole number of at most 18 digits", text);
    }
  }

  static List<BigDecimal> weights(String text) {
    List<BigDecimal> weights = new ArrayList<>();
    for (String item : items("weights", text)) {
      weights.add(decimal("a weight", item));
    }
    if (weights.isEmpty() || Collections.max(weights).signum() == 0) {
      throw refusal("weights must hold at least one number above 0", text);
    }
    return List.copyOf(weights);
  }

  /** The techniques named, in alphabetical order. */
  static List<String> without(Method method, String text) {
    List<String> known = method.techniques();
    TreeSet<String> chosen = new TreeSet<>(items("without", text));
    for (String name : chosen) {
      if (!known.contains(name) && !method.hasRetired(name)) {
        throw new BadInputException(
            "without: " + Suggestions.unknown(method.label() + " technique", name, known));
      }
    }
    return List.copyOf(chosen);
  }

  /** Splits at commas and spaces. A gap between commas would shift the items after it. */
  private static List<String> items(String parameter, String text) {
    List<String> items = new ArrayList<>();
    boolean itemDue = true;
    for (StringTokenizer tokens = new StringTokenizer(text, ", \t", true);
        tokens.hasMoreTokens(); ) {
      String token = tokens.nextToken();
      if (token.equals(",")) {
        if (itemDue) {
          throw refusal(parameter + " must have an item before each comma", text);
        }
        itemDue = true;
      } else if (!token.isBlank()) {
        items.add(token);
        itemDue = false;
      }
    }
    return items;
  }

  private static BigDecimal decimal(String what, String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(text).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(what + " must be a number such as 0.03", text);
    }
    if (value.signum() < 0 || value.compareTo(BigDecimal.valueOf(LARGEST)) > 0) {
      throw refusal(what + " must be from 0 to " + LARGEST, text);
    }
    if (value.scale() > MOST_PLACES) {
      throw refusal(what + " must have at most " + MOST_PLACES + " decimal places", text);
    }
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  private static BadInputException refusal(String rule, String text) {
    return new BadInputException(rule + ", not '" + text + "'");
  }
}
