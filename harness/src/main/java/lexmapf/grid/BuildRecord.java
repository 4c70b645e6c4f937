package lexmapf.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import lexmapf.grid.HostRecord.Count;
import lexmapf.outcome.Attempt;
import org.jspecify.annotations.Nullable;

/** How one build of one algorithm has fared on all hosts. */
final class BuildRecord {
  private final Map<String, HostRecord> hosts = new TreeMap<>();
  private final NavigableMap<Long, Count> byPeriod = new TreeMap<>();
  private final Set<Long> periodsWithCures = new HashSet<>();
  private final Predicate<String> hasWorked;
  private boolean hasFailed;

  /** {@code hasWorked} tells the hosts on which the algorithm has ever run without failing. */
  BuildRecord(Predicate<String> hasWorked) {
    this.hasWorked = hasWorked;
  }

  boolean hasFailed() {
    return hasFailed;
  }

  @Nullable HostRecord recordOf(String host) {
    return hosts.get(host);
  }

  void addRun(String host, long period, boolean failed) {
    on(host).addRun(period, failed);
    byPeriod.merge(period, Count.of(failed), Count::plus);
    hasFailed |= failed;
  }

  /** Takes in a later run of a cell that failed on {@code host} in {@code period}. */
  void addWitness(String host, long period, Attempt witness, long witnessPeriod) {
    boolean failed = HostEvidence.isFailure(witness);
    if (witness.host().equals(host)) {
      on(host).addWitnessHere(period, witnessPeriod, failed);
    } else {
      on(host).addWitnessElsewhere(period, witness.host(), failed);
    }
    if (!failed && !witness.order().control()) {
      periodsWithCures.add(witnessPeriod);
    }
  }

  /** Returns whether the finding on any host has changed. */
  boolean judge() {
    long repairedIn = repairedIn();
    Count onWorkingHosts =
        hosts.values().stream()
            .map(HostRecord::runs)
            .filter(runs -> runs.sound() > 0)
            .reduce(Count.NONE, Count::plus);
    boolean changed = false;
    for (HostRecord record : hosts.values()) {
      changed |= record.judge(repairedIn, onWorkingHosts);
    }
    return changed;
  }

  /** See {@link HostEvidence#suspects}. */
  List<String> suspects() {
    Count all =
        hosts.values().stream().map(HostRecord::countedRuns).reduce(Count.NONE, Count::plus);
    return hosts.keySet().stream().filter(host -> isSuspect(on(host), all)).toList();
  }

  private static boolean isSuspect(HostRecord record, Count all) {
    Count own = record.countedRuns();
    Count others = new Count(all.runs() - own.runs(), all.failures() - own.failures());
    Count witnesses = record.witnessesElsewhere();
    boolean neverWorked = own.failures() > 0 && own.sound() == 0 && witnesses.sound() > 0;
    return neverWorked || (witnesses.failures() == 0 && own.failsMoreOftenThan(others));
  }

  /**
   * A solver that ran nowhere, and then ran a cell at which it had failed and failed at none, was
   * repaired in between. That holds also for sweeps too small for a test of significance.
   */
  private long repairedIn() {
    for (Map.Entry<Long, Count> period : byPeriod.entrySet()) {
      if (period.getValue().sound() > 0) {
        boolean clean =
            period.getValue().failures() == 0 && periodsWithCures.contains(period.getKey());
        return clean ? period.getKey() : 0;
      }
    }
    return 0;
  }

  private HostRecord on(String host) {
    return hosts.computeIfAbsent(host, unused -> new HostRecord(hasWorked));
  }
}
