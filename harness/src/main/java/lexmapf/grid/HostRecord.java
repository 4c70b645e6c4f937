package lexmapf.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * How one build of one algorithm has fared on one host, and when that host was faulty for it.
 *
 * <p>A failure's <em>witnesses</em> are the next run of its cell on each host, its own included. If
 * failures are the solver's own, witnesses fail at least as often as the host's runs do, since they
 * are runs of cells that have failed before. So the host is faulty if they fail significantly less
 * often. Hard cells that happen to gather on one host cannot bring that about. A host on which
 * nothing ran, and none of whose witnesses fail, is also held against all working hosts, so that a
 * few cells are enough.
 */
final class HostRecord {
  /** Six failures of six, each of which ran elsewhere, are just enough. */
  private static final double SIGNIFICANCE = 0.002;

  /** One cure proves little, however often the host has failed. */
  private static final int FEWEST_CURES = 3;

  /** Runs, and how many of them failed. */
  record Count(int runs, int failures) {
    static final Count NONE = new Count(0, 0);

    static Count of(boolean failed) {
      return new Count(1, failed ? 1 : 0);
    }

    Count plus(Count other) {
      return new Count(runs + other.runs, failures + other.failures);
    }

    int sound() {
      return runs - failures;
    }

    /** Fisher's exact test, one-sided. */
    boolean failsMoreOftenThan(Count other) {
      return other.sound() >= FEWEST_CURES
          && (long) failures * other.runs > (long) other.failures * runs
          && new HypergeometricDistribution(
                      null, runs + other.runs, failures + other.failures, other.runs)
                  .cumulativeProbability(other.failures)
              < SIGNIFICANCE;
    }
  }

  /** What is known of the host in one period. */
  enum Finding {
    SOUND,
    /** It was faulty before, nothing has worked on it since, and there is no other host to ask. */
    UNREPAIRED,
    FAULTY
  }

  /** One command's runs, between which a host may have been repaired. */
  private final class Period {
    Count own = Count.NONE;
    final NavigableMap<Long, Count> witnessesByPeriod = new TreeMap<>();
    final Map<String, Count> witnessesByHost = new HashMap<>();
    Finding finding = Finding.SOUND;

    /** A host on which the algorithm has never worked may be just as broken, and proves nothing. */
    Count witnessesElsewhere() {
      return witnessesByHost.entrySet().stream()
          .filter(host -> hasWorked.test(host.getKey()))
          .map(Map.Entry::getValue)
          .reduce(Count.NONE, Count::plus);
    }

    Count witnessesAfter(long period) {
      return witnessesByPeriod.tailMap(period, false).values().stream()
          .reduce(witnessesElsewhere(), Count::plus);
    }
  }

  private final NavigableMap<Long, Period> periods = new TreeMap<>();

  private final Predicate<String> hasWorked;

  /** {@code hasWorked} tells the hosts on which the algorithm has ever run without failing. */
  HostRecord(Predicate<String> hasWorked) {
    this.hasWorked = hasWorked;
  }

  void addRun(long period, boolean failed) {
    Period counts = periods.computeIfAbsent(period, unused -> new Period());
    counts.own = counts.own.plus(Count.of(failed));
  }

  void addWitnessElsewhere(long period, String host, boolean failed) {
    periods
        .computeIfAbsent(period, unused -> new Period())
        .witnessesByHost
        .merge(host, Count.of(failed), Count::plus);
  }

  void addWitnessHere(long period, long witnessPeriod, boolean failed) {
    periods
        .computeIfAbsent(period, unused -> new Period())
        .witnessesByPeriod
        .merge(witnessPeriod, Count.of(failed), Count::plus);
  }

  Finding finding(long period) {
    Period known = periods.get(period);
    return known == null ? Finding.SOUND : known.finding;
  }

  /** Whether it has this finding in any period from {@code first} on. */
  boolean has(Finding finding, long first) {
    return periods.tailMap(first).values().stream().anyMatch(period -> period.finding == finding);
  }

  Count runs() {
    return periods.values().stream().map(period -> period.own).reduce(Count.NONE, Count::plus);
  }

  /** Its runs less those that are set aside. */
  Count countedRuns() {
    return periods.values().stream()
        .filter(period -> period.finding == Finding.SOUND)
        .map(period -> period.own)
        .reduce(Count.NONE, Count::plus);
  }

  /** Those that are not known to be the host's. */
  int unprovenFailures() {
    return periods.values().stream()
        .filter(period -> period.finding != Finding.FAULTY)
        .mapToInt(period -> period.own.failures)
        .sum();
  }

  /** The witnesses on other hosts of its failures that count. */
  Count witnessesElsewhere() {
    return periods.values().stream()
        .filter(period -> period.finding == Finding.SOUND)
        .map(Period::witnessesElsewhere)
        .reduce(Count.NONE, Count::plus);
  }

  /**
   * Finds the faulty spans: each is the shortest run of periods that the evidence convicts.
   *
   * @param repairedIn the solver worked nowhere before this period, and did not fail in it
   * @param onWorkingHosts the runs on all hosts where it has ever worked
   * @return whether a finding has changed
   */
  boolean judge(long repairedIn, Count onWorkingHosts) {
    Map<Long, Finding> findings = new HashMap<>();
    List<Long> span = new ArrayList<>();
    boolean wasFaulty = false;
    for (Map.Entry<Long, Period> entry : periods.entrySet()) {
      long now = entry.getKey();
      Count witnesses = entry.getValue().witnessesAfter(now);
      if (now < repairedIn) {
        findings.put(now, Finding.FAULTY);
      } else if (wasFaulty && entry.getValue().own.sound() == 0) {
        findings.put(now, witnesses.runs > 0 ? Finding.FAULTY : Finding.UNREPAIRED);
      } else {
        span.add(now);
        wasFaulty = convicts(span, now, onWorkingHosts);
        if (wasFaulty) {
          span.forEach(period -> findings.put(period, Finding.FAULTY));
          span.clear();
        }
      }
    }
    boolean changed = false;
    for (Map.Entry<Long, Period> entry : periods.entrySet()) {
      Finding found = findings.getOrDefault(entry.getKey(), Finding.SOUND);
      changed |= entry.getValue().finding != found;
      entry.getValue().finding = found;
    }
    return changed;
  }

  private boolean convicts(List<Long> span, long last, Count onWorkingHosts) {
    Count own = Count.NONE;
    Count witnesses = Count.NONE;
    for (Period period : periods.subMap(span.get(0), true, last, true).values()) {
      own = own.plus(period.own);
      witnesses = witnesses.plus(period.witnessesAfter(last));
    }
    boolean neverWorked = own.sound() == 0 && witnesses.runs > 0 && witnesses.failures == 0;
    return own.failsMoreOftenThan(witnesses)
        || (neverWorked && own.failsMoreOftenThan(onWorkingHosts.plus(witnesses)));
  }
}
