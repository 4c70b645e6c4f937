package lexmapf.sweep;

import static lexmapf.format.SizeLimits.MAX_AGENTS;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import lexmapf.text.Suggestions;

/** The agent counts of a sweep. Those up to {@code max} depend on how many a scenario has. */
final class AgentCounts {
  /** The key that says what becomes of a count that a scenario cannot fill. */
  static final String TOO_MANY = "too-many-agents";

  private static final String MAX = "max";
  private static final List<String> CHOICES = List.of("refuse", "skip");

  private final Value place;
  private final NavigableSet<Integer> counts = new TreeSet<>();

  /** The counts that every scenario must fill, and where they are listed. */
  private final TreeMap<Integer, Value> required = new TreeMap<>();

  private boolean wholeScenario;

  /** With {@code skip}, no count is required. */
  AgentCounts(Value list, boolean skip) {
    place = list;
    Distinct<Object> distinct = new Distinct<>();
    for (Value item : list.items()) {
      for (String part : item.text().split(",", -1)) {
        if (part.strip().equals(MAX)) {
          distinct.add(MAX, item, "the agent count " + MAX);
          wholeScenario = true;
          continue;
        }
        String range = part.replaceFirst("(?<=[-\u2013\\s])" + MAX + "\\b", "" + MAX_AGENTS);
        for (int count : item.blame(() -> Ranges.parse(range, MAX_AGENTS))) {
          distinct.add(count, item, "the agent count " + count);
          counts.add(count);
          if (!skip && range.equals(part)) {
            required.put(count, item);
          }
        }
      }
    }
  }

  /** Reads the value of {@link #TOO_MANY}. */
  static boolean skips(Value choice) {
    if (!CHOICES.contains(choice.text())) {
      throw choice.mistake(Suggestions.unknown("choice", choice.text(), CHOICES));
    }
    return choice.text().equals("skip");
  }

  Value place() {
    return place;
  }

  /** The number of counts that every scenario has. */
  int fewest() {
    return Math.max(required.size(), wholeScenario || counts.contains(1) ? 1 : 0);
  }

  /** The number of counts that no scenario exceeds. */
  int most() {
    return counts.size() + (wholeScenario ? 1 : 0);
  }

  /** The ascending counts for a scenario with {@code available} agents. There may be none. */
  List<Integer> within(int available, String scenario) {
    if (!required.isEmpty() && required.lastKey() > available) {
      throw required
          .lastEntry()
          .getValue()
          .mistake(
              required.lastKey()
                  + " agents are more than "
                  + scenario
                  + " has. Use at most "
                  + available
                  + ", or add '"
                  + TOO_MANY
                  + ": skip'.");
    }
    NavigableSet<Integer> filled = new TreeSet<>(counts.headSet(available, true));
    if (wholeScenario && available > 0) {
      filled.add(Math.min(available, MAX_AGENTS));
    }
    return List.copyOf(filled);
  }
}
