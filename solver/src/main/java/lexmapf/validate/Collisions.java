package lexmapf.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexmapf.problem.Path;
import lexmapf.problem.Places;

/** Plays paths step by step, with agents staying where their paths end. */
final class Collisions {
  private Collisions() {}

  /** The earliest time at which two agents share a vertex or swap, in words. */
  static Optional<String> first(Places places, List<Path> paths) {
    int end = paths.stream().mapToInt(Path::end).max().orElse(0);
    for (int time = 0; time <= end; time++) {
      Map<Integer, Integer> now = new HashMap<>();
      for (int agent = 0; agent < paths.size(); agent++) {
        int vertex = paths.get(agent).at(time);
        Integer other = now.put(vertex, agent);
        if (other != null) {
          return Optional.of(
              "agents "
                  + other
                  + " and "
                  + agent
                  + " are both at "
                  + places.describe(vertex)
                  + " at time "
                  + time);
        }
      }
      for (int agent = 0; agent < paths.size() && time > 0; agent++) {
        int from = paths.get(agent).at(time - 1);
        int to = paths.get(agent).at(time);
        Integer other = now.get(from);
        if (from != to && other != null && paths.get(other).at(time - 1) == to) {
          return Optional.of(
              "agents "
                  + agent
                  + " and "
                  + other
                  + " swap between "
                  + places.describe(from)
                  + " and "
                  + places.describe(to)
                  + " at time "
                  + time);
        }
      }
    }
    return Optional.empty();
  }
}
