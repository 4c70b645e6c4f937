package lexmapf.merge;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.TryOrder;

/**
 * Places other folders' tries after all that a folder has, as further runs in it would be. A try
 * keeps its place for good, so which of two folders decides a cell never depends on the results,
 * and does not change when the merge is repeated.
 */
final class NewTries {
  /** What orders a try within its own folder. */
  record Try(String id, TryOrder order, Instant startedAt, boolean lost) {
    static Try of(Outcome outcome, boolean lost) {
      return new Try(outcome.attemptId(), outcome.order(), outcome.startedAt(), lost);
    }
  }

  private static final Comparator<Try> IN_ORDER =
      Comparator.<Try>comparingInt(one -> one.order.run())
          .thenComparingLong(one -> one.order.sequence())
          .thenComparingLong(one -> one.startedAt.toEpochMilli())
          .thenComparing(Try::id);

  private final Set<String> attempts = new HashSet<>();
  private final Set<String> lostTries = new HashSet<>();
  private int lastRun;

  NewTries(List<Try> stored) {
    for (Try one : stored) {
      (one.lost ? lostTries : attempts).add(one.id);
      lastRun = Math.max(lastRun, one.order.run());
    }
  }

  /** The new places of attempts and of lost tries, by id. A cell's last lost try may be in both. */
  record Places(Map<String, TryOrder> attempts, Map<String, TryOrder> lostTries) {}

  /** Places those of one folder that are not stored yet. */
  Places place(List<Try> tries) {
    Places places = new Places(new HashMap<>(), new HashMap<>());
    int ownRun = -1;
    long unplaced = 0;
    for (Try one : tries.stream().sorted(IN_ORDER).toList()) {
      if (!(one.lost ? lostTries : attempts).add(one.id)) {
        continue;
      }
      if (one.order.run() != ownRun) {
        ownRun = one.order.run();
        lastRun++;
      }
      long sequence = ownRun == TryOrder.NONE.run() ? unplaced++ : one.order.sequence();
      (one.lost ? places.lostTries : places.attempts)
          .put(one.id, new TryOrder(lastRun, sequence, one.order.control()));
    }
    return places;
  }

  /** Passes on each outcome that has a place, once. */
  static Consumer<Outcome> placing(Map<String, TryOrder> places, Consumer<Outcome> sink) {
    return outcome -> {
      TryOrder order = places.remove(outcome.attemptId());
      if (order != null) {
        sink.accept(outcome.withOrder(order));
      }
    };
  }
}
