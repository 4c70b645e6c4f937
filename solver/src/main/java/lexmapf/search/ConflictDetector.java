package lexmapf.search;

import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/** Finds collisions between paths, parked agents included. One detector serves one search. */
public final class ConflictDetector {
  /** For each vertex, the sweep step at which it was last occupied, and by whom. */
  private final int[] occupiedAt;

  private final int[] occupant;
  private int step;

  public ConflictDetector(int vertexCount) {
    occupiedAt = new int[vertexCount];
    occupant = new int[vertexCount];
  }

  /** The earliest vertex or edge conflict, or null if the paths make a valid plan. */
  public @Nullable Conflict first(List<Path> paths) {
    int end = Path.lastEnd(paths);
    for (int time = 1; time <= end; time++) {
      if (++step == Integer.MAX_VALUE) {
        Arrays.fill(occupiedAt, 0);
        step = 1;
      }
      for (int agent = 0; agent < paths.size(); agent++) {
        int from = paths.get(agent).at(time - 1);
        int to = paths.get(agent).at(time);
        if (occupiedAt[to] == step) {
          Constraint ban = new Constraint.Vertex(to, time);
          return new Conflict(occupant[to], ban, agent, ban);
        }
        if (occupiedAt[from] == step && paths.get(occupant[from]).at(time - 1) == to) {
          return new Conflict(
              occupant[from],
              new Constraint.Edge(to, from, time),
              agent,
              new Constraint.Edge(from, to, time));
        }
        occupiedAt[to] = step;
        occupant[to] = agent;
      }
    }
    return null;
  }
}
