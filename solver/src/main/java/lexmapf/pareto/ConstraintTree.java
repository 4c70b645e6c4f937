package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.pareto.lowlevel.TimeExpandedGraph;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.Conflict;
import lexmapf.search.ConflictDetector;
import lexmapf.search.Constraint;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import org.jspecify.annotations.Nullable;

/**
 * One run of the high level that all Pareto algorithms share.
 *
 * <p>Every valid plan costs no less than the apex of a solution, of an entry of an open node whose
 * constraints it obeys, or of a root yet to be made. So once no node is left, the solutions cover
 * the whole Pareto front.
 */
final class ConstraintTree {
  private final int agents;
  private final int objectives;
  private final Deadline deadline;
  private final Findings.Counter expanded;
  private final Findings.Counter generated;
  private final Solutions solutions;
  private final Replanner replanner;
  private final JointLists jointLists;
  private final ConflictDetector detector;
  private final @Nullable EagerUpdate eagerUpdate;
  private final PriorityQueue<ConstraintTreeNode> open = new PriorityQueue<>();

  ConstraintTree(
      Variant variant, boolean eager, Instance instance, Deadline deadline, Findings findings) {
    this.deadline = deadline;
    agents = instance.agents().size();
    objectives = instance.objectives().size();
    expanded = findings.counter("high_level_expanded");
    generated = findings.counter("high_level_generated");
    solutions = new Solutions(variant, deadline, findings);
    replanner =
        new Replanner(
            variant, new TimeExpandedGraph(instance, deadline), solutions, deadline, findings);
    jointLists = new JointLists(variant, objectives, solutions, JointLists.MOST_CACHED, deadline);
    detector = new ConflictDetector(instance.graph().vertexCount());
    eagerUpdate = eager ? new EagerUpdate(variant, solutions, detector, agents, deadline) : null;
  }

  Solutions search() {
    List<List<AgentPaths>> branches = new ArrayList<>();
    for (int agent = 0; agent < agents; agent++) {
      branches.add(replanner.unconstrained(agent));
      if (branches.get(agent).isEmpty()) {
        return solutions;
      }
    }
    Roots roots = new Roots(branches, objectives, solutions, deadline);
    for (AgentPaths[] root = roots.next(); root != null; root = roots.next()) {
      insert(root, false);
      while (!open.isEmpty()) {
        deadline.check();
        try {
          visit(open.remove());
        } finally {
          solutions.publish();
        }
      }
    }
    solutions.finish();
    return solutions;
  }

  private void visit(ConstraintTreeNode node) {
    // The first root leads to the lexicographic optimum, so later ones cannot undercut this bound.
    solutions.reportBound(node.head().apex);
    boolean headChanged = eagerUpdate != null && node.screen(eagerUpdate);
    headChanged |= removeCoveredHeads(node);
    if (!headChanged) {
      Path[] selected = new Path[agents];
      node.head().representative.writeTo(selected);
      List<Path> paths = Arrays.asList(selected);
      Conflict conflict = detector.first(paths);
      if (conflict != null) {
        expanded.increment();
        constrain(node, conflict.first(), conflict.onFirst(), paths);
        constrain(node, conflict.second(), conflict.onSecond(), paths);
        return;
      }
      solutions.record(node.head(), paths);
      node.removeHead();
    }
    if (!node.isEmpty()) {
      open.add(node);
    }
  }

  private void constrain(
      ConstraintTreeNode parent, int agent, Constraint constraint, List<Path> paths) {
    for (AgentPaths branch : replanner.constrained(parent.part(agent), constraint, paths)) {
      insert(parent.partsWith(branch), true);
    }
  }

  private void insert(AgentPaths[] parts, boolean replanned) {
    generated.increment();
    ConstraintTreeNode node =
        new ConstraintTreeNode(parts, jointLists.build(parts, replanned), generated.count());
    if (eagerUpdate == null) {
      removeCoveredHeads(node);
    }
    if (!node.isEmpty()) {
      open.add(node);
    }
  }

  /** An entry matters only once it is the head, so covered ones behind the head can wait. */
  private boolean removeCoveredHeads(ConstraintTreeNode node) {
    boolean removed = false;
    while (!node.isEmpty() && solutions.absorbIfCovered(node.head().apex)) {
      deadline.tick();
      node.removeHead();
      removed = true;
    }
    return removed;
  }
}
