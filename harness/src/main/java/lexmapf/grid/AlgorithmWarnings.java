package lexmapf.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.grid.CellResult.Gap;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Pacing;
import org.jspecify.annotations.Nullable;

/** What can change a conclusion about one algorithm, other than its hosts. */
public final class AlgorithmWarnings {
  /** A tilt of less than this share of an algorithm's cells changes no rate as it is shown. */
  private static final double LEAST_TILT = 0.005;

  /** Timing noise alone makes a second run this much shorter. */
  private static final double CLEARLY_SOONER = 0.9;

  private final AlgorithmCells cells;
  private final List<Warning> found = new ArrayList<>();

  private AlgorithmWarnings(AlgorithmCells cells) {
    this.cells = cells;
  }

  /**
   * All warnings of a sweep's results, algorithm by algorithm.
   *
   * @param presentBuilds the build on disk, for the algorithms of which it is known
   */
  public static List<Warning> of(Counting counting, Map<String, String> presentBuilds) {
    List<AlgorithmCells> algorithms = AlgorithmCells.among(counting.cells());
    long mostMemory =
        algorithms.stream()
            .flatMap(AlgorithmCells::deciding)
            .mapToLong(Attempt::memoryLimitBytes)
            .max()
            .orElse(0);
    Set<String> ourBuilds =
        algorithms.stream()
            .flatMap(AlgorithmCells::deciding)
            .filter(attempt -> !attempt.external())
            .map(Attempt::solverBuild)
            .collect(Collectors.toCollection(TreeSet::new));
    HostWarnings hosts = new HostWarnings(counting);
    List<Warning> all = new ArrayList<>();
    for (AlgorithmCells cells : algorithms) {
      AlgorithmWarnings own = new AlgorithmWarnings(cells);
      own.ofBuilds(presentBuilds.get(cells.algorithm()), ourBuilds);
      own.ofGaps();
      own.ofOtherLimits(mostMemory);
      own.ofSecondChances();
      own.ofCpuTime();
      all.addAll(own.found);
      all.addAll(hosts.of(cells));
    }
    all.addAll(hosts.ofProcessors());
    return all;
  }

  /** All our algorithms share one jar, while each external solver has builds of its own. */
  private void ofBuilds(@Nullable String present, Set<String> ourBuilds) {
    Set<String> builds =
        cells.deciding().map(Attempt::solverBuild).collect(Collectors.toCollection(TreeSet::new));
    if (present != null && !Set.of(present).containsAll(builds)) {
      add(
          "stale_build",
          cells.countVerdicts(
              verdict ->
                  !verdict.attempt().inferred()
                      && !verdict.attempt().solverBuild().equals(present)),
          "%s ran with another build than the one on disk. --rerun stale runs them again.");
    } else if (present == null) {
      if (builds.stream().anyMatch(ourBuilds::contains)) {
        builds.addAll(ourBuilds);
      }
      if (builds.size() > 1) {
        found.add(
            cells.warning(
                "mixed_builds",
                "The results of %s come from, or stand beside, several solver builds (%s). --rerun stale brings them to one."
                    .formatted(cells.algorithm(), String.join(", ", builds))));
      }
    }
  }

  private void ofGaps() {
    add(
        "unknown",
        cells.count(cell -> cell.gap() == Gap.NOT_RUN || cell.gap() == Gap.WAITING || cell.lost()),
        "%s are unknown: they have not run, or only on faulty hosts. The same sweep command runs them.");
    add(
        "shorter_limit",
        cells.count(cell -> cell.gap() == Gap.SHORTER_LIMIT),
        "%s are unknown: they timed out under a shorter limit. Run them with --rerun timeout, or go back with grid --time-limit.");
    add(
        "cost_unknown",
        cells.countVerdicts(verdict -> !verdict.completionKnown()),
        "%s were stopped with a plan by a shorter limit, so their cost and completion are unknown. Run them with --rerun partial, or go back with grid --time-limit.");
  }

  private void ofOtherLimits(long mostMemory) {
    int unknown = cells.count(cell -> cell.gap() == Gap.LONGER_LIMIT);
    int told =
        cells.countVerdicts(verdict -> verdict.toldLongerLimit() && !verdict.status().isFault());
    String why =
        told > 0 || cells.attempts().anyMatch(attempt -> attempt.pacing() != Pacing.NONE)
            ? "were told a longer limit, and may have planned for it"
            : "failed after this limit";
    add(
        "longer_limit",
        unknown + told,
        "%s "
            + why
            + (unknown > 0 ? " (unknown for that reason: " + unknown + ")" : "")
            + ". Measure them under this one with --rerun timeout,partial,solved, or in a new folder.");
    add(
        "less_memory",
        cells.countVerdicts(
            verdict -> verdict.lackedMemory() && verdict.attempt().memoryLimitBytes() < mostMemory),
        "%s ran out of less memory than other cells had. Give them as much with --rerun out_of_memory,partial --memory-limit "
            + (mostMemory >> 20)
            + "m.");
  }

  private void ofSecondChances() {
    if (cells.count(AlgorithmWarnings::outranLostTry) > 0) {
      addTilt(
          "lost_tries",
          cells.count(cell -> lostBefore(cell).findAny().isPresent()),
          "%s were decided after a lost try. Long runs are lost more often than short ones, and a solver may bring a signal on itself",
          "The table tries has the causes: mend them, and sweep into a new folder.");
    }
    addTilt(
        "second_chance",
        cells.count(AlgorithmWarnings::outranTimeout),
        "%s had no plan in time, and had one sooner when run under another limit. So they had two chances",
        "Sweep into a new folder with this limit.");
    add(
        "fault_stands",
        cells.count(AlgorithmWarnings::faultDidNotRecur),
        "%s failed, and did not when run again. The failures count, or a rate would be a best of two. If you mended the solver, name the files under 'sources' and use --rerun stale.");
  }

  private void ofCpuTime() {
    add(
        "starved",
        cells.countVerdicts(verdict -> verdict.attempt().starved()),
        "%s met the time limit with much less than a core's worth of CPU time, so its rates may be too low. Run fewer cells at once on each host.");
    add(
        "multi_core",
        cells.countVerdicts(verdict -> verdict.attempt().multiCore()),
        "%s ran on much more than one core. --pin-cores gives each run one.");
  }

  private static Stream<Attempt> lostBefore(CellResult cell) {
    Verdict verdict = cell.verdict();
    if (verdict == null
        || verdict.attempt().inferred()
        || verdict.attempt().ending() == Ending.SIGNAL) {
      return Stream.empty();
    }
    return cell.history().lostTries().stream()
        .filter(
            lost ->
                !lost.order().control() && Attempt.IN_ORDER.compare(lost, verdict.attempt()) < 0);
  }

  /**
   * A repeat that lasts as long as the lost try did is a fair draw of how that would have gone on.
   */
  private static boolean outranLostTry(CellResult cell) {
    Verdict verdict = cell.verdict();
    return verdict != null
        && lostBefore(cell)
            .anyMatch(
                lost ->
                    lost.ending() == Ending.SIGNAL
                        || verdict.attempt().wallSeconds() < CLEARLY_SOONER * lost.wallSeconds());
  }

  private static boolean outranTimeout(CellResult cell) {
    Verdict verdict = cell.verdict();
    Double seconds = Measure.SUCCESS.seconds(verdict);
    if (verdict == null
        || seconds == null
        || cell.history().attempts().size() < 2
        || cell.setAside() > 0
        || verdict.attempt().pacing() == Pacing.ANYTIME) {
      return false;
    }
    Attempt first = cell.history().candidates().get(0);
    double withoutPlan = Objects.requireNonNullElse(first.firstPlanSeconds(), first.wallSeconds());
    return first.ending() != Ending.MEMORY_LIMIT
        && seconds < CLEARLY_SOONER * withoutPlan
        && withoutPlan
            >= CLEARLY_SOONER * Math.min(first.timeLimitSeconds(), verdict.limitSeconds());
  }

  private static boolean faultDidNotRecur(CellResult cell) {
    Verdict verdict = cell.verdict();
    return verdict != null
        && cell.failed()
        && HostEvidence.isFailure(verdict.attempt())
        && cell.history()
            .lastMeasured()
            .filter(
                last ->
                    last.status().isSuccess()
                        && last.order().run() >= verdict.attempt().order().run()
                        && cell.setAside() == 0)
            .isPresent();
  }

  private void addTilt(String kind, int count, String what, String wayOut) {
    if (count >= LEAST_TILT * cells.cells().size()) {
      add(
          kind,
          count,
          what
              + ", which may have moved its rate by at most "
              + cells.points(count)
              + ". "
              + wayOut);
    }
  }

  /** {@code text} has a place for the cells, and no other percent sign. */
  private void add(String kind, int count, String text) {
    if (count > 0) {
      found.add(cells.warning(kind, text.formatted(cells.inWords(count))));
    }
  }
}
