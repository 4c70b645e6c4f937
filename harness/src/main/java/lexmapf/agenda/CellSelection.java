package lexmapf.agenda;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import lexmapf.grid.History;
import lexmapf.grid.HostEvidence;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import lexmapf.sweep.Sweep;

/** Decides of each cell whether this run of a sweep is asked to run it. */
final class CellSelection {
  enum Need {
    NONE,
    /** No run of it counts, and it runs unless the skipping rule leaves it out. */
    MISSING,
    /** It was asked for, and runs whatever the skipping rule says. */
    WANTED
  }

  private final Limits limits;
  private final Rerun rerun;
  private final CellFilter filter;
  private final Function<SolverSpec, String> builds;

  /** Whether some chosen cells have not had these limits. Then those that have are left alone. */
  private final boolean changesLimits;

  private final String fingerprint;

  /** {@code counted} gives a cell's history without what is set aside. */
  CellSelection(
      Sweep sweep,
      Function<Cell, History> counted,
      Rerun rerun,
      CellFilter filter,
      Function<SolverSpec, String> builds) {
    this.limits = sweep.limits();
    this.rerun = rerun;
    this.filter = filter;
    this.builds = builds;
    changesLimits =
        !rerun.statuses().isEmpty()
            && sweep.series().stream()
                .flatMap(series -> series.cells().stream())
                .filter(cell -> filter.allows(cell.label()))
                .map(counted)
                .anyMatch(history -> chosen(history) && !hadLimits(history));
    fingerprint = rerun.statuses().isEmpty() && !rerun.stale() ? "" : fingerprint(sweep);
  }

  /** The same for the same command and solvers. Empty if it asks for no cell that has run. */
  String fingerprint() {
    return fingerprint;
  }

  /** {@code request} is what this run's tries carry, as did those of the runs that it resumes. */
  Need of(Cell cell, History counted, String request) {
    if (!filter.allows(cell.label())) {
      return Need.NONE;
    }
    Attempt last = counted.lastMeasured().orElse(null);
    if (last == null) {
      return rerun.skipped() ? Need.WANTED : Need.MISSING;
    }
    if (request.isEmpty() || last.order().request().equals(request)) {
      return Need.NONE;
    }
    boolean rebuilt = !last.solverBuild().equals(builds.apply(cell.solver()));
    return (rebuilt && rerun.stale()) || (chosen(counted) && (rebuilt || isDue(counted)))
        ? Need.WANTED
        : Need.NONE;
  }

  /**
   * A failure may be tried any number of times, since something may have been repaired. Any other
   * result cannot change under the same limits, and is repeated at most once.
   */
  private boolean isDue(History history) {
    Verdict verdict = history.verdict(limits.seconds());
    return !hadLimits(history)
        || (verdict != null && HostEvidence.isFailure(verdict.attempt()))
        || (!changesLimits && history.candidates().size() == 1);
  }

  private boolean hadLimits(History history) {
    return history.candidates().stream()
        .anyMatch(
            attempt ->
                attempt.timeLimitSeconds() == limits.seconds()
                    && attempt.memoryLimitBytes() == limits.memoryBytes());
  }

  /** A cell that has run and has no verdict may be a time-out. */
  private boolean chosen(History history) {
    if (history.lastMeasured().isEmpty()) {
      return false;
    }
    Verdict verdict = history.verdict(limits.seconds());
    return rerun.statuses().contains(verdict == null ? AttemptStatus.TIMEOUT : verdict.status());
  }

  private String fingerprint(Sweep sweep) {
    List<String> present =
        sweep.series().stream()
            .flatMap(series -> series.cells().stream().limit(1))
            .map(cell -> builds.apply(cell.solver()))
            .toList();
    List<TreeSet<?>> sets =
        Stream.of(
                present,
                rerun.statuses(),
                filter.maps(),
                filter.algorithms(),
                filter.agents(),
                filter.objectives())
            .<TreeSet<?>>map(TreeSet::new)
            .toList();
    return Fingerprint.of(
        (sets + " " + rerun.stale() + " " + limits.time() + " " + limits.memoryBytes())
            .getBytes(StandardCharsets.UTF_8));
  }
}
