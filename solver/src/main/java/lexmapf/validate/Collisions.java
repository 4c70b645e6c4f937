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
    Map<Integer, Integer> before = Map.of();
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
        Integer left = before.get(vertex);
        if (left != null
            && left != agent
            && paths.get(left).at(time) == paths.get(agent).at(time - 1)) {
          return Optional.of(
              "agents "
                  + agent
                  + " and "
                  + left
                  + " swap between "
                  + places.describe(paths.get(left).at(time))
                  + " and "
                  + places.describe(vertex)
                  + " at time "
                  + time);
        }
      }
      before = now;
    }
    return Optional.empty();
  }
}
