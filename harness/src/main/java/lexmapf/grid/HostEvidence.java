package lexmapf.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lexmapf.grid.HostRecord.Count;
import lexmapf.grid.HostRecord.Finding;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Which hosts' results are set aside: all that an algorithm got on a host that is faulty for it,
 * and all of a host that is too slow. Successes go with the failures, so that no rate becomes a
 * best of two. It follows from the stored attempts alone, so a running sweep and a reader of its
 * folder agree. Not thread-safe.
 */
public final class HostEvidence {
  private static final int PERIOD_BITS = 16;

  /** A host on which nothing has worked is asked for controls until so many runs have failed. */
  private static final int FAILURES_OF_A_JUDGE = 6;

  /** One build of one algorithm. */
  private static final class Solver {
    final Map<String, HostRecord> hosts = new TreeMap<>();
    final NavigableMap<Long, Count> byPeriod = new TreeMap<>();
    final Set<Long> periodsWithCures = new HashSet<>();
    final Predicate<String> hasWorked;
    boolean hasFailed;

    Solver(Predicate<String> hasWorked) {
      this.hasWorked = hasWorked;
    }

    HostRecord on(String host) {
      return hosts.computeIfAbsent(host, unused -> new HostRecord(hasWorked));
    }

    /**
     * A solver that ran nowhere, and then ran a cell at which it had failed and failed at none, was
     * repaired in between. That holds also for sweeps too small for a test of significance.
     */
    long repairedIn() {
      for (Map.Entry<Long, Count> period : byPeriod.entrySet()) {
        if (period.getValue().sound() > 0) {
          boolean clean =
              period.getValue().failures() == 0 && periodsWithCures.contains(period.getKey());
          return clean ? period.getKey() : 0;
        }
      }
      return 0;
    }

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
  }

  private final Map<String, Map<String, Solver>> solversByAlgorithm = new HashMap<>();
  private final Map<String, Map<String, Count>> runsByAlgorithmAndHost = new HashMap<>();
  private final HostSpeeds speeds = new HostSpeeds();
  private final double speedFactor;
  private Set<String> tooSlow = Set.of();

  private HostEvidence(double speedFactor) {
    this.speedFactor = speedFactor;
  }

  /**
   * From the attempts at these cells, with hosts up to {@code speedFactor} times slower allowed.
   */
  public static HostEvidence of(
      List<CellLabel> cells, Map<String, History> histories, double speedFactor) {
    HostEvidence evidence = new HostEvidence(speedFactor);
    for (CellLabel cell : cells) {
      List<Attempt> attempts = histories.getOrDefault(cell.id(), History.EMPTY).attempts();
      for (int index = 0; index < attempts.size(); index++) {
        evidence.take(cell.algorithm(), attempts.subList(0, index), attempts.get(index));
      }
    }
    evidence.solversByAlgorithm.keySet().forEach(evidence::judge);
    return evidence;
  }

  /** Whether it ended as a solver does that lacks something on its host. */
  public static boolean isFailure(Attempt attempt) {
    AttemptStatus status = attempt.status();
    return attempt.measured()
        && (status == AttemptStatus.CRASHED
            || status == AttemptStatus.INVALID
            || status == AttemptStatus.NO_PLAN);
  }

  /** Takes in a cell's newest attempt, and returns whether other results count than before. */
  public boolean add(CellLabel cell, History before, Attempt attempt) {
    take(cell.algorithm(), before.attempts(), attempt);
    return judge(cell.algorithm());
  }

  /** The history without the attempts that are set aside. */
  public History counted(CellLabel cell, History history) {
    return history.without(attempt -> setsAside(cell, history, attempt));
  }

  public boolean setsAside(CellLabel cell, History history, Attempt attempt) {
    if (!attempt.measured() || attempt.order().control()) {
      return false;
    }
    Solver solver = builds(cell.algorithm()).get(attempt.solverBuild());
    HostRecord record =
        solver == null || !solver.hasFailed ? null : solver.hosts.get(attempt.host());
    return isTooSlow(attempt.host())
        || (record != null && record.finding(period(history.attempts(), attempt)) != Finding.SOUND);
  }

  /** Whether a host is to get no more cells of an algorithm in the run with this number. */
  public boolean bars(String algorithm, String host, int run) {
    return isTooSlow(host)
        || records(algorithm, host).anyMatch(record -> record.has(Finding.FAULTY, start(run)));
  }

  /**
   * Whether more of a host's failures should be tried elsewhere. Once enough of them have recurred
   * they are the solver's own, and only a dwindling share is checked.
   *
   * @param underWay the controls that have started and not ended
   */
  public boolean wantsControl(String algorithm, String host, int run, int underWay) {
    int failures = records(algorithm, host).mapToInt(record -> record.unprovenFailures()).sum();
    int recurred =
        records(algorithm, host).mapToInt(record -> record.witnessesElsewhere().failures()).sum();
    return failures > 0
        && !bars(algorithm, host, run)
        && recurred + underWay < 2 + Math.sqrt(failures);
  }

  /** Whether a control on a host can tell anything: the algorithm has worked there, or may yet. */
  public boolean canJudge(String algorithm, String host) {
    Count runs = runs(algorithm, host);
    return runs.sound() > 0 || runs.failures() < FAILURES_OF_A_JUDGE;
  }

  /** Of all builds, and with controls. */
  private Count runs(String algorithm, String host) {
    return runsByAlgorithmAndHost.getOrDefault(algorithm, Map.of()).getOrDefault(host, Count.NONE);
  }

  public boolean isTooSlow(String host) {
    return tooSlow.contains(host);
  }

  /** The median of its measured speeds, or null. */
  public @Nullable Double speed(String host) {
    return speeds.of(host);
  }

  /** The algorithms for which a host is or was faulty, sorted. */
  List<String> faultyFor(String host) {
    return solversByAlgorithm.keySet().stream()
        .filter(
            algorithm -> records(algorithm, host).anyMatch(record -> record.has(Finding.FAULTY, 0)))
        .sorted()
        .toList();
  }

  /** The hosts whose failures count, although they look like theirs: the evidence falls short. */
  List<String> suspects(String algorithm, String build) {
    Solver solver = builds(algorithm).get(build);
    if (solver == null || !solver.hasFailed) {
      return List.of();
    }
    Count all =
        solver.hosts.values().stream().map(HostRecord::countedRuns).reduce(Count.NONE, Count::plus);
    List<String> suspects = new ArrayList<>();
    solver.hosts.forEach(
        (host, record) -> {
          Count own = record.countedRuns();
          Count others = new Count(all.runs() - own.runs(), all.failures() - own.failures());
          Count witnesses = record.witnessesElsewhere();
          boolean neverWorked = own.failures() > 0 && own.sound() == 0 && witnesses.sound() > 0;
          if (neverWorked || (witnesses.failures() == 0 && own.failsMoreOftenThan(others))) {
            suspects.add(host);
          }
        });
    return suspects;
  }

  private void take(String algorithm, List<Attempt> before, Attempt attempt) {
    if (!attempt.measured()) {
      return;
    }
    speeds.add(attempt);
    boolean failed = isFailure(attempt);
    runsByAlgorithmAndHost
        .computeIfAbsent(algorithm, unused -> new HashMap<>())
        .merge(attempt.host(), Count.of(failed), Count::plus);
    boolean control = attempt.order().control();
    long period = period(before, attempt);
    if (!control) {
      Solver solver = solver(algorithm, attempt);
      solver.on(attempt.host()).addRun(period, failed);
      solver.byPeriod.merge(period, Count.of(failed), Count::plus);
      solver.hasFailed |= failed;
    }
    for (int index = before.size() - 1; index >= 0; index--) {
      Attempt earlier = before.get(index);
      if (isFailure(earlier) && !earlier.order().control() && isWitness(attempt, earlier)) {
        witness(solver(algorithm, earlier), earlier, period(before, earlier), attempt, period);
      }
      if (earlier.measured() && earlier.host().equals(attempt.host())) {
        break;
      }
    }
  }

  private static void witness(
      Solver solver, Attempt failure, long failurePeriod, Attempt witness, long period) {
    boolean failed = isFailure(witness);
    if (witness.host().equals(failure.host())) {
      solver.on(failure.host()).addWitnessHere(failurePeriod, period, failed);
    } else {
      solver.on(failure.host()).addWitnessElsewhere(failurePeriod, witness.host(), failed);
    }
    if (!failed && !witness.order().control()) {
      solver.periodsWithCures.add(period);
    }
  }

  /** A control is one with any build, since a host's own copy of a solver may be what is broken. */
  private static boolean isWitness(Attempt attempt, Attempt failure) {
    boolean stoppedSooner =
        attempt.status().hitALimit()
            && attempt.ending() != Ending.EXITED
            && attempt.wallSeconds() < failure.wallSeconds();
    return !stoppedSooner
        && (attempt.order().control() || attempt.solverBuild().equals(failure.solverBuild()));
  }

  private boolean judge(String algorithm) {
    boolean changed = false;
    for (Solver solver : builds(algorithm).values()) {
      changed |= solver.hasFailed && solver.judge();
    }
    if (Double.isFinite(speedFactor)) {
      Set<String> before = tooSlow;
      tooSlow = speeds.slowerThan(speedFactor);
      changed |= !tooSlow.equals(before);
    }
    return changed;
  }

  /**
   * Formats 1 and 2 do not number their runs, but a cell's second attempt there is from a later one
   * than its first.
   */
  private static long period(List<Attempt> attempts, Attempt attempt) {
    long period = start(attempt.order().run());
    for (Attempt other : attempts) {
      if (other.attemptId().equals(attempt.attemptId())) {
        break;
      }
      if (other.measured()
          && other.order().run() == attempt.order().run()
          && other.host().equals(attempt.host())
          && !other.order().control()) {
        period++;
      }
    }
    return period;
  }

  private static long start(int run) {
    return (long) run << PERIOD_BITS;
  }

  private Solver solver(String algorithm, Attempt attempt) {
    return solversByAlgorithm
        .computeIfAbsent(algorithm, unused -> new HashMap<>())
        .computeIfAbsent(
            attempt.solverBuild(), unused -> new Solver(host -> runs(algorithm, host).sound() > 0));
  }

  private Map<String, Solver> builds(String algorithm) {
    return solversByAlgorithm.getOrDefault(algorithm, Map.of());
  }

  private Stream<HostRecord> records(String algorithm, String host) {
    return builds(algorithm).values().stream()
        .filter(solver -> solver.hosts.containsKey(host))
        .map(solver -> solver.on(host));
  }
}
