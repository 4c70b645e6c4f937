package lexmapf.agenda;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.agenda.CellSelection.Need;
import lexmapf.grid.History;
import lexmapf.grid.HostEvidence;
import lexmapf.grid.Skipping;
import lexmapf.grid.Skipping.Stop;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.TryOrder;
import lexmapf.sweep.Series;
import lexmapf.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * The cells that are left to run, handed out in order. Not thread-safe.
 *
 * <p>Cells go round by round, so early results cover the whole grid. Within a round the largest go
 * first, so the sweep ends on short ones. With a skipping rule, a series instead offers one cell at
 * a time, fewest agents first, so no run is started that an earlier one makes needless. Whenever a
 * host's results are set aside, or count again, the plan is made anew.
 */
public final class Agenda {
  /** How far one series has come. */
  private static final class Progress {
    final Series series;
    int left;
    int skipped;
    int running;

    /** Whether it has to be planned anew once its running cell is back. */
    boolean outdated;

    Progress(Series series) {
      this.series = series;
    }
  }

  /**
   * A cell that may start.
   *
   * @param stop what would have skipped it, had it not been asked for
   */
  private record Step(Progress progress, int index, @Nullable Stop stop) {
    Cell cell() {
      return progress.series.cells().get(index);
    }
  }

  private final Limits limits;
  private final CellFilter filter;
  private final Skipping skipping;
  private final Ledger ledger;
  private Function<SolverSpec, String> builds;
  private final CellSelection selection;
  private final List<Progress> allSeries;
  private final Comparator<Step> order;
  private final Map<String, PriorityQueue<Step>> readyByAlgorithm = new TreeMap<>();
  private final Map<String, Step> running = new HashMap<>();
  private final List<Outcome> inferred = new ArrayList<>();
  private int left;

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
   * @param histories the stored tries, by cell id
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
    this.builds = builds;
    this.filter = filter;
    limits = sweep.limits();
    skipping = new Skipping(sweep.skipAfter());
    ledger = new Ledger(sweep, histories, speedFactor);
    selection = new CellSelection(sweep, ledger::counted, rerun, filter, this::build);
    int direction = skipping.isOn() ? 1 : -1;
    order =
        Comparator.<Step>comparingInt(step -> step.progress.series.round())
            .thenComparingInt(step -> direction * step.cell().label().agents())
            .thenComparingInt(step -> -step.cell().label().objectives())
            .thenComparing(step -> step.cell().id());
    allSeries =
        sweep.series().stream().map(Progress::new).collect(Collectors.toCollection(ArrayList::new));
    boolean resumed = ledger.resume(selection.fingerprint());
    planAnew();
    if (resumed && left == 0) {
      ledger.begin(selection.fingerprint());
      planAnew();
    }
  }

  /** The cells without a result yet, running ones included. Skipping may spare some of them. */
  public int left() {
    return left;
  }

  /** The cells that the skipping rule has left out so far. */
  public int skipped() {
    return allSeries.stream().mapToInt(progress -> progress.skipped).sum();
  }

  /** The cells that may start now. */
  int ready() {
    return readyByAlgorithm.values().stream().mapToInt(PriorityQueue::size).sum();
  }

  Ledger ledger() {
    return ledger;
  }

  /** Hands over the stored failures of the present builds that nothing has run after. */
  void uncheckedFailures(BiConsumer<Cell, Attempt> consumer) {
    for (Progress progress : allSeries) {
      for (Cell cell : progress.series.cells()) {
        ledger
            .counted(cell)
            .latest()
            .filter(last -> HostEvidence.isFailure(last) && !last.order().control())
            .filter(
                last ->
                    filter.allows(cell.label()) && last.solverBuild().equals(build(cell.solver())))
            .ifPresent(last -> consumer.accept(cell, last));
      }
    }
  }

  /** The outcome of a try at a cell that measured nothing. */
  Outcome lost(Cell cell, String cause, String host) {
    Environment where = new Environment(host, "", "", build(cell.solver()));
    return Outcome.lost(cell, limits, cause, where);
  }

  /** Up to {@code count} cells that may start now. Each must come back through {@link #settle}. */
  public List<Cell> take(int count) {
    return Stream.generate(() -> take(algorithm -> true))
        .limit(count)
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }

  /** The next cell of some algorithms. */
  Optional<Cell> take(Predicate<String> algorithms) {
    return readyByAlgorithm.entrySet().stream()
        .filter(ready -> !ready.getValue().isEmpty() && algorithms.test(ready.getKey()))
        .map(Map.Entry::getValue)
        .min(Comparator.comparing(PriorityQueue::element, order))
        .map(ready -> start(ready.remove()));
  }

  /**
   * Takes in the outcome of a cell that was handed out, and returns it with its place in the order.
   */
  public Outcome settle(Outcome unplaced) {
    Outcome outcome =
        unplaced.order().equals(TryOrder.NONE)
            ? unplaced.withOrder(ledger.nextOrder(false))
            : unplaced;
    Step step = Objects.requireNonNull(running.remove(outcome.cell().id()));
    Progress progress = step.progress;
    progress.running--;
    if (ledger.add(outcome)) {
      planAnew();
    } else if (progress.outdated) {
      plan(progress);
    } else if (!ledger.isSettled(step.cell())) {
      offer(step);
    } else {
      count(progress, -1);
      if (skipping.isOn()) {
        advance(progress, step.index + 1, stopAfter(step.cell(), step.stop));
      }
    }
    return outcome;
  }

  /** Takes in the outcome of a control, which was not handed out. */
  void witness(Outcome control) {
    if (ledger.add(control)) {
      planAnew();
    }
  }

  /** The time-outs inferred since the last call, for the caller to store. */
  public List<Outcome> takeInferred() {
    List<Outcome> taken = List.copyOf(inferred);
    inferred.clear();
    return taken;
  }

  /** Lets go of the cells and their histories, whose memory the reading of the results needs. */
  void discard() {
    allSeries.clear();
    readyByAlgorithm.clear();
    running.clear();
    ledger.discard();
    builds = solver -> "";
  }

  private String build(SolverSpec solver) {
    return builds.apply(solver);
  }

  private Cell start(Step step) {
    step.progress.running++;
    running.put(step.cell().id(), step);
    return step.cell();
  }

  private void planAnew() {
    readyByAlgorithm.clear();
    allSeries.forEach(this::plan);
  }

  /** For a series of which no cell is ready. */
  private void plan(Progress progress) {
    progress.outdated = skipping.isOn() && progress.running > 0;
    if (!progress.outdated) {
      long needed =
          progress.series.cells().stream()
              .filter(cell -> running.containsKey(cell.id()) || need(cell) != Need.NONE)
              .count();
      count(progress, (int) needed - progress.left);
      progress.skipped = 0;
      advance(progress, 0, null);
    }
  }

  private void advance(Progress progress, int from, @Nullable Stop stop) {
    List<Cell> cells = progress.series.cells();
    for (int index = from; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      Need need = running.containsKey(cell.id()) ? Need.NONE : need(cell);
      if (need == Need.NONE) {
        stop = skipping.isOn() ? stopAfter(cell, stop) : null;
      } else if (need == Need.MISSING && stop != null) {
        skip(progress, cell, stop);
      } else {
        offer(new Step(progress, index, stop));
        if (skipping.isOn()) {
          return;
        }
      }
    }
  }

  private void offer(Step step) {
    readyByAlgorithm
        .computeIfAbsent(step.cell().label().algorithm(), unused -> new PriorityQueue<>(order))
        .add(step);
  }

  private void skip(Progress progress, Cell cell, Stop stop) {
    count(progress, -1);
    progress.skipped++;
    if (stop.impliesTimeout()
        && ledger.history(cell).attempts().stream()
            .noneMatch(
                attempt -> attempt.inferred() && attempt.timeLimitSeconds() >= limits.seconds())) {
      Outcome outcome =
          Outcome.inferred(cell, limits, stop.cell(), build(cell.solver()))
              .withOrder(ledger.nextOrder(false));
      ledger.add(outcome);
      inferred.add(outcome);
    }
  }

  private void count(Progress progress, int more) {
    progress.left += more;
    left += more;
  }

  private @Nullable Stop stopAfter(Cell cell, @Nullable Stop before) {
    return skipping.next(before, cell.label(), ledger.counted(cell).verdict(limits.seconds()));
  }

  private Need need(Cell cell) {
    return ledger.isSettled(cell)
        ? Need.NONE
        : selection.of(cell, ledger.counted(cell), ledger.request());
  }
}
