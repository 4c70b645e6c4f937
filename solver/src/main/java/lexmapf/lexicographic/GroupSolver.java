package lexmapf.lexicographic;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.joint.JointSearch;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.lexicographic.tree.BranchAndPrice;
import lexmapf.lexicographic.tree.Toolkit;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Findings;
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

  private final Toolkit toolkit;
  private final PrioritizedPlanner fallback;
  private final boolean jointly;
  private final boolean warm;
  private final Findings findings;

  GroupSolver(Toolkit toolkit, PrioritizedPlanner fallback, boolean jointly, boolean warm) {
    this.toolkit = toolkit;
    this.fallback = fallback;
    this.jointly = jointly;
    this.warm = warm;
    findings = toolkit.terrain().findings();
  }

  /** The solved group, or null if it has no plan. The other agents cost at least {@code others}. */
  @Nullable Group solve(Group group, Cost others) {
    Terrain terrain = toolkit.terrain();
    BranchAndPrice tree =
        new BranchAndPrice(toolkit, group.members(), group.lessons(), group.cost());
    Plan seed = group.members().size() > EASY_GROUP ? fallback.plan() : null;
    if (warm && seed != null) {
      List<Path> paths = new ArrayList<>();
      for (Traveller traveller : group.members()) {
        paths.add(seed.paths().get(traveller.index()));
      }
      tree.startFrom(paths);
    }
    boolean small = jointly && JointSearch.suits(terrain, group.members().size());
    JointSearch joint = null;
    long start = work() + HEAD_START;
    while (!tree.isDone()) {
      findings.lowerBound(others.plus(tree.bound()));
      if (work() > EASY_WORK) {
        fallback.plan();
      }
      if (small && work() > start) {
        joint = joint == null ? new JointSearch(terrain, group.members()) : joint;
        joint.advanceTo(2 * (work() - start));
        if (joint.isDone()) {
          findings.counter("joint_searches").increment();
          return group.solvedBy(joint.plan(), tree.lessons());
        }
      }
      tree.step();
      report(group, tree.best());
    }
    return group.solvedBy(tree.best(), tree.lessons());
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
