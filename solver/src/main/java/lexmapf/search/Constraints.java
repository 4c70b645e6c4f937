package lexmapf.search;

import java.util.Arrays;

/** One agent's constraints: an immutable set, sorted by time. */
public final class Constraints {
  public static final Constraints NONE = new Constraints(new Constraint[0]);

  private final Constraint[] byTime;

  private Constraints(Constraint[] byTime) {
    this.byTime = byTime;
  }

  public Constraints with(Constraint constraint) {
    int at = firstAtOrAfter(constraint.time());
    Constraint[] grown = Arrays.copyOf(byTime, byTime.length + 1);
    System.arraycopy(byTime, at, grown, at + 1, byTime.length - at);
    grown[at] = constraint;
    return new Constraints(grown);
  }

  /**
   * Whether the move or wait from {@code from} that reaches {@code to} at {@code time} is barred.
   */
  public boolean forbids(int from, int to, int time) {
    for (int i = firstAtOrAfter(time); i < byTime.length && byTime[i].time() == time; i++) {
      if ((byTime[i] instanceof Constraint.Vertex ban && ban.vertex() == to)
          || (byTime[i] instanceof Constraint.Edge move
              && move.from() == from
              && move.to() == to)) {
        return true;
      }
    }
    return false;
  }

  /** The time of the last constraint, or 0. All later times are alike to a search. */
  public int horizon() {
    return byTime.length == 0 ? 0 : byTime[byTime.length - 1].time();
  }

  /** The earliest time from which an agent may stay on {@code goal} for ever. */
  public int earliestArrival(int goal) {
    for (int i = byTime.length - 1; i >= 0; i--) {
      if (byTime[i] instanceof Constraint.Vertex ban && ban.vertex() == goal) {
        return ban.time() + 1;
      }
    }
    return 0;
  }

  private int firstAtOrAfter(int time) {
    int low = 0;
    int high = byTime.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (byTime[middle].time() < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
