package lexmapf.agenda;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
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
  /** After so many unknown cells in a row, the rest of their kind are not tried. */
  private static final int UNKNOWN_IN_A_ROW = 16;

  /** New cells wait while more than this many, and two for each slot, await another try. */
  private static final int RETRIES_WAITING = 64;

  /** How long a cell waits for a better executor that has no slot. */
  private static final long IDLE_EXECUTOR_MILLIS = 30_000;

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

  /** Cells that are likely to meet the same fault. */
  private record CellKind(String algorithm, String map, int objectives) {
    static CellKind of(Cell cell) {
      return new CellKind(cell.label().algorithm(), cell.label().map(), cell.label().objectives());
    }
  }

  private record Streak(int length, String cause) {}

  private final Agenda agenda;
  private final Ledger ledger;
  private final Controls controls;
  private final Policy policy;
  private final LongSupplier clockMillis;
  private final WorkerHealth health = new WorkerHealth();
  private final Map<Long, Slot> slots = new HashMap<>();
  private final Set<Long> endedSlots = new HashSet<>();
  private final Map<Long, Running> running = new HashMap<>();
  private final Set<Tries> retries = new LinkedHashSet<>();
  private final Map<CellKind, Streak> unknownInARow = new HashMap<>();
  private final List<Settled> settled = new ArrayList<>();
  private final List<Outcome> lostTries = new ArrayList<>();
  private int mostSlots;

  private final List<String> announcements = new ArrayList<>();
  private long newestTry;
  private boolean stopped;

  public Scheduler(Agenda agenda, Policy policy, LongSupplier clockMillis) {
    this.agenda = agenda;
    ledger = agenda.ledger();
    controls = new Controls(ledger);
    this.policy = policy;
    this.clockMillis = clockMillis;
    agenda.uncheckedFailures(
        (cell, failure) -> controls.saw(cell, failure, clockMillis.getAsLong()));
  }

  /** Takes in the outcome of the slot's last cell, if it has one, and says what it is to do. */
  public synchronized Assignment next(Slot slot, @Nullable Outcome finished) {
    if (stopped || endedSlots.contains(slot.id())) {
      return new Assignment.Release();
    }
    slots.put(slot.id(), slot);
    mostSlots = Math.max(mostSlots, slots.size());
    health.saw(slot, clockMillis.getAsLong());
    if (finished != null) {
      Running run = running.remove(slot.id());
      if (run != null) {
        finish(run, finished, false);
      }
    }
    boolean usable = isUsable(slot);
    Controls.Control control =
        usable ? controls.take(slot.host(), this::hostsSince).orElse(null) : null;
    Tries tries = control != null ? new Tries(control.cell()) : usable ? choose(slot) : null;
    if (tries != null) {
      TryOrder order = ledger.nextOrder(control != null);
      newestTry = order.sequence();
      running.put(slot.id(), new Running(slot, tries, order, clockMillis.getAsLong(), control));
      return new Assignment.RunCell(tries.cell());
    }
    // Cores that may not take what is ready are kept, or they would be the first to be offered it.
    return left() > 0 && (!usable || ready() > 0)
        ? new Assignment.Wait(Math.max(SHORTEST_WAIT_MILLIS, slots.size()))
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
    endedSlots.add(id);
    slots.remove(id);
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
    return mostSlots;
  }

  public synchronized boolean hasSlots() {
    return !slots.isEmpty();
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
      unknownInARow.remove(CellKind.of(cell));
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
      unknownInARow.merge(
          CellKind.of(cell),
          new Streak(1, conclusion.diagnosis().cause()),
          (before, now) -> new Streak(before.length + 1, now.cause));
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

  /** If all workers are excluded, the fault is more likely in the cells, and they go on. */
  private boolean isUsable(Slot slot) {
    return !health.isExcluded(slot)
        || (health.live().stream().allMatch(health::isExcluded)
            && clockMillis.getAsLong() - health.changedAtMillis() >= policy.patience().toMillis());
  }

  private @Nullable Tries choose(Slot slot) {
    for (Iterator<Tries> waiting = retries.iterator(); waiting.hasNext(); ) {
      Tries tries = waiting.next();
      String algorithm = tries.cell().label().algorithm();
      if (hasNoHost(algorithm, slot)) {
        waiting.remove();
        settleWithoutHost(tries.cell());
      } else if (!ledger.bars(algorithm, slot.host()) && suits(tries, slot)) {
        waiting.remove();
        return tries;
      }
    }
    while (retries.size() < RETRIES_WAITING + 2 * mostSlots) {
      Cell cell =
          agenda
              .take(algorithm -> !ledger.bars(algorithm, slot.host()) || hasNoHost(algorithm, slot))
              .orElse(null);
      if (cell == null) {
        break;
      }
      if (ledger.bars(cell.label().algorithm(), slot.host())) {
        settleWithoutHost(cell);
        continue;
      }
      Streak streak = unknownInARow.get(CellKind.of(cell));
      if (streak == null || streak.length < UNKNOWN_IN_A_ROW) {
        return new Tries(cell);
      }
      String cause = "not tried, after %d cells like it of which %s";
      settle(agenda.lost(cell, cause.formatted(UNKNOWN_IN_A_ROW, streak.cause), ""));
    }
    return null;
  }

  /**
   * Whether only hosts that are barred from an algorithm are left, and none has come for a while.
   */
  private boolean hasNoHost(String algorithm, Slot asking) {
    return ledger.bars(algorithm, asking.host())
        && health.live().stream().allMatch(slot -> ledger.bars(algorithm, slot.host()))
        && clockMillis.getAsLong() - health.changedAtMillis() >= policy.patience().toMillis();
  }

  private void settleWithoutHost(Cell cell) {
    settle(
        agenda.lost(cell, "not tried: every host that is left is faulty for it, or too slow", ""));
  }

  private int controlsWaiting() {
    return controls.waiting(this::hostsSince);
  }

  /** Spark may never again place a slot on an executor that has none, as when it is draining. */
  private Collection<Slot> worthWaitingFor(long waitedMillis) {
    return waitedMillis < IDLE_EXECUTOR_MILLIS ? health.live() : slots.values();
  }

  private Set<String> hostsSince(long millis) {
    return worthWaitingFor(clockMillis.getAsLong() - millis).stream()
        .filter(slot -> !health.isExcluded(slot))
        .map(Slot::host)
        .collect(Collectors.toSet());
  }

  private boolean suits(Tries tries, Slot slot) {
    if (!tries.isDue(slot, clockMillis.getAsLong()) || (tries.isSuspect() && runsSuspect(slot))) {
      return false;
    }
    int own = drawbacks(tries, slot);
    Collection<Slot> others = worthWaitingFor(tries.waitedMillis(clockMillis.getAsLong()));
    return own == 0 || others.stream().allMatch(other -> drawbacks(tries, other) >= own);
  }

  /** Suspects are kept apart, so that a cell that ends its executor uses up only its own tries. */
  private boolean runsSuspect(Slot slot) {
    return running.values().stream()
        .anyMatch(run -> run.tries.isSuspect() && run.slot.executor().equals(slot.executor()));
  }

  /** Each outweighs all that follow it. */
  private int drawbacks(Tries tries, Slot slot) {
    return (ledger.bars(tries.cell().label().algorithm(), slot.host()) ? 16 : 0)
        + (health.isExcluded(slot) ? 8 : 0)
        + (tries.failedOnWorker(slot) ? 4 : 0)
        + (tries.failedOnHost(slot) ? 2 : 0)
        + (health.hasStrikes(slot) ? 1 : 0);
  }
}
