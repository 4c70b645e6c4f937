package lexmapf.problem;

import java.util.List;

/** A path for each agent, in the instance's order, and the cost that is claimed for them. */
public record Plan(List<Path> paths, Cost cost) {
  public Plan {
    paths = List.copyOf(paths);
  }

  /** Written out, since linking a record's own takes longer than an easy search. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Plan plan && cost.equals(plan.cost) && paths.equals(plan.paths);
  }

  @Override
  public int hashCode() {
    return 31 * paths.hashCode() + cost.hashCode();
  }
}
