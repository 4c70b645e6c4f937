package lexmapf.agenda;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.TryOrder;
import lexmapf.outcome.Usage;
import org.jspecify.annotations.Nullable;

/**
 * Gives the agenda's cells to the slots that ask for them, and yields one outcome for each cell.
 * Safe to share between threads.
 *
 * <p>The first try that measures anything is the cell's outcome. A try that was lost, or that a
 * signal from outside ended, is made again on the best worker that there is. Some failed cells also
 * run on another host as {@link Controls}, and a host that they show to be faulty for an algorithm
 * gets no more of its cells.
 */
public final class Scheduler {
  /** New cells wait while more than this many, and two for each slot, await another try. */
  private static final int RETRIES_WAITING = 64;

  private static final long SHORTEST_WAIT_MILLIS = 200;

  /**
   * How a sweep deals with faults.
   *
   * @param tries how often a cell is started at most
   * @param patience how long excluded workers are left idle, in the hope that a sound one joins
   */
  public record Policy(int tries, Duration patience) {}

  /** An outcome to store, and how many cells were left after it. */
  public record Settled(Outcome outcome, int left) {}

  private record Running(
      Slot slot,
      Tries tries,
      TryOrder order,
      long startMillis,
      Controls.@Nullable Control control) {}

  private final Agenda agenda;
  private final Ledger ledger;
  private final Controls controls;
  private final Policy policy;
  private final LongSupplier clockMillis;
  private final WorkerHealth health = new WorkerHealth();
  private final Placement placement;
  private final Map<Long, Running> running = new HashMap<>();
  private final Set<Tries> retries = new LinkedHashSet<>();
  private final UnknownStreaks streaks = new UnknownStreaks();
  private final List<Settled> settled = new ArrayList<>();
  private final List<Outcome> lostTries = new ArrayList<>();

  private final List<String> announcements = new ArrayList<>();
  private long newestTry;
  private boolean stopped;

  public Scheduler(Agenda agenda, Policy policy, LongSupplier clockMillis) {
    this.agenda = agenda;
    ledger = agenda.ledger();
    controls = new Controls(ledger);
    placement = new Placement(health, ledger, policy.patience(), clockMillis);
    this.policy = policy;
    this.clockMillis = clockMillis;
    agenda.uncheckedFailures(
        (cell, failure) -> controls.saw(cell, failure, clockMillis.getAsLong()));
  }

  /** Takes in the outcome of the slot's last cell, if it has one, and says what it is to do. */
  public synchronized Assignment next(Slot slot, @Nullable Outcome finished) {
    if (stopped || placement.hasEnded(slot)) {
      return new Assignment.Release();
    }
    placement.saw(slot);
    if (finished != null) {
      Running run = running.remove(slot.id());
      if (run != null) {
        finish(run, finished, false);
      }
    }
    boolean usable = placement.isUsable(slot);
    Controls.Control control =
        usable ? controls.take(slot.host(), placement::hostsSince).orElse(null) : null;
    Tries tries = control != null ? new Tries(control.cell()) : usable ? choose(slot) : null;
    if (tries != null) {
      TryOrder order = ledger.nextOrder(control != null);
      newestTry = order.sequence();
      running.put(slot.id(), new Running(slot, tries, order, clockMillis.getAsLong(), control));
      return new Assignment.RunCell(tries.cell());
    }
    // Cores that may not take what is ready are kept, or they would be the first to be offered it.
    return left() > 0 && (!usable || ready() > 0)
        ? new Assignment.Wait(Math.max(SHORTEST_WAIT_MILLIS, placement.slots()))
        : new Assignment.Release();
  }

  /** Takes in the outcome of the last cell of a slot whose executor is to get no more. */
  public synchronized void leave(Slot slot, @Nullable Outcome finished) {
    Running run = finished == null || stopped ? null : running.remove(slot.id());
    if (finished != null && run != null) {
      finish(run, finished, false);
    }
    slotEnded(slot.id(), "its executor was decommissioned");
    executorLeft(slot.executor());
  }

  /** A slot is gone, and whatever it still sends is ignored. */
  public synchronized void slotEnded(long id, String cause) {
    placement.end(id);
    Running run = running.remove(id);
    if (run != null && !stopped) {
      finish(run, agenda.lost(run.tries.cell(), cause, run.slot.host()), true);
    }
  }

  public synchronized void executorLeft(String executor) {
    health.executorLeft(executor, clockMillis.getAsLong());
  }

  /** From now on every slot is told to stop, and no outcome is taken in. Running tries are lost. */
  public synchronized void stop() {
    stopped = true;
    for (Running run : running.values()) {
      lostTries.add(
          timed(
              run,
              agenda
                  .lost(run.tries.cell(), "the sweep was stopped", run.slot.host())
                  .withOrder(run.order)));
    }
    running.clear();
    // Spark keeps hold of a scheduler after its job.
    agenda.discard();
  }

  /** The outcomes to store that have come since the last call, inferred ones included. */
  public synchronized List<Settled> takeSettled() {
    List<Settled> taken = List.copyOf(settled);
    settled.clear();
    return taken;
  }

  /** The tries that have been lost since the last call, for the table {@code tries}. */
  public synchronized List<Outcome> takeLostTries() {
    List<Outcome> taken = List.copyOf(lostTries);
    lostTries.clear();
    return taken;
  }

  /** A sentence for each worker that has been found bad since the last call. */
  public synchronized List<String> takeExclusions() {
    List<String> taken =
        Stream.concat(health.takeExclusions().stream(), announcements.stream()).toList();
    announcements.clear();
    return taken;
  }

  /** A sentence for each worker with failed tries. */
  public synchronized List<String> summary() {
    return health.summary();
  }

  /** The cells without an outcome. If there are none, the controls, which may yet void some. */
  public synchronized int left() {
    return agenda.left() > 0 ? agenda.left() : controls.underWay() + controlsWaiting();
  }

  /** The cells that wait for a slot. */
  public synchronized int ready() {
    return agenda.ready() + retries.size() + controlsWaiting();
  }

  /** The most slots that there have been at once. */
  public synchronized int mostSlots() {
    return placement.mostSlots();
  }

  public synchronized boolean hasSlots() {
    return placement.slots() > 0;
  }

  private void finish(Running run, Outcome unplaced, boolean slotLost) {
    Outcome outcome = unplaced.withOrder(run.order);
    Cell cell = run.tries.cell();
    Ending ending = outcome.diagnosis().ending();
    boolean lost = ending == Ending.HARNESS_ERROR || ending == Ending.SIGNAL;
    if (lost) {
      lostTries.add(timed(run, outcome));
    } else {
      health.measured(run.slot, cell);
    }
    if (run.control != null) {
      controls.ended(run.control, clockMillis.getAsLong());
      if (!lost) {
        agenda.witness(outcome);
        report(outcome);
        controls.newBar(run.control.suspect()).ifPresent(announcements::add);
      }
    } else if (lost) {
      tryAgain(run, outcome, slotLost);
    } else {
      streaks.measured(cell);
      settle(outcome);
      controls.saw(cell, outcome.attempt(), clockMillis.getAsLong());
      controls
          .newBar(new Controls.Suspect(cell.label().algorithm(), run.slot.host()))
          .ifPresent(announcements::add);
    }
  }

  /** How long a lost try lasted says whether its loss can have tilted a rate. */
  private Outcome timed(Running run, Outcome lost) {
    double seconds = (clockMillis.getAsLong() - run.startMillis) / 1000.0;
    return lost.usage().wallSeconds() > 0
        ? lost
        : lost.withUsage(new Usage(seconds, null, null, null));
  }

  private void tryAgain(Running run, Outcome outcome, boolean slotLost) {
    Cell cell = run.tries.cell();
    run.tries.add(run.slot, outcome, slotLost, clockMillis.getAsLong());
    health.failed(
        run.slot,
        cell,
        outcome.diagnosis().cause(),
        run.order.sequence(),
        newestTry,
        clockMillis.getAsLong());
    if (run.tries.count() < policy.tries()) {
      retries.add(run.tries);
      return;
    }
    health.failedEverywhere(cell);
    Outcome conclusion = run.tries.conclusion();
    if (conclusion.attempt().lost()) {
      streaks.unknown(cell, conclusion.diagnosis().cause());
    }
    settle(conclusion);
  }

  private void settle(Outcome outcome) {
    report(agenda.settle(outcome));
  }

  private void report(Outcome outcome) {
    settled.add(new Settled(outcome, agenda.left()));
    agenda.takeInferred().forEach(inferred -> settled.add(new Settled(inferred, agenda.left())));
  }

  private @Nullable Tries choose(Slot slot) {
    for (Iterator<Tries> waiting = retries.iterator(); waiting.hasNext(); ) {
      Tries tries = waiting.next();
      String algorithm = tries.cell().label().algorithm();
      if (placement.hasNoHost(algorithm, slot)) {
        waiting.remove();
        settleWithoutHost(tries.cell());
      } else if (suits(tries, slot)) {
        waiting.remove();
        return tries;
      }
    }
    while (retries.size() < RETRIES_WAITING + 2 * placement.mostSlots()) {
      Cell cell =
          agenda
              .take(
                  algorithm ->
                      !ledger.bars(algorithm, slot.host()) || placement.hasNoHost(algorithm, slot))
              .orElse(null);
      if (cell == null) {
        break;
      }
      if (ledger.bars(cell.label().algorithm(), slot.host())) {
        settleWithoutHost(cell);
        continue;
      }
      String refusal = streaks.refusal(cell).orElse(null);
      if (refusal == null) {
        return new Tries(cell);
      }
      settle(agenda.lost(cell, refusal, ""));
    }
    return null;
  }

  private void settleWithoutHost(Cell cell) {
    settle(
        agenda.lost(cell, "not tried: every host that is left is faulty for it, or too slow", ""));
  }

  private int controlsWaiting() {
    return controls.waiting(placement::hostsSince);
  }

  private boolean suits(Tries tries, Slot slot) {
    return !(tries.isSuspect() && runsSuspect(slot)) && placement.isBestFor(tries, slot);
  }

  /** Suspects are kept apart, so that a cell that ends its executor uses up only its own tries. */
  private boolean runsSuspect(Slot slot) {
    return running.values().stream()
        .anyMatch(run -> run.tries.isSuspect() && run.slot.executor().equals(slot.executor()));
  }
}
