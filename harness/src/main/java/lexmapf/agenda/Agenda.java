package lexmapf.agenda;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;
import lexmapf.agenda.CellSelection.Need;
import lexmapf.grid.History;
import lexmapf.grid.Verdict;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.sweep.Series;
import lexmapf.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * The cells that are left to run, handed out in order. Not thread-safe.
 *
 * <p>Cells go round by round, so early results cover the whole grid. Within a round the largest go
 * first, so the sweep ends on short ones. With a skipping rule, a series instead offers one cell at
 * a time, fewest agents first, so no run is started that an earlier one makes needless.
 */
public final class Agenda {
  /**
   * A cell that may start.
   *
   * @param stop what would have skipped it, had it not been asked for
   */
  private record Step(Series series, int index, @Nullable Stop stop) {
    Cell cell() {
      return series.cells().get(index);
    }
  }

  /** The cell after which the rest of a series is skipped. */
  private record Stop(CellLabel cell, AttemptStatus status) {}

  private final Sweep sweep;
  private final Map<String, History> histories;
  private final Function<SolverSpec, String> builds;
  private final CellSelection selection;
  private final PriorityQueue<Step> ready;
  private final Map<String, Step> running = new HashMap<>();
  private final List<Outcome> inferred = new ArrayList<>();
  private final double speedFactor;
  private int left;
  private int skipped;

  /** Plans a run on hosts of any speed. */
  public Agenda(
      Sweep sweep,
      Map<String, History> histories,
      Rerun rerun,
      CellFilter filter,
      Function<SolverSpec, String> builds) {
    this(sweep, histories, rerun, filter, builds, Double.POSITIVE_INFINITY);
  }

  /**
   * Plans a run.
   *
   * @param histories the stored attempts, by cell id
   * @param builds the present build of a solver
   * @param speedFactor how many times slower than the fastest a host may be
   */
  public Agenda(
      Sweep sweep,
      Map<String, History> histories,
      Rerun rerun,
      CellFilter filter,
      Function<SolverSpec, String> builds,
      double speedFactor) {
    this.speedFactor = speedFactor;
    this.sweep = sweep;
    this.histories = histories;
    this.builds = builds;
    selection = new CellSelection(sweep, histories, rerun, filter, builds);
    int direction = skips() ? 1 : -1;
    ready =
        new PriorityQueue<>(
            Comparator.<Step>comparingInt(step -> step.series.round())
                .thenComparingInt(step -> direction * step.cell().label().agents())
                .thenComparingInt(step -> -step.cell().label().objectives())
                .thenComparing(step -> step.cell().id()));
    for (Series series : sweep.series()) {
      left += (int) series.cells().stream().filter(cell -> need(cell) != Need.NONE).count();
      advance(series, 0, null);
    }
  }

  /** The cells without a result yet, running ones included. Skipping may spare some of them. */
  public int left() {
    return left;
  }

  double speedFactor() {
    return speedFactor;
  }

  /** The cells that may start now. */
  int ready() {
    return ready.size();
  }

  /** The outcome of a try at a cell that measured nothing. */
  Outcome lost(Cell cell, String cause, String host) {
    Environment where = new Environment(host, "", "", builds.apply(cell.solver()));
    return Outcome.lost(cell, sweep.limits(), cause, where);
  }

  /** The cells that the skipping rule has left out so far. */
  public int skipped() {
    return skipped;
  }

  /** Up to {@code count} cells that may start now. Each must come back through {@link #settle}. */
  public List<Cell> take(int count) {
    List<Cell> cells = new ArrayList<>();
    while (cells.size() < count && !ready.isEmpty()) {
      Step step = ready.remove();
      running.put(step.cell().id(), step);
      cells.add(step.cell());
    }
    return cells;
  }

  /** Takes in the outcome of a cell that was handed out. */
  public void settle(Outcome outcome) {
    Step step = Objects.requireNonNull(running.remove(outcome.cell().id()));
    left--;
    if (skips()) {
      History history = history(step.cell()).merge(History.of(outcome.attempt()));
      advance(step.series, step.index + 1, stopAfter(step.cell(), history, step.stop));
    }
  }

  /** The time-outs inferred since the last call, for the caller to store. */
  public List<Outcome> takeInferred() {
    List<Outcome> taken = List.copyOf(inferred);
    inferred.clear();
    return taken;
  }

  private void advance(Series series, int from, @Nullable Stop stop) {
    for (int index = from; index < series.cells().size(); index++) {
      Cell cell = series.cells().get(index);
      Need need = need(cell);
      if (need == Need.NONE) {
        stop = skips() ? stopAfter(cell, history(cell), stop) : null;
      } else if (need == Need.MISSING && stop != null) {
        skip(cell, stop);
      } else {
        ready.add(new Step(series, index, stop));
        if (skips()) {
          return;
        }
      }
    }
  }

  /** Only a time-out suggests that more agents would find no plan. Otherwise they stay unknown. */
  private void skip(Cell cell, Stop stop) {
    left--;
    skipped++;
    if (stop.status == AttemptStatus.TIMEOUT
        && history(cell).verdict(sweep.limits().seconds()) == null) {
      inferred.add(Outcome.inferred(cell, sweep.limits(), stop.cell, builds.apply(cell.solver())));
    }
  }

  private @Nullable Stop stopAfter(Cell cell, History history, @Nullable Stop before) {
    Verdict verdict = history.verdict(sweep.limits().seconds());
    if (verdict == null || verdict.attempt().inferred()) {
      return before;
    }
    if (sweep.skipAfter().contains(verdict.status()) && verdict.completionKnown()) {
      return new Stop(cell.label(), verdict.status());
    }
    return verdict.success() ? null : before;
  }

  private boolean skips() {
    return !sweep.skipAfter().isEmpty();
  }

  private Need need(Cell cell) {
    return selection.of(cell, history(cell));
  }

  private History history(Cell cell) {
    return histories.getOrDefault(cell.id(), History.EMPTY);
  }
}
