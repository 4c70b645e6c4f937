package lexmapf.exact;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.joint.JointSearch;
import lexmapf.exact.tree.BranchAndPrice;
import lexmapf.exact.tree.Technique;
import lexmapf.exact.tree.TreeSettings;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds one group's optimum. Branch-and-price does most of the work. On a small group a joint
 * search and a plain constraint tree take turns with it, and whichever ends first answers. Turns
 * are measured in work, not in time, so the same input gives the same plan.
 */
final class GroupSolver {
  /** The tree's work before the joint search starts. */
  private static final int HEAD_START = 20_000;

  /** The tree's work for each joint successor, if the joint search is sure to end and if not. */
  private static final int WORK_PER_SUCCESSOR = 4;

  private static final int WORK_PER_DOUBTFUL_SUCCESSOR = 32;

  private final TreeSettings settings;
  private final SearchContext context;
  private final Deadline deadline;
  private final Findings findings;

  GroupSolver(TreeSettings settings) {
    this.settings = settings;
    context = settings.context();
    deadline = context.deadline();
    findings = context.findings();
  }

  /** The solved group, or null if it has no plan. The other agents cost at least {@code others}. */
  @Nullable Group solve(Group group, Cost others) {
    List<SearchAgent> members = group.members();
    BranchAndPrice tree = new BranchAndPrice(settings, members, group.warmStart(), group.cost());
    boolean jointly =
        settings.uses(Technique.JOINT_SEARCH) && JointSearch.suits(context, members.size());
    int workPerSuccessor =
        JointSearch.isSmall(context, members.size())
            ? WORK_PER_SUCCESSOR
            : WORK_PER_DOUBTFUL_SUCCESSOR;
    PlainTurns plain =
        settings.uses(Technique.PLAIN_TURNS) && PlainTurns.suits(context, members.size())
            ? new PlainTurns(context, members)
            : null;
    JointSearch joint = null;
    Plan seed = null;
    long treeWork = 0;
    while (true) {
      Plan best = findings.best();
      if (settings.uses(Technique.WARM_START) && best != null && !best.equals(seed)) {
        seed = best;
        tree.startFrom(pathsOf(members, best));
      }
      if (tree.isDone()) {
        return group.solvedBy(tree.best(), tree.warmStart());
      }
      findings.lowerBound(others.plus(tree.bound()));
      if (jointly && treeWork > HEAD_START) {
        joint = joint == null ? new JointSearch(context, members) : joint;
        joint.advanceTo((treeWork - HEAD_START) / workPerSuccessor);
        if (joint.isDone()) {
          findings.counter("joint_searches").increment();
          return group.solvedBy(joint.plan(), tree.warmStart());
        }
      }
      Plan optimum = plain == null ? null : plain.take(treeWork);
      if (optimum != null) {
        findings.counter("plain_searches").increment();
        return group.solvedBy(optimum, tree.warmStart());
      }
      long before = deadline.work();
      tree.step();
      treeWork += deadline.work() - before;
      report(group, tree.best());
    }
  }

  private static List<Path> pathsOf(List<SearchAgent> members, Plan plan) {
    List<Path> paths = new ArrayList<>();
    for (SearchAgent member : members) {
      paths.add(plan.paths().get(member.index()));
    }
    return paths;
  }

  /** Hands on a better plan for all agents, in case time runs out before it is proven. */
  private void report(Group group, @Nullable Plan plan) {
    if (plan != null && group.members().size() == context.agents().size()) {
      Path[] paths = new Path[group.members().size()];
      group.place(plan.paths(), paths);
      findings.improve(new Plan(List.of(paths), plan.cost()));
    }
  }
}
