package lexmapf.singleagent;

import java.util.Arrays;
import lexmapf.problem.Path;

/**
 * Who is on each vertex and when, for paths that do not collide. A vertex's <em>stays</em> are
 * numbered in order of time. Safe interval i is the time between stays i - 1 and i.
 */
public final class ReservationTable {
  /** The end of a parked agent's stay. Adding a few steps to it does not overflow. */
  public static final int FOR_EVER = Integer.MAX_VALUE / 2;

  public static final int NOBODY = -1;

  private static final int BEGIN = 0;
  private static final int END = 1;
  private static final int CAME_FROM = 2;
  private static final int AGENT = 3;
  private static final int FIELDS = 4;

  /** Each vertex's stays, followed by one that never begins. Unvisited ones share an array. */
  private final int[][] stays;

  private final int[] unvisited = {FOR_EVER + 1, FOR_EVER + 1, -1, NOBODY};
  private final int[] counts;
  private int horizon;

  public ReservationTable(int vertexCount) {
    stays = new int[vertexCount][];
    Arrays.fill(stays, unvisited);
    counts = new int[vertexCount];
  }

  public void add(int agent, Path path) {
    horizon = Math.max(horizon, path.end());
    for (int time = 0; time <= path.end(); time++) {
      int vertex = path.at(time);
      int begin = time;
      while (time < path.end() && path.at(time + 1) == vertex) {
        time++;
      }
      int at = FIELDS * firstNotOver(vertex, begin);
      counts[vertex]++;
      int used = FIELDS * counts[vertex];
      if (used == stays[vertex].length) {
        stays[vertex] = Arrays.copyOf(stays[vertex], 2 * used + 2 * FIELDS);
      }
      int[] list = stays[vertex];
      System.arraycopy(list, at, list, at + FIELDS, used - at);
      list[at + BEGIN] = begin;
      list[at + END] = time == path.end() ? FOR_EVER : time;
      list[at + CAME_FROM] = begin == 0 ? -1 : path.at(begin - 1);
      list[at + AGENT] = agent;
    }
  }

  public void remove(Path path) {
    for (int time = 0; time <= path.end(); time++) {
      int vertex = path.at(time);
      if (time == 0 || path.at(time - 1) != vertex) {
        int at = FIELDS * firstNotOver(vertex, time);
        int[] list = stays[vertex];
        System.arraycopy(list, at + FIELDS, list, at, FIELDS * counts[vertex]-- - at);
      }
    }
  }

  /** A time after which nobody moves. */
  public int horizon() {
    return horizon;
  }

  public int stayCount(int vertex) {
    return counts[vertex];
  }

  /** The first stay that ends at {@code time} or later, or else the count of stays. */
  public int firstNotOver(int vertex, int time) {
    int[] list = stays[vertex];
    int low = 0;
    for (int span = counts[vertex] + 1; span > 1; ) {
      int half = span >>> 1;
      low += half & ((list[FIELDS * (low + half - 1) + END] - time) >> 31);
      span -= half;
    }
    return low;
  }

  /** When a stay begins. The one past the last begins after {@link #FOR_EVER}. */
  public int begin(int vertex, int stay) {
    return stays[vertex][FIELDS * stay + BEGIN];
  }

  public int end(int vertex, int stay) {
    return stays[vertex][FIELDS * stay + END];
  }

  public int cameFrom(int vertex, int stay) {
    return stays[vertex][FIELDS * stay + CAME_FROM];
  }

  public int agent(int vertex, int stay) {
    return stays[vertex][FIELDS * stay + AGENT];
  }

  /** The time from which nobody is on the vertex any more. */
  public int freeFrom(int vertex) {
    return counts[vertex] == 0 ? 0 : end(vertex, counts[vertex] - 1) + 1;
  }

  /** Who is on the vertex at that time, or {@link #NOBODY}. */
  public int occupant(int vertex, int time) {
    int stay = firstNotOver(vertex, time);
    return begin(vertex, stay) <= time ? agent(vertex, stay) : NOBODY;
  }

  /** Who would swap with a move that reaches {@code to} at {@code time}, or {@link #NOBODY}. */
  public int oncoming(int from, int to, int time) {
    int stay = firstNotOver(from, time);
    return begin(from, stay) == time && cameFrom(from, stay) == to ? agent(from, stay) : NOBODY;
  }
}
