package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.singleagent.SearchContext;

/**
 * What an agent pays for parking at each time, whatever its path: the penalties on early arrival,
 * and those that lie on its goal later. Knowing them in advance keeps a search from trying every
 * path that is a little late, when only one that is very late escapes them.
 */
final class ArrivalPenalties {
  private final SearchContext context;

  /** By time and objective: the penalties of an arrival then. */
  private long[] amounts = new long[0];

  /** The least of these, for that time or a later one, plus the least cost of as many steps. */
  private long[] leastFrom = new long[0];

  private int depth;
  private int earliest;
  private int freeFrom;

  ArrivalPenalties(SearchContext context) {
    this.context = context;
  }

  void load(
      int goal,
      PenaltyTable shared,
      PenaltyTable own,
      PenaltyCounter counter,
      int objectives,
      long scale) {
    depth = objectives;
    earliest = 0;
    freeFrom = 0;
    int times = Math.max(shared.horizon, own.horizon) + 2;
    if (amounts.length < times * depth) {
      amounts = new long[2 * times * depth];
      leastFrom = new long[2 * times * depth];
    }
    Arrays.fill(amounts, 0, times * depth, 0);
    for (int time = 1; time < times; time++) {
      addSteps(shared, goal, time, counter);
      addSteps(own, goal, time, counter);
    }
    for (PenaltyTable.OnArrival arrival : own.arrivals) {
      add(arrival.time(), arrival.penalty());
    }
    for (PenaltyTable.Waypoint waypoint : own.waypoints) {
      earliest = Math.max(earliest, waypoint.vertex() == goal ? 0 : waypoint.time() + 1);
    }
    freeFrom = Math.max(freeFrom, earliest);
    for (int time = freeFrom; time >= 0; time--) {
      int at = time * depth;
      for (int k = 0; k < depth; k++) {
        amounts[at + k] =
            time == freeFrom ? 0 : Math.addExact(amounts[at + k], amounts[at + depth + k]);
        leastFrom[at + k] = amounts[at + k] + scale * context.leastStep(k) * time;
      }
      if (time < freeFrom
          && (time < earliest
              || Arrays.compare(leastFrom, at, at + depth, leastFrom, at + depth, at + 2 * depth)
                  > 0)) {
        System.arraycopy(leastFrom, at + depth, leastFrom, at, depth);
      }
    }
  }

  /** The first time from which an arrival pays nothing. */
  int freeFrom() {
    return freeFrom;
  }

  boolean allows(int time) {
    return time >= earliest;
  }

  /** Adds what an arrival then pays to a price. False if it is banned. */
  boolean addTo(long[] price, int time) {
    for (int k = 0; k < depth; k++) {
      price[k] = Math.addExact(price[k], amount(time, k));
    }
    return allows(time);
  }

  /** Whether an arrival then pays nothing in the first {@code objectives}. */
  boolean isFreeIn(int objectives, int time) {
    int k = 0;
    while (k < objectives && amount(time, k) == 0) {
      k++;
    }
    return k == objectives;
  }

  long amount(int time, int objective) {
    return time >= freeFrom ? 0 : amounts[time * depth + objective];
  }

  /** For a time up to {@link #freeFrom}. */
  long leastFrom(int time, int objective) {
    return leastFrom[time * depth + objective];
  }

  private void addSteps(PenaltyTable table, int goal, int time, PenaltyCounter counter) {
    for (PenaltyTable.OnStep step = table.stepsAt(time); step != null; step = step.next()) {
      if (step.isMadeByParkingOn(goal) && step.penalty().threshold == null) {
        counter.touch(step.penalty());
        add(time - 1, step.penalty());
      }
    }
  }

  private void add(int lastTime, Penalty penalty) {
    freeFrom = Math.max(freeFrom, lastTime + 1);
    if (penalty.isBan()) {
      earliest = Math.max(earliest, lastTime + 1);
    } else {
      penalty.addTo(amounts, lastTime * depth, depth);
    }
  }
}
