package lexmapf.analysis;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.text.Durations;

/** Collects where, when and under what limits the deciding attempts ran. */
public final class Provenance {
  public record Fact(String name, String value) {}

  private static final int MOST_VALUES = 20;

  private record RunSetup(Limits limits, Environment environment) {}

  private final Map<RunSetup, Integer> setups = new HashMap<>();
  private final LongSummaryStatistics starts = new LongSummaryStatistics();
  private double wallSeconds;

  void add(Outcome outcome) {
    if (outcome.attempt().inferred()) {
      return;
    }
    starts.accept(outcome.startedAt().toEpochMilli());
    wallSeconds += outcome.usage().wallSeconds();
    setups.merge(new RunSetup(outcome.limits(), outcome.environment()), 1, Integer::sum);
  }

  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (starts.getCount() > 0) {
      facts.add(new Fact("Runs started", time(starts.getMin()) + " to " + time(starts.getMax())));
      facts.add(
          new Fact("Run time", String.format(Locale.ROOT, "%.3f core-hours", wallSeconds / 3600)));
    }
    if (!setups.isEmpty()) {
      facts.add(fact("Time limit of the runs", setup -> Durations.format(setup.limits.time())));
      facts.add(fact("Memory limit", setup -> (setup.limits.memoryBytes() >> 20) + " MiB"));
      facts.add(fact("Solver build", setup -> setup.environment.solverBuild()));
      facts.add(fact("CPU", setup -> setup.environment.cpuModel()));
      facts.add(fact("JVM", setup -> setup.environment.jvm()));
      facts.add(fact("Host", setup -> setup.environment.host()));
    }
    return facts;
  }

  private Fact fact(String name, Function<RunSetup, String> valueOf) {
    Map<String, Integer> runs = new TreeMap<>();
    setups.forEach(
        (setup, count) -> {
          String value = valueOf.apply(setup);
          runs.merge(value.isEmpty() ? "not recorded" : value, count, Integer::sum);
        });
    return new Fact(name, listed(runs));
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
