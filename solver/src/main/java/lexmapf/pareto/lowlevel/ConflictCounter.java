package lexmapf.pareto.lowlevel;

import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.dominance.Capacity;
import lexmapf.problem.Path;

/** Other agents' paths, indexed by vertex, for counting the collisions of one step. */
final class ConflictCounter {
  private static final int NONE = -1;

  // A visit is four numbers: its time, the last time it holds, where it goes, the visit before it.
  private static final int UNTIL = 1;
  private static final int ONWARD = 2;
  private static final int EARLIER = 3;
  private static final int VISIT = 4;

  private final int[] lastVisit;
  private int[] visits = new int[0];
  private List<Path> paths = List.of();
  private int lastArrival;

  ConflictCounter(int vertices) {
    lastVisit = new int[vertices];
    Arrays.fill(lastVisit, NONE);
  }

  void replace(List<Path> others) {
    for (Path path : paths) {
      for (int time = 0; time <= path.end(); time++) {
        lastVisit[path.at(time)] = NONE;
      }
    }
    paths = others;
    lastArrival = 0;
    int visit = 0;
    for (Path path : paths) {
      lastArrival = Math.max(lastArrival, path.end());
      for (int time = 0; time <= path.end(); time++, visit += VISIT) {
        if (visit + VISIT > visits.length) {
          visits = Arrays.copyOf(visits, Capacity.atLeast((long) visit + VISIT));
        }
        visits[visit] = time;
        visits[visit + UNTIL] = time == path.end() ? Integer.MAX_VALUE : time;
        visits[visit + ONWARD] = path.at(time + 1);
        visits[visit + EARLIER] = lastVisit[path.at(time)];
        lastVisit[path.at(time)] = visit;
      }
    }
  }

  /** The time from which nobody moves. */
  int lastArrival() {
    return lastArrival;
  }

  /**
   * The collisions of the step that reaches {@code to} at {@code time}.
   *
   * @param parks whether the agent then stays, and so meets all who come later
   */
  int collisions(int from, int to, int time, boolean parks) {
    int count = 0;
    for (int visit = lastVisit[to]; visit != NONE; visit = visits[visit + EARLIER]) {
      boolean meets = time <= visits[visit + UNTIL] && (parks || visits[visit] <= time);
      boolean swaps = visits[visit] == time - 1 && visits[visit + ONWARD] == from && from != to;
      if (meets || swaps) {
        count++;
      }
    }
    return count;
  }
}
