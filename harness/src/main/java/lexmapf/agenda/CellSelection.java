package lexmapf.agenda;

import java.util.Map;
import java.util.function.Function;
import lexmapf.grid.History;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.SolverSpec;
import lexmapf.sweep.Sweep;

/** Decides of each cell whether this run of a sweep is asked to run it. */
final class CellSelection {
  enum Need {
    NONE,
    /** It has never been measured, and runs unless the skipping rule leaves it out. */
    MISSING,
    /** It was asked for, and runs whatever the skipping rule says. */
    WANTED
  }

  private final double limit;
  private final Rerun rerun;
  private final CellFilter filter;
  private final Function<SolverSpec, String> builds;

  /**
   * Whether some chosen cells were cut short by a lower limit. Then those that already had the
   * whole limit stay as they are, so that an interrupted rerun resumes and does not start over.
   */
  private final boolean raisesLimit;

  CellSelection(
      Sweep sweep,
      Map<String, History> histories,
      Rerun rerun,
      CellFilter filter,
      Function<SolverSpec, String> builds) {
    this.limit = sweep.limits().seconds();
    this.rerun = rerun;
    this.filter = filter;
    this.builds = builds;
    raisesLimit =
        !rerun.statuses().isEmpty()
            && sweep.series().stream()
                .flatMap(series -> series.cells().stream())
                .filter(cell -> filter.allows(cell.label()))
                .map(cell -> histories.getOrDefault(cell.id(), History.EMPTY))
                .anyMatch(
                    history ->
                        history.lastMeasured().isPresent() && chosen(history) && cutShort(history));
  }

  Need of(Cell cell, History history) {
    if (!filter.allows(cell.label())) {
      return Need.NONE;
    }
    Attempt last = history.lastMeasured().orElse(null);
    if (last == null) {
      return rerun.skipped() ? Need.WANTED : Need.MISSING;
    }
    boolean stale = rerun.stale() && !last.solverBuild().equals(builds.apply(cell.solver()));
    boolean again = chosen(history) && !(raisesLimit && usedWholeLimit(history));
    return stale || again ? Need.WANTED : Need.NONE;
  }

  private boolean chosen(History history) {
    return !rerun.statuses().isEmpty() && rerun.statuses().contains(status(history));
  }

  private boolean cutShort(History history) {
    Verdict verdict = history.verdict(limit);
    return verdict == null || verdict.attempt().inferred() || !verdict.completionKnown();
  }

  private boolean usedWholeLimit(History history) {
    AttemptStatus status = status(history);
    return (status == AttemptStatus.TIMEOUT || status == AttemptStatus.PARTIAL)
        && !cutShort(history);
  }

  /** Of a cell that has run. It has no verdict only if it timed out under a shorter limit. */
  private AttemptStatus status(History history) {
    Verdict verdict = history.verdict(limit);
    return verdict == null ? AttemptStatus.TIMEOUT : verdict.status();
  }
}
