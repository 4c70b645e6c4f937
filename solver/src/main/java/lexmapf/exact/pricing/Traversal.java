package lexmapf.exact.pricing;

import lexmapf.problem.Path;

/**
 * Going through a corridor from its entry to its exit, without coming back to the entry.
 *
 * @param inside the vertex after the entry. From it to the exit the corridor has no side doors.
 * @param entersBy the latest time of the last moment on the entry
 * @param exitsFrom the earliest time of reaching the exit
 */
public record Traversal(int entry, int inside, int exit, int entersBy, int exitsFrom) {
  public boolean isMadeBy(Path path) {
    return exitTime(path) >= 0;
  }

  /** When the path first completes it, or -1. */
  public int exitTime(Path path) {
    boolean within = false;
    for (int time = 1; time <= path.end() && (within || time <= entersBy + 1); time++) {
      int vertex = path.at(time);
      if (vertex == exit && within && time >= exitsFrom) {
        return time;
      } else if (vertex == entry || vertex == exit) {
        within = false;
      } else if (vertex == inside && path.at(time - 1) == entry) {
        within = true;
      }
    }
    return -1;
  }
}
