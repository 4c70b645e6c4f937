package lexmapf.agenda;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import lexmapf.grid.History;
import lexmapf.grid.HostEvidence;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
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

  /** Whether some chosen cells have not had these limits. Then only those run. */
  private final boolean changesLimits;

  /**
   * The most runs under these limits that a chosen failure has had, unless all have had as many.
   */
  private final long unfinishedRound;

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
    List<History> chosen =
        rerun.statuses().isEmpty()
            ? List.of()
            : sweep.series().stream()
                .flatMap(series -> series.cells().stream())
                .filter(cell -> filter.allows(cell.label()))
                .map(counted)
                .filter(this::chosen)
                .toList();
    changesLimits = chosen.stream().anyMatch(history -> runsUnderLimits(history) == 0);
    LongSummaryStatistics rounds =
        chosen.stream()
            .filter(CellSelection::mayBeRepaired)
            .mapToLong(this::runsUnderLimits)
            .summaryStatistics();
    unfinishedRound = rounds.getMin() < rounds.getMax() ? rounds.getMax() : Long.MAX_VALUE;
  }

  Need of(Cell cell, History counted) {
    if (!filter.allows(cell.label())) {
      return Need.NONE;
    }
    Attempt last = counted.lastMeasured().orElse(null);
    if (last == null) {
      return rerun.skipped() ? Need.WANTED : Need.MISSING;
    }
    boolean rebuilt =
        (rerun.stale() || !rerun.statuses().isEmpty())
            && !last.solverBuild().equals(builds.apply(cell.solver()));
    return (rebuilt && rerun.stale()) || (chosen(counted) && (rebuilt || isDue(counted)))
        ? Need.WANTED
        : Need.NONE;
  }

  /**
   * Nothing marks a rerun as interrupted, so the cells that it has reached are told by their runs.
   * A failure may be tried in any number of rounds, since something may have been repaired. Any
   * other result cannot change under the same limits, and is repeated once.
   */
  private boolean isDue(History history) {
    long runs = runsUnderLimits(history);
    if (changesLimits) {
      return runs == 0;
    }
    return mayBeRepaired(history) ? runs < unfinishedRound : history.candidates().size() == 1;
  }

  private static boolean mayBeRepaired(History history) {
    return HostEvidence.isFailure(history.candidates().get(0));
  }

  private long runsUnderLimits(History history) {
    return history.candidates().stream()
        .filter(
            attempt ->
                attempt.timeLimitSeconds() == limits.seconds()
                    && attempt.memoryLimitBytes() == limits.memoryBytes())
        .count();
  }

  /** A cell that has run and has no verdict may be a time-out. */
  private boolean chosen(History history) {
    if (rerun.statuses().isEmpty() || history.lastMeasured().isEmpty()) {
      return false;
    }
    Verdict verdict = history.verdict(limits.seconds());
    return rerun.statuses().contains(verdict == null ? AttemptStatus.TIMEOUT : verdict.status());
  }
}
