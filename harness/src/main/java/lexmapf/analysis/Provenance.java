package lexmapf.analysis;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Outcome;
import lexmapf.text.Durations;

/** Collects where, when and under what limits the deciding attempts ran. */
public final class Provenance {
  public record Fact(String name, String value) {}

  private static final int MOST_VALUES = 20;

  private final Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
  private final LongSummaryStatistics starts = new LongSummaryStatistics();
  private double wallSeconds;

  void add(Outcome outcome) {
    if (outcome.attempt().inferred()) {
      return;
    }
    starts.accept(outcome.startedAt().toEpochMilli());
    wallSeconds += outcome.usage().wallSeconds();
    Environment environment = outcome.environment();
    count("Time limit of the runs", Durations.format(outcome.limits().time()));
    count("Memory limit", (outcome.limits().memoryBytes() >> 20) + " MiB");
    count("Solver build", environment.solverBuild());
    count("CPU", environment.cpuModel());
    count("JVM", environment.jvm());
    count("Host", environment.host());
  }

  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (starts.getCount() > 0) {
      facts.add(new Fact("Runs started", time(starts.getMin()) + " to " + time(starts.getMax())));
      facts.add(
          new Fact("Run time", String.format(Locale.ROOT, "%.3f core-hours", wallSeconds / 3600)));
    }
    counts.forEach((name, values) -> facts.add(new Fact(name, listed(values))));
    return facts;
  }

  private void count(String name, String value) {
    counts
        .computeIfAbsent(name, unused -> new TreeMap<>())
        .merge(value.isEmpty() ? "not recorded" : value, 1, Integer::sum);
  }

  private static String listed(Map<String, Integer> values) {
    if (values.size() == 1) {
      return values.keySet().iterator().next();
    }
    int more = values.size() - MOST_VALUES;
    return values.entrySet().stream()
        .limit(MOST_VALUES)
        .map(value -> value.getKey() + " (runs: " + value.getValue() + ")")
        .collect(joining("\n", "", more > 0 ? "\nand " + more + " more" : ""));
  }

  public static String time(long epochMillis) {
    Instant instant = Instant.ofEpochMilli(epochMillis).truncatedTo(ChronoUnit.SECONDS);
    return instant.toString().replace("T", " ").replace("Z", " UTC");
  }
}
