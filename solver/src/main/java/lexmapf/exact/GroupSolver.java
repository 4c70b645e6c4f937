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

  /** Below this much work in all, and this many agents in a group, no fallback plan is needed. */
  private static final int EASY_WORK = 20_000;

  private static final int EASY_GROUP = 3;

  private final TreeSettings settings;
  private final PrioritizedPlanner fallback;
  private final boolean jointly;
  private final boolean warm;
  private final Findings findings;

  GroupSolver(TreeSettings settings, PrioritizedPlanner fallback, boolean jointly, boolean warm) {
    this.settings = settings;
    this.fallback = fallback;
    this.jointly = jointly;
    this.warm = warm;
    findings = settings.context().findings();
  }

  /** The solved group, or null if it has no plan. The other agents cost at least {@code others}. */
  @Nullable Group solve(Group group, Cost others) {
    SearchContext context = settings.context();
    BranchAndPrice tree =
        new BranchAndPrice(settings, group.members(), group.warmStart(), group.cost());
    Plan seed = group.members().size() > EASY_GROUP ? fallback.plan() : null;
    if (warm && seed != null) {
      List<Path> paths = new ArrayList<>();
      for (SearchAgent agent : group.members()) {
        paths.add(seed.paths().get(agent.index()));
      }
      tree.startFrom(paths);
    }
    boolean small = jointly && JointSearch.suits(context, group.members().size());
    JointSearch joint = null;
    long start = work() + HEAD_START;
    while (!tree.isDone()) {
      findings.lowerBound(others.plus(tree.bound()));
      if (work() > EASY_WORK) {
        fallback.plan();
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
    if (plan != null && group.members().size() == fallback.agents()) {
      Path[] paths = new Path[fallback.agents()];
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
