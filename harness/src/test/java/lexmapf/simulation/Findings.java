package lexmapf.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** How often each rule was put to the test, and the histories that broke it. */
final class Findings {
  private final Map<String, Integer> checks = new TreeMap<>();
  private final Map<String, Map<String, String>> breaches = new TreeMap<>();

  void record(String rule, boolean holds, String history, Supplier<String> where) {
    checks.merge(rule, 1, Integer::sum);
    if (!holds) {
      breaches
          .computeIfAbsent(rule, unused -> new LinkedHashMap<>())
          .computeIfAbsent(history, unused -> where.get());
    }
  }

  Map<String, Integer> checks() {
    return checks;
  }

  /** A line for each rule that was broken. */
  List<String> breaches() {
    return breaches.entrySet().stream()
        .map(
            rule ->
                "%s: not in %d histories, as in %s%n"
                    .formatted(
                        rule.getKey(),
                        rule.getValue().size(),
                        rule.getValue().values().stream().limit(3).toList()))
        .toList();
  }
}
