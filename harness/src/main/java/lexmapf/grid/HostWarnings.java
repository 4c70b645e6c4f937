package lexmapf.grid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Ending;

/** What hosts have done, or may have done, to an algorithm's results. */
final class HostWarnings {
  /** Measurements of equal hosts differ by less. */
  private static final double UNEQUAL = 1.25;

  private static final int HOSTS_NAMED = 5;

  private final HostEvidence evidence;
  private final Map<String, Double> speeds = new TreeMap<>();
  private final Set<String> processors = new TreeSet<>();
  private final DoubleSummaryStatistics spread;
  private boolean allMeasured = true;

  HostWarnings(Counting counting) {
    evidence = counting.hosts();
    for (CellResult cell : counting.cells()) {
      Verdict verdict = cell.verdict();
      if (verdict != null && verdict.attempt().measured()) {
        Double speed = evidence.speed(verdict.attempt().host());
        allMeasured &= speed != null;
        processors.add(verdict.attempt().cpuModel());
        if (speed != null) {
          speeds.put(verdict.attempt().host(), speed);
        }
      }
    }
    processors.remove("");
    spread = speeds.values().stream().mapToDouble(speed -> speed).summaryStatistics();
  }

  List<Warning> of(AlgorithmCells cells) {
    return Stream.of(faulty(cells), suspect(cells), unequal(cells))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Without speeds, the models are all that there is to go by. */
  List<Warning> ofProcessors() {
    return allMeasured || processors.size() < 2
        ? List.of()
        : List.of(
            new Warning(
                "mixed_cpus",
                "",
                "The grid mixes CPU models (%s), so its times are not comparable. Sweep into a new folder on one kind."
                    .formatted(String.join("; ", processors))));
  }

  private Optional<Warning> faulty(AlgorithmCells cells) {
    List<Attempt> setAside =
        cells.cells().stream()
            .filter(cell -> cell.setAside() > 0)
            .flatMap(
                cell ->
                    cell.history().attempts().stream()
                        .filter(
                            attempt -> evidence.setsAside(cell.label(), cell.history(), attempt)))
            .filter(attempt -> !evidence.isTooSlow(attempt.host()))
            .toList();
    if (setAside.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        cells.warning(
            "faulty_host",
            "%s failed on %s at cells that then ran elsewhere or after a repair. All its results from there until then (%,d) are set aside, successes too, and a sweep runs them again. The table outcomes has the causes: mend what is not yet mended."
                .formatted(
                    cells.algorithm(),
                    named(setAside.stream().map(Attempt::host)),
                    setAside.size())));
  }

  private Optional<Warning> suspect(AlgorithmCells cells) {
    List<String> hosts =
        cells
            .deciding()
            .map(Attempt::solverBuild)
            .distinct()
            .flatMap(build -> evidence.suspects(cells.algorithm(), build).stream())
            .toList();
    int count =
        cells.countVerdicts(
            verdict ->
                HostEvidence.isFailure(verdict.attempt())
                    && hosts.contains(verdict.attempt().host()));
    return count == 0
        ? Optional.empty()
        : Optional.of(
            cells.warning(
                "suspect_host",
                "%s failed on %s, more often than on other hosts, and still count. --rerun failed,no_plan, with a sound host at work, may show whose fault it is."
                    .formatted(cells.inWords(count), named(hosts.stream()))));
  }

  private Optional<Warning> unequal(AlgorithmCells cells) {
    int count =
        spread.getMax() > UNEQUAL * spread.getMin()
            ? cells.countVerdicts(this::mayDifferElsewhere)
            : 0;
    if (count == 0) {
      return Optional.empty();
    }
    Stream<String> slow = speeds.keySet().stream().filter(this::isSlow);
    return Optional.of(
        cells.warning(
            "unequal_hosts",
            String.format(
                Locale.ROOT,
                "Hosts differ in speed by a factor of %.1f (slow: %s). %s might have ended otherwise on another, which moves its rate by at most %s. --speed-factor %s keeps a sweep to the fast hosts.",
                spread.getMax() / spread.getMin(),
                named(slow),
                cells.inWords(count),
                cells.points(count),
                UNEQUAL)));
  }

  /** A slow host's run met the limit, or the slowest host would have been too late. */
  private boolean mayDifferElsewhere(Verdict verdict) {
    Attempt attempt = verdict.attempt();
    Double speed = speeds.get(attempt.host());
    if (speed == null) {
      return false;
    }
    boolean metLimit =
        attempt.ending() == Ending.TIME_LIMIT || Verdict.ranPast(attempt, verdict.limitSeconds());
    Double seconds = (verdict.completed() ? Measure.COMPLETION : Measure.SUCCESS).seconds(verdict);
    return (metLimit && isSlow(attempt.host()))
        || (seconds != null && seconds * speed / spread.getMin() > verdict.limitSeconds());
  }

  private boolean isSlow(String host) {
    return speeds.getOrDefault(host, spread.getMax()) * UNEQUAL < spread.getMax();
  }

  private static String named(Stream<String> hosts) {
    List<String> all = hosts.distinct().sorted().toList();
    return all.size() <= HOSTS_NAMED
        ? String.join(", ", all)
        : String.join(", ", all.subList(0, HOSTS_NAMED))
            + " and "
            + (all.size() - HOSTS_NAMED)
            + " more";
  }
}
