package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Path;

/**
 * Going through a corridor from its entry to its exit, without coming back to the entry or leaving
 * by a side door.
 *
 * @param entersBy the latest time of the last moment on the entry
 * @param exitsFrom the earliest time of reaching the exit
 */
public record Traversal(Way way, int entersBy, int exitsFrom) {
  /** A corridor in one direction. */
  public static final class Way {
    final int entry;
    final int inside;
    final int exit;
    final int[] doors;

    /**
     * @param inside the vertex after the entry
     * @param doors in ascending order, the vertices beside the corridor: each step from between its
     *     ends goes along it or to one of these. The array is not to be modified.
     */
    public Way(int entry, int inside, int exit, int[] doors) {
      this.entry = entry;
      this.inside = inside;
      this.exit = exit;
      this.doors = doors;
    }

    public int entry() {
      return entry;
    }

    public int exit() {
      return exit;
    }
  }

  public boolean isMadeBy(Path path) {
    return exitTime(path) >= 0;
  }

  /** When the path first completes it, or -1. */
  public int exitTime(Path path) {
    boolean within = false;
    for (int time = 1; time <= path.end() && (within || time <= entersBy + 1); time++) {
      int vertex = path.at(time);
      if (!within) {
        within = vertex == way.inside && path.at(time - 1) == way.entry;
      } else if (vertex == way.exit && time >= exitsFrom) {
        return time;
      } else {
        within =
            vertex != way.entry && vertex != way.exit && Arrays.binarySearch(way.doors, vertex) < 0;
      }
    }
    return -1;
  }
}
