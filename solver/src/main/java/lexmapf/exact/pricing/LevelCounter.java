package lexmapf.exact.pricing;

import java.util.List;
import lexmapf.singleagent.LeadingCosts;

/** Adds up the penalties that a path pays for having a free cost at or under a level. */
final class LevelCounter {
  private final long[] fields;
  private final long[] caps;
  private List<PenaltyTable.OnLevel> levels = List.of();
  private boolean any;

  LevelCounter(LeadingCosts leading) {
    fields = new long[leading.freeCount()];
    caps = new long[fields.length];
    for (int k = 0; k < fields.length; k++) {
      fields[k] = leading.freeField(k);
    }
  }

  /**
   * An objective of a free cost matters only up to just above that of some level. One that is past
   * half its range stands for "any", as it does in one less than a round number.
   */
  void begin(List<PenaltyTable.OnLevel> ofAgent) {
    levels = ofAgent;
    any = !levels.isEmpty();
    for (int k = 0; k < fields.length; k++) {
      caps[k] = 0;
      for (PenaltyTable.OnLevel level : levels) {
        long part = level.cost() & fields[k];
        if (k == 0 || (part & Long.highestOneBit(fields[k])) == 0) {
          caps[k] = Math.max(caps[k], part + Long.lowestOneBit(fields[k]));
        }
      }
    }
  }

  boolean any() {
    return any;
  }

  /** A free cost that lies under the same levels, and takes only finitely many values. */
  long capped(long freeCost) {
    long capped = 0;
    for (int k = 0; k < fields.length; k++) {
      capped |= Math.min(freeCost & fields[k], caps[k]);
    }
    return capped;
  }

  /** Adds what a path of this free cost pays to the first {@code depth} objectives of its price. */
  void charge(long freeCost, long[] price, int depth) {
    for (PenaltyTable.OnLevel level : levels) {
      if (freeCost <= level.cost()) {
        level.penalty().addTo(price, 0, depth);
      }
    }
  }

  /** One objective of what a path of this free cost would pay. */
  long amount(long freeCost, int objective) {
    long sum = 0;
    for (int i = 0; i < levels.size(); i++) {
      PenaltyTable.OnLevel level = levels.get(i);
      sum = Math.addExact(sum, freeCost > level.cost() ? 0 : level.penalty().amount(objective));
    }
    return sum;
  }
}
