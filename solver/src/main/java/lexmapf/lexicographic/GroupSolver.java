package lexmapf.lexicographic;

import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.tree.BranchAndPrice;
import lexmapf.lexicographic.tree.Toolkit;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import lexmapf.search.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Finds one group's optimum. Branch-and-price does most of the work. On a small group a joint
 * search takes turns with it, and whichever ends first answers. Turns are measured in work, not in
 * time, so the same input gives the same plan.
 */
final class GroupSolver {
  /** What a round of pricing costs besides its expansions, counted in expansions. */
  private static final int ROUND_WORK = 300;

  private static final int HEAD_START = 3000;

  private final Toolkit toolkit;
  private final boolean jointly;
  private final Findings.Counter expansions;
  private final Findings.Counter rounds;

  GroupSolver(Toolkit toolkit, boolean jointly) {
    this.toolkit = toolkit;
    this.jointly = jointly;
    expansions = toolkit.terrain().findings().counter("low_level_expanded");
    rounds = toolkit.terrain().findings().counter("pricing_rounds");
  }

  /** The solved group, or null if it has no plan. The other agents cost at least {@code others}. */
  @Nullable Group solve(Group group, Cost others) {
    Terrain terrain = toolkit.terrain();
    BranchAndPrice tree =
        new BranchAndPrice(toolkit, group.members(), group.lessons(), group.cost());
    boolean small = jointly && JointSearch.suits(terrain, group.members().size());
    JointSearch joint = null;
    long start = work() + HEAD_START;
    while (!tree.isDone()) {
      terrain.findings().lowerBound(others.plus(tree.bound()));
      if (small && work() > start) {
        joint = joint == null ? new JointSearch(terrain, group.members()) : joint;
        joint.advanceTo(2 * (work() - start));
        if (joint.isDone()) {
          terrain.findings().counter("joint_searches").increment();
          return solved(group, joint.plan(), tree);
        }
      }
      tree.step();
    }
    return solved(group, tree.best(), tree);
  }

  private long work() {
    return expansions.count() + ROUND_WORK * rounds.count();
  }

  private static @Nullable Group solved(Group group, @Nullable Plan plan, BranchAndPrice tree) {
    return plan == null
        ? null
        : new Group(group.members(), plan.paths(), plan.cost(), tree.lessons());
  }
}
