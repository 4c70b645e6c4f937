package lexmapf.agenda;

import java.util.ArrayList;
import java.util.List;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Outcome;

/** The tries at one cell that have measured nothing so far. */
final class Tries {
  private static final long FIRST_DELAY_MILLIS = 500;
  private static final int MOST_DOUBLINGS = 4;

  private final Cell cell;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private int slotsLost;
  private long lastMillis;

  Tries(Cell cell) {
    this.cell = cell;
  }

  Cell cell() {
    return cell;
  }

  int count() {
    return outcomes.size();
  }

  void add(Slot slot, Outcome outcome, boolean slotLost, long nowMillis) {
    slots.add(slot);
    outcomes.add(outcome);
    slotsLost += slotLost ? 1 : 0;
    lastMillis = nowMillis;
  }

  boolean failedOnWorker(Slot slot) {
    return slots.stream().anyMatch(failed -> failed.worker().equals(slot.worker()));
  }

  boolean failedOnHost(Slot slot) {
    return slots.stream().anyMatch(failed -> failed.host().equals(slot.host()));
  }

  /** A worker at which it has failed gets ever more time to recover. */
  boolean isDue(Slot slot, long nowMillis) {
    return !failedOnWorker(slot)
        || waitedMillis(nowMillis) >= FIRST_DELAY_MILLIS << Math.min(count() - 1, MOST_DOUBLINGS);
  }

  long waitedMillis(long nowMillis) {
    return nowMillis - lastMillis;
  }

  /** Whether it may be this cell that ends its executors. */
  boolean isSuspect() {
    return slotsLost > 1;
  }

  /** What is stored when there are no more: a crash if a signal ended each, and else a lost one. */
  Outcome conclusion() {
    Outcome last = outcomes.get(count() - 1);
    for (int i = count() - 1; i >= 0; i--) {
      Outcome outcome = outcomes.get(i);
      if (outcome.diagnosis().ending() != Ending.SIGNAL) {
        return outcome.withCause(
            "none of %d tries measured anything. On %s: %s"
                .formatted(count(), slots.get(i).place(), outcome.diagnosis().cause()));
      }
    }
    boolean killed = Integer.valueOf(128 + 9).equals(last.diagnosis().exitCode());
    return last.withCause(
        "a signal ended each of %d tries: %s%s"
            .formatted(
                count(),
                last.diagnosis().cause(),
                killed
                    ? ". The kernel sends signal 9 when a host or container is out of memory:"
                        + " leave room for the memory limit of every core"
                    : ""));
  }
}
