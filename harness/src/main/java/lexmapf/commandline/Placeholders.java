package lexmapf.commandline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.problem.BadInputException;
import lexmapf.text.Suggestions;

/**
 * The placeholders in an external solver's arguments. A value is put in as it is, so it never
 * splits an argument or is itself searched for placeholders. {@code {{word}}} stands for {@code
 * {word}}.
 */
public final class Placeholders {
  public static final String COST = "cost-";
  public static final String WHOLE_SECONDS = "whole-seconds";
  public static final String TIME_LIMIT = "time-limit";
  public static final String SEED = "seed";
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\{[A-Za-z][\\w-]*})}|\\{([A-Za-z][\\w-]*)}");
  private static final List<String> LISTS = List.of("costs", "problem");
  private static final List<String> NAMES =
      List.of(
          "map",
          "scen",
          "agents",
          "objectives",
          "cost-1",
          "costs",
          "problem",
          TIME_LIMIT,
          WHOLE_SECONDS,
          "memory-mb",
          SEED,
          "output");

  private Placeholders() {}

  /** Refuses a command that could not be run on any cell. */
  public static void check(List<String> command) {
    if (command.isEmpty() || command.get(0).isBlank()) {
      throw new BadInputException("the command is empty: list the executable, then its arguments");
    }
    for (String argument : command) {
      for (String name : namesIn(argument)) {
        if (!NAMES.contains(name) && !name.matches(COST + "[1-9]\\d{0,3}")) {
          throw new BadInputException(
              "{"
                  + name
                  + "} is no placeholder."
                  + Suggestions.didYouMean(name, NAMES)
                  + " Known are {"
                  + String.join("}, {", NAMES)
                  + "}.");
        }
        if (LISTS.contains(name) && !argument.equals("{" + name + "}")) {
          throw new BadInputException(
              "{"
                  + name
                  + "} becomes several arguments, so it must stand alone, not in '"
                  + argument
                  + "'");
        }
      }
    }
  }

  public static boolean uses(List<String> command, String name) {
    return command.stream().anyMatch(argument -> namesIn(argument).contains(name));
  }

  public static List<String> fill(List<String> command, Function<String, List<String>> values) {
    check(command);
    List<String> filled = new ArrayList<>();
    for (String argument : command) {
      Matcher matcher = PLACEHOLDER.matcher(argument);
      if (matcher.matches() && matcher.group(2) != null) {
        filled.addAll(values.apply(matcher.group(2)));
      } else {
        filled.add(
            matcher.replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(2) == null
                            ? found.group(1)
                            : values.apply(found.group(2)).get(0))));
      }
    }
    return filled;
  }

  private static List<String> namesIn(String argument) {
    return PLACEHOLDER
        .matcher(argument)
        .results()
        .filter(found -> found.group(2) != null)
        .map(found -> found.group(2))
        .toList();
  }
}
