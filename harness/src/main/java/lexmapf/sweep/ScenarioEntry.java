package lexmapf.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, the same for every map: a number in a set, or a file.
 *
 * @param set null for the map's usual set
 * @param round its position in the set
 * @param file with {@code {map}} for the map's name; null for a numbered scenario
 */
record ScenarioEntry(
    Value place, @Nullable String set, int round, int number, @Nullable String file) {
  /** The set that is generated, not read. */
  static final String RANDOMIZED = "randomized";

  private static final int LARGEST_NUMBER = 100_000;

  /** The numbers in a name such as {@code {map}-{1-25}.scen}. */
  private static final Pattern NUMBERS = Pattern.compile("\\{((\\d+)[^{}]*)}");

  static List<ScenarioEntry> readAll(Value scenarios) {
    if (!scenarios.isMapping()) {
      return readSet(null, scenarios);
    }
    List<ScenarioEntry> entries = new ArrayList<>();
    for (Map.Entry<Value, Value> set : scenarios.entries()) {
      entries.addAll(readSet(set.getKey().text(), set.getValue()));
      requireFewEnough(entries, scenarios);
    }
    if (entries.isEmpty()) {
      throw scenarios.mistake("no scenario is listed. Write, for one, {random: 1-25}.");
    }
    return entries;
  }

  private static List<ScenarioEntry> readSet(@Nullable String set, Value list) {
    List<ScenarioEntry> entries = new ArrayList<>();
    Distinct<Object> distinct = new Distinct<>();
    for (Value item : list.items()) {
      requireFewEnough(entries, list);
      String text = item.text();
      if (text.matches(".*\\.[A-Za-z]\\w*")) {
        for (String file : item.as(ScenarioEntry::files)) {
          distinct.add(file, item, "the scenario " + file);
          entries.add(
              new ScenarioEntry(item, set == null ? "files" : set, entries.size(), 0, file));
        }
        continue;
      }
      for (int number : item.as(range -> Ranges.parse(range, LARGEST_NUMBER))) {
        distinct.add(number, item, "scenario " + number);
        entries.add(new ScenarioEntry(item, set, entries.size(), number, null));
      }
    }
    return entries;
  }

  private static void requireFewEnough(List<ScenarioEntry> entries, Value place) {
    if (entries.size() > SweepFile.MAX_CELLS) {
      throw place.mistake(CellCount.tooMany("these scenarios make"));
    }
  }

  boolean isGenerated(LoadedMap map) {
    return file == null && setOn(map).equals(RANDOMIZED);
  }

  String setOn(LoadedMap map) {
    return Objects.requireNonNullElse(set, map.usualSet());
  }

  /** The name of its file for a map. A generated scenario goes by it too. */
  String fileOn(LoadedMap map) {
    return file == null
        ? map.name() + "-" + setOn(map) + "-" + number + ".scen"
        : file.replace("{map}", map.name());
  }

  /** A file for each number in braces, padded with zeros as the first is. */
  private static List<String> files(String pattern) {
    Matcher numbers = NUMBERS.matcher(pattern);
    if (!numbers.find()) {
      return List.of(pattern);
    }
    String before = pattern.substring(0, numbers.start());
    String after = pattern.substring(numbers.end());
    int digits = numbers.group(2).length();
    return Ranges.parse(numbers.group(1).replace("..", "-"), 0, LARGEST_NUMBER).stream()
        .map(String::valueOf)
        .map(
            number ->
                numbers.group(2).startsWith("0")
                    ? "0".repeat(Math.max(0, digits - number.length())) + number
                    : number)
        .map(number -> before + number + after)
        .toList();
  }
}
