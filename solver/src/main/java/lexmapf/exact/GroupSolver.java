package lexmapf.exact;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.joint.JointSearch;
import lexmapf.exact.tree.BranchAndPrice;
import lexmapf.exact.tree.TreeSettings;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds one group's optimum. Branch-and-price does most of the work. On a small group a joint
 * search takes turns with it, and whichever ends first answers. Turns are measured in work, not in
 * time, so the same input gives the same plan.
 */
final class GroupSolver {
  /** What a round of pricing and a pivot cost, counted in path expansions. */
  private static final int ROUND_WORK = 300;

  private static final int PIVOT_WORK = 30;
  private static final int HEAD_START = 3000;

  private final TreeSettings settings;
  private final boolean jointly;
  private final boolean warm;
  private final Findings findings;

  GroupSolver(TreeSettings settings, boolean jointly, boolean warm) {
    this.settings = settings;
    this.jointly = jointly;
    this.warm = warm;
    findings = settings.context().findings();
  }

  /** The solved group, or null if it has no plan. The other agents cost at least {@code others}. */
  @Nullable Group solve(Group group, Cost others) {
    SearchContext context = settings.context();
    BranchAndPrice tree =
        new BranchAndPrice(settings, group.members(), group.warmStart(), group.cost());
    Plan seed = null;
    boolean small = jointly && JointSearch.suits(context, group.members().size());
    JointSearch joint = null;
    long start = work() + HEAD_START;
    while (!tree.isDone()) {
      findings.lowerBound(others.plus(tree.bound()));
      Plan best = findings.best();
      if (warm && best != null && !best.equals(seed)) {
        seed = best;
        List<Path> paths = new ArrayList<>();
        for (SearchAgent agent : group.members()) {
          paths.add(best.paths().get(agent.index()));
        }
        tree.startFrom(paths);
        continue;
      }
      if (small && work() > start) {
        joint = joint == null ? new JointSearch(context, group.members()) : joint;
        joint.advanceTo(2 * (work() - start));
        if (joint.isDone()) {
          findings.counter("joint_searches").increment();
          return group.solvedBy(joint.plan(), tree.warmStart());
        }
      }
      tree.step();
      report(group, tree.best());
    }
    return group.solvedBy(tree.best(), tree.warmStart());
  }

  /** Hands on a better plan for all agents, in case time runs out before it is proven. */
  private void report(Group group, @Nullable Plan plan) {
    if (plan != null && group.members().size() == settings.context().agents().size()) {
      Path[] paths = new Path[group.members().size()];
      group.place(plan.paths(), paths);
      findings.improve(new Plan(List.of(paths), plan.cost()));
    }
  }

  private long work() {
    return findings.counter("low_level_expanded").count()
        + ROUND_WORK * findings.counter("pricing_rounds").count()
        + PIVOT_WORK * findings.counter("simplex_pivots").count();
  }
}
