package lexmapf.exact;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Solves groups apart and merges those whose plans collide (Standley, 2010). The groups' optima sum
 * to a lower bound, so once they do not collide they are optimal together.
 */
final class IndependenceDetection {
  /**
   * A group larger than this that holds over a third of the agents takes in the rest at once, since
   * it would meet them one by one and be solved again each time.
   */
  private static final int SMALL_GROUP = 8;

  private final SearchContext context;
  private final boolean apart;
  private final List<Group> groups;
  private final int agents;

  /**
   * Starts from one solved group for each agent. Unless {@code apart}, any collision merges all.
   */
  IndependenceDetection(SearchContext context, List<Group> singles, boolean apart) {
    this.context = context;
    this.apart = apart;
    groups = new ArrayList<>(singles);
    agents = singles.size();
  }

  /** Merges the groups that collide. False if none do. */
  boolean mergeColliding() {
    List<WeightedPath> columns = new ArrayList<>();
    for (Group group : groups) {
      for (int i = 0; i < group.paths().size(); i++) {
        Path path = group.paths().get(i);
        columns.add(new WeightedPath(group.members().get(i), context.route(path), 1));
      }
    }
    List<FractionalPlan.Encounter> encounters =
        new FractionalPlan(columns, new int[context.vertexCount()], context.deadline())
            .encounters();
    int largest = 0;
    for (FractionalPlan.Encounter encounter : encounters) {
      largest = Math.max(largest, merge(indexOf(encounter.first()), indexOf(encounter.second())));
    }
    if (largest > 0 && (!apart || (largest > SMALL_GROUP && 3 * largest > agents))) {
      while (groups.size() > 1) {
        merge(0, 1);
      }
    }
    return largest > 0;
  }

  /** Solves the merged groups. It ends the search if one has no plan. */
  void solveMerged(GroupSolver solver) {
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      if (group.paths().isEmpty()) {
        Group solved = solver.solve(group, bound().minus(group.cost()));
        if (solved == null) {
          throw context.findings().unsolvable(group.indices());
        }
        groups.set(i, solved);
      }
    }
  }

  Cost bound() {
    Cost sum = Cost.zero(context.objectives());
    for (Group group : groups) {
      sum = sum.plus(group.cost());
    }
    return sum;
  }

  /** All groups' plans as one. */
  Plan plan() {
    Path[] paths = new Path[agents];
    for (Group group : groups) {
      group.place(group.paths(), paths);
    }
    return new Plan(List.of(paths), bound());
  }

  private int merge(int one, int other) {
    int kept = Math.min(one, other);
    if (one != other) {
      Group absorbed = groups.remove(Math.max(one, other));
      groups.set(kept, groups.get(kept).with(absorbed));
    }
    return groups.get(kept).members().size();
  }

  private int indexOf(SearchAgent agent) {
    int i = 0;
    while (!groups.get(i).members().contains(agent)) {
      i++;
    }
    return i;
  }
}
