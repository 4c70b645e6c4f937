package lexmapf.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lexmapf.outcome.Attempt;
import org.jspecify.annotations.Nullable;

/** The median of the speeds that each host had at its attempts. */
final class HostSpeeds {
  /** Speeds are kept to a thousandth, which makes a million of them few. */
  private static final double STEPS_PER_E_FOLD = 1000;

  private final Map<String, NavigableMap<Long, Integer>> samples = new HashMap<>();
  private final Map<String, Double> medians = new HashMap<>();

  void add(Attempt attempt) {
    Double speed = attempt.hostSpeed();
    if (speed != null && speed > 0) {
      samples
          .computeIfAbsent(attempt.host(), host -> new TreeMap<>())
          .merge(Math.round(Math.log(speed) * STEPS_PER_E_FOLD), 1, Integer::sum);
      medians.remove(attempt.host());
    }
  }

  /** Null if it was never measured. */
  @Nullable Double of(String host) {
    NavigableMap<Long, Integer> own = samples.get(host);
    return own == null ? null : medians.computeIfAbsent(host, unused -> median(own));
  }

  /** The hosts that are over {@code factor} times slower than the fastest. */
  Set<String> slowerThan(double factor) {
    double least =
        samples.keySet().stream()
                .map(this::of)
                .filter(Objects::nonNull)
                .mapToDouble(speed -> speed)
                .max()
                .orElse(0)
            / factor;
    return samples.keySet().stream()
        .filter(host -> Objects.requireNonNull(of(host)) < least)
        .collect(Collectors.toSet());
  }

  private static double median(NavigableMap<Long, Integer> counts) {
    int toPass = counts.values().stream().mapToInt(count -> count).sum() / 2;
    for (Map.Entry<Long, Integer> step : counts.entrySet()) {
      toPass -= step.getValue();
      if (toPass < 0) {
        return Math.exp(step.getKey() / STEPS_PER_E_FOLD);
      }
    }
    throw new IllegalStateException("no samples");
  }
}
