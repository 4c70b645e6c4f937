package lexmapf.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexmapf.problem.Path;
import lexmapf.problem.Places;

/**
 * Two agents that share a vertex, or swap across an edge.
 *
 * @param from where {@code agent} comes from in a swap, and otherwise the same as {@code to}
 * @param to where {@code agent} is at {@code time}
 */
public record Collision(int agent, int other, int time, int from, int to) {

  /** The earliest, with agents staying where their paths end. A negative entry meets nobody. */
  public static Optional<Collision> first(List<Path> paths) {
    int end = paths.stream().mapToInt(Path::end).max().orElse(0);
    for (int time = 0; time <= end; time++) {
      Map<Integer, Integer> now = new HashMap<>();
      for (int agent = 0; agent < paths.size(); agent++) {
        int vertex = paths.get(agent).at(time);
        Integer earlier = vertex < 0 ? null : now.put(vertex, agent);
        if (earlier != null) {
          return Optional.of(new Collision(earlier, agent, time, vertex, vertex));
        }
      }
      for (int agent = 0; agent < paths.size() && time > 0; agent++) {
        int from = paths.get(agent).at(time - 1);
        int to = paths.get(agent).at(time);
        Integer other = now.get(from);
        if (from != to && to >= 0 && other != null && paths.get(other).at(time - 1) == to) {
          return Optional.of(new Collision(agent, other, time, from, to));
        }
      }
    }
    return Optional.empty();
  }

  public String describe(Places places) {
    String what =
        from == to
            ? " are both at " + places.describe(to)
            : " swap between " + places.describe(from) + " and " + places.describe(to);
    return "agents " + agent + " and " + other + what + " at time " + time;
  }
}
