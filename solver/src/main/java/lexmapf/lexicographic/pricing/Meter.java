package lexmapf.lexicographic.pricing;

import java.util.ArrayList;
import java.util.List;

/** Adds up the tolls that steps incur during one search, and notes which tolls had a part in it. */
final class Meter {
  /** The tolls of the last step, by objective. Valid only while {@link #charged}. */
  final long[] due;

  boolean charged;

  /** The pending mask after the last step. */
  long pending;

  private final List<Toll> touched = new ArrayList<>();
  private final List<Tolls.Timed> onGoal = new ArrayList<>();
  private Tolls tolls;
  private long search;

  Meter(int objectives, Tolls tolls) {
    due = new long[objectives];
    this.tolls = tolls;
  }

  void begin(Traveller traveller, Tolls searchTolls) {
    tolls = searchTolls;
    search++;
    touched.clear();
    onGoal.clear();
    int goal = traveller.goal();
    for (int time = 0; time <= tolls.horizon && tolls.busy[goal] != 0; time++) {
      Tolls.Spot spot = (tolls.busy[goal] >>> time & 1) == 0 ? null : tolls.find(goal, time);
      for (Tolls.Charge c = spot == null ? null : spot.charges; c != null; c = c.next()) {
        if (c.from() < 0) {
          onGoal.add(new Tolls.Timed(goal, time, c.toll(), 0));
        }
      }
    }
  }

  List<Toll> touched() {
    return touched;
  }

  /** Meters the step that reaches {@code to} at {@code time}. False if it is banned. */
  boolean step(Traveller traveller, int from, int to, int time, long pendingBefore) {
    charged = false;
    pending = pendingBefore;
    Tolls.Timed latest = tolls.latestArrival;
    if (latest != null && time + traveller.stepsToGoal(to) > latest.time()) {
      return pay(latest.toll());
    }
    for (int i = 0; i < tolls.required.size(); i++) {
      Tolls.Timed visit = tolls.required.get(i);
      if (visit.time() == time && visit.vertex() != to) {
        return pay(visit.toll());
      }
    }
    long inside = 0;
    if ((tolls.busy[to] >>> time & 1) != 0) {
      Tolls.Spot spot = tolls.find(to, time);
      if (spot != null) {
        inside = spot.inside;
        for (Tolls.Charge charge = spot.charges; charge != null; charge = charge.next()) {
          if ((charge.from() < 0 || charge.from() == from) && !pay(charge.toll())) {
            return false;
          }
        }
      }
      if (tolls.busy[to] == -1L && !visit(to, time)) {
        return false;
      }
    }
    if (time <= tolls.horizon) {
      passWindows(time, inside);
    }
    return true;
  }

  /** Adds to the last step what staying on the goal for ever after costs. False if it is banned. */
  boolean park(int goal, int arrival, long firstCost) {
    for (Tolls.Level level : tolls.levels) {
      if (firstCost <= level.cost() && !pay(level.toll())) {
        return false;
      }
    }
    for (Tolls.Timed early : tolls.arrivingBy) {
      if (arrival <= early.time() && !pay(early.toll())) {
        return false;
      }
    }
    for (Tolls.Timed later : onGoal) {
      if (later.time() > arrival && !pay(later.toll())) {
        return false;
      }
    }
    for (Tolls.Timed visit : tolls.required) {
      if (visit.time() > arrival && visit.vertex() != goal) {
        return pay(visit.toll());
      }
    }
    for (int time = arrival + 1; time <= tolls.horizon; time++) {
      if (((pending | tolls.windows[3 * time]) & tolls.windows[3 * time + 1]) != 0) {
        Tolls.Spot spot = tolls.find(goal, time);
        passWindows(time, spot == null ? 0 : spot.inside);
      }
    }
    return true;
  }

  /** One objective of the sum of the tolls with these pending bits. */
  long pendingAmount(long bits, int objective) {
    long sum = 0;
    for (long left = bits; left != 0; left &= left - 1) {
      long[] amount = tolls.byBit[Long.numberOfTrailingZeros(left)].amount();
      sum += amount == null ? 0 : amount[objective];
    }
    return sum;
  }

  /** One objective of the sum of the level tolls that a path of this first cost would pay. */
  long levelAmount(long firstCost, int objective) {
    long sum = 0;
    for (int i = 0; i < tolls.levels.size(); i++) {
      Tolls.Level level = tolls.levels.get(i);
      long[] amount = level.toll().amount();
      sum = Math.addExact(sum, amount == null || firstCost > level.cost() ? 0 : amount[objective]);
    }
    return sum;
  }

  private boolean visit(int vertex, int time) {
    for (Tolls.Timed once : tolls.fromTimeOn) {
      if (once.vertex() == vertex && time >= once.time() && (once.bit() & ~pending) == 0) {
        pending &= ~once.bit();
        if (!pay(once.toll())) {
          return false;
        }
      }
    }
    return true;
  }

  private void passWindows(int time, long inside) {
    pending = (pending | tolls.windows[3 * time]) & (inside | ~tolls.windows[3 * time + 1]);
    long followed = pending & tolls.windows[3 * time + 2];
    pending &= ~followed;
    for (; followed != 0; followed &= followed - 1) {
      pay(tolls.byBit[Long.numberOfTrailingZeros(followed)]);
    }
  }

  private boolean pay(Toll toll) {
    if (toll.touchedBy != search) {
      toll.touchedBy = search;
      touched.add(toll);
    }
    long[] amount = toll.amount();
    if (amount == null) {
      return true;
    }
    for (int k = 0; k < amount.length; k++) {
      due[k] = charged ? Math.addExact(due[k], amount[k]) : amount[k];
    }
    charged = true;
    return amount.length > 0;
  }
}
