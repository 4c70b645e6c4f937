package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.pareto.lowlevel.LowLevel;
import lexmapf.pareto.lowlevel.TimeExpandedGraph;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Path;
import lexmapf.search.Constraint;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/** Runs the low level, and gives its result as the parts that get a node each: none if no path. */
final class Replanner {
  private final Variant variant;
  private final LowLevel lowLevel;
  private final Solutions solutions;
  private final Deadline deadline;
  private final Findings.Counter searches;

  Replanner(
      Variant variant,
      TimeExpandedGraph space,
      Solutions solutions,
      Deadline deadline,
      Findings findings) {
    this.variant = variant;
    this.solutions = solutions;
    this.deadline = deadline;
    searches = findings.counter("low_level_searches");
    lowLevel = variant.lowLevel(space, deadline, findings);
  }

  List<AgentPaths> unconstrained(int agent) {
    return plan(agent, Constraints.NONE, List.of());
  }

  /** Plans an agent again with one more constraint, while all were taking {@code paths}. */
  List<AgentPaths> constrained(AgentPaths part, Constraint constraint, List<Path> paths) {
    boolean reusable = lowLevel.isRepeatable();
    List<AgentPaths> branches = reusable ? part.replans().get(constraint) : null;
    if (branches == null) {
      List<Path> others = new ArrayList<>(paths);
      others.remove(part.agent());
      branches = plan(part.agent(), part.constraints().with(constraint), others);
      if (reusable) {
        part.replans().put(constraint, branches);
      }
    }
    return branches;
  }

  private List<AgentPaths> plan(int agent, Constraints constraints, List<Path> others) {
    searches.increment();
    List<ApexPathPair<Path>> pairs = lowLevel.plan(agent, constraints, others, solutions.factor());
    if (pairs.isEmpty()) {
      return List.of();
    }
    pairs = variant.limit(pairs, deadline);
    Collections.sort(pairs);
    return variant.branches(new AgentPaths(agent, constraints, pairs, new HashMap<>()));
  }
}
