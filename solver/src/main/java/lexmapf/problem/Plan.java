package lexmapf.problem;

import java.util.List;

/** A path for each agent, in the instance's order, and the cost that is claimed for them. */
public record Plan(List<Path> paths, Cost cost) {
  public Plan {
    paths = List.copyOf(paths);
  }
}
