package lexmapf.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final Map<String, Map<String, BuildRecord>> solversByAlgorithm = new HashMap<>();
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
    BuildRecord solver = builds(cell.algorithm()).get(attempt.solverBuild());
    HostRecord record =
        solver == null || !solver.hasFailed() ? null : solver.recordOf(attempt.host());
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
    BuildRecord solver = builds(algorithm).get(build);
    return solver == null ? List.of() : solver.suspects();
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
      solver(algorithm, attempt).addRun(attempt.host(), period, failed);
    }
    for (int index = before.size() - 1; index >= 0; index--) {
      Attempt earlier = before.get(index);
      if (isFailure(earlier) && !earlier.order().control() && isWitness(attempt, earlier)) {
        solver(algorithm, earlier)
            .addWitness(earlier.host(), period(before, earlier), attempt, period);
      }
      if (earlier.measured() && earlier.host().equals(attempt.host())) {
        break;
      }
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
    for (BuildRecord solver : builds(algorithm).values()) {
      changed |= solver.hasFailed() && solver.judge();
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

  private BuildRecord solver(String algorithm, Attempt attempt) {
    return solversByAlgorithm
        .computeIfAbsent(algorithm, unused -> new HashMap<>())
        .computeIfAbsent(
            attempt.solverBuild(),
            unused -> new BuildRecord(host -> runs(algorithm, host).sound() > 0));
  }

  private Map<String, BuildRecord> builds(String algorithm) {
    return solversByAlgorithm.getOrDefault(algorithm, Map.of());
  }

  private Stream<HostRecord> records(String algorithm, String host) {
    return builds(algorithm).values().stream()
        .flatMap(solver -> Stream.ofNullable(solver.recordOf(host)));
  }
}
