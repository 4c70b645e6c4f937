package lexmapf.agenda;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/**
 * The slots that there are, and which of them may take a cell, or had better leave it to another.
 */
final class Placement {
  /** How long a cell waits for a better executor that has no slot. */
  private static final long IDLE_EXECUTOR_MILLIS = 30_000;

  private final WorkerHealth health;
  private final Ledger ledger;
  private final Duration patience;
  private final LongSupplier clockMillis;
  private final Map<Long, Slot> slots = new HashMap<>();
  private final Set<Long> ended = new HashSet<>();
  private int mostSlots;

  Placement(WorkerHealth health, Ledger ledger, Duration patience, LongSupplier clockMillis) {
    this.health = health;
    this.ledger = ledger;
    this.patience = patience;
    this.clockMillis = clockMillis;
  }

  void saw(Slot slot) {
    slots.put(slot.id(), slot);
    mostSlots = Math.max(mostSlots, slots.size());
    health.saw(slot, clockMillis.getAsLong());
  }

  void end(long slot) {
    ended.add(slot);
    slots.remove(slot);
  }

  boolean hasEnded(Slot slot) {
    return ended.contains(slot.id());
  }

  int slots() {
    return slots.size();
  }

  int mostSlots() {
    return mostSlots;
  }

  /** If all workers are excluded, the fault is more likely in the cells, and they go on. */
  boolean isUsable(Slot slot) {
    return !health.isExcluded(slot)
        || (health.live().stream().allMatch(health::isExcluded) && hasWaitedEnough());
  }

  /**
   * Whether only hosts that are barred from an algorithm are left, and none has come for a while.
   */
  boolean hasNoHost(String algorithm, Slot asking) {
    return ledger.bars(algorithm, asking.host())
        && health.live().stream().allMatch(slot -> ledger.bars(algorithm, slot.host()))
        && hasWaitedEnough();
  }

  /** The sound hosts that may yet take a cell which has waited since then. */
  Set<String> hostsSince(long millis) {
    return worthWaitingFor(clockMillis.getAsLong() - millis).stream()
        .filter(slot -> !health.isExcluded(slot))
        .map(Slot::host)
        .collect(Collectors.toSet());
  }

  /** Whether a cell's next try is due on this slot, and no other is better for it. */
  boolean isBestFor(Tries tries, Slot slot) {
    long now = clockMillis.getAsLong();
    if (ledger.bars(tries.cell().label().algorithm(), slot.host()) || !tries.isDue(slot, now)) {
      return false;
    }
    int own = drawbacks(tries, slot);
    return own == 0
        || worthWaitingFor(tries.waitedMillis(now)).stream()
            .allMatch(other -> drawbacks(tries, other) >= own);
  }

  private boolean hasWaitedEnough() {
    return clockMillis.getAsLong() - health.changedAtMillis() >= patience.toMillis();
  }

  /** Spark may never again place a slot on an executor that has none, as when it is draining. */
  private Collection<Slot> worthWaitingFor(long waitedMillis) {
    return waitedMillis < IDLE_EXECUTOR_MILLIS ? health.live() : slots.values();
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
