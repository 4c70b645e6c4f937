package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.List;
import lexmapf.singleagent.SearchAgent;

/**
 * Adds up the penalties that steps incur during one search, and notes which penalties had a part in
 * it.
 */
final class PenaltyCounter {
  /** The penalties of the last step, by objective. Valid only while {@link #charged}. */
  final long[] due;

  boolean charged;

  /** The pending mask after the last step. */
  long pending;

  private final List<Penalty> touched = new ArrayList<>();
  private final List<PenaltyTable.Timed> onGoal = new ArrayList<>();
  private PenaltyTable penalties;
  private long search;

  PenaltyCounter(int objectives, PenaltyTable penalties) {
    due = new long[objectives];
    this.penalties = penalties;
  }

  void begin(SearchAgent agent, PenaltyTable searchTolls) {
    penalties = searchTolls;
    search++;
    touched.clear();
    onGoal.clear();
    int goal = agent.goal();
    for (int time = 0; time <= penalties.horizon && penalties.busy[goal] != 0; time++) {
      PenaltyTable.Spot spot =
          (penalties.busy[goal] >>> time & 1) == 0 ? null : penalties.find(goal, time);
      for (PenaltyTable.Charge c = spot == null ? null : spot.charges; c != null; c = c.next()) {
        if (c.from() < 0) {
          onGoal.add(new PenaltyTable.Timed(goal, time, c.penalty(), 0));
        }
      }
    }
  }

  List<Penalty> touched() {
    return touched;
  }

  /** Meters the step that reaches {@code to} at {@code time}. False if it is banned. */
  boolean step(SearchAgent agent, int from, int to, int time, long pendingBefore) {
    charged = false;
    pending = pendingBefore;
    PenaltyTable.Timed latest = penalties.latestArrival;
    if (latest != null && time + agent.stepsToGoal(to) > latest.time()) {
      return pay(latest.penalty());
    }
    for (int i = 0; i < penalties.required.size(); i++) {
      PenaltyTable.Timed visit = penalties.required.get(i);
      if (visit.time() == time && visit.vertex() != to) {
        return pay(visit.penalty());
      }
    }
    long inside = 0;
    if ((penalties.busy[to] >>> time & 1) != 0) {
      PenaltyTable.Spot spot = penalties.find(to, time);
      if (spot != null) {
        inside = spot.inside;
        for (PenaltyTable.Charge charge = spot.charges; charge != null; charge = charge.next()) {
          if ((charge.from() < 0 || charge.from() == from) && !pay(charge.penalty())) {
            return false;
          }
        }
      }
      if (penalties.busy[to] == -1L && !visit(to, time)) {
        return false;
      }
    }
    if (time <= penalties.horizon) {
      passWindows(time, inside);
    }
    return true;
  }

  /** Adds to the last step what staying on the goal for ever after costs. False if it is banned. */
  boolean park(int goal, int arrival, long firstCost) {
    for (PenaltyTable.Level level : penalties.levels) {
      if (firstCost <= level.cost() && !pay(level.penalty())) {
        return false;
      }
    }
    for (PenaltyTable.Timed early : penalties.arrivingBy) {
      if (arrival <= early.time() && !pay(early.penalty())) {
        return false;
      }
    }
    for (PenaltyTable.Timed later : onGoal) {
      if (later.time() > arrival && !pay(later.penalty())) {
        return false;
      }
    }
    for (PenaltyTable.Timed visit : penalties.required) {
      if (visit.time() > arrival && visit.vertex() != goal) {
        return pay(visit.penalty());
      }
    }
    for (int time = arrival + 1; time <= penalties.horizon; time++) {
      if (((pending | penalties.windows[3 * time]) & penalties.windows[3 * time + 1]) != 0) {
        PenaltyTable.Spot spot = penalties.find(goal, time);
        passWindows(time, spot == null ? 0 : spot.inside);
      }
    }
    return true;
  }

  /** One objective of the sum of the penalties with these pending bits. */
  long pendingAmount(long bits, int objective) {
    long sum = 0;
    for (long left = bits; left != 0; left &= left - 1) {
      long[] amount = penalties.byBit[Long.numberOfTrailingZeros(left)].amount();
      sum += amount == null ? 0 : amount[objective];
    }
    return sum;
  }

  /** One objective of the sum of the level penalties that a path of this first cost would pay. */
  long levelAmount(long firstCost, int objective) {
    long sum = 0;
    for (int i = 0; i < penalties.levels.size(); i++) {
      PenaltyTable.Level level = penalties.levels.get(i);
      long[] amount = level.penalty().amount();
      sum = Math.addExact(sum, amount == null || firstCost > level.cost() ? 0 : amount[objective]);
    }
    return sum;
  }

  private boolean visit(int vertex, int time) {
    for (PenaltyTable.Timed once : penalties.fromTimeOn) {
      if (once.vertex() == vertex && time >= once.time() && (once.bit() & ~pending) == 0) {
        pending &= ~once.bit();
        if (!pay(once.penalty())) {
          return false;
        }
      }
    }
    return true;
  }

  private void passWindows(int time, long inside) {
    pending = (pending | penalties.windows[3 * time]) & (inside | ~penalties.windows[3 * time + 1]);
    long followed = pending & penalties.windows[3 * time + 2];
    pending &= ~followed;
    for (; followed != 0; followed &= followed - 1) {
      pay(penalties.byBit[Long.numberOfTrailingZeros(followed)]);
    }
  }

  private boolean pay(Penalty penalty) {
    if (penalty.touchedBy != search) {
      penalty.touchedBy = search;
      touched.add(penalty);
    }
    long[] amount = penalty.amount();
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
