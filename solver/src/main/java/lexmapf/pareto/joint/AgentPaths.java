package lexmapf.pareto.joint;

import java.util.List;
import java.util.Map;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.problem.Path;
import lexmapf.search.Constraint;
import lexmapf.search.Constraints;

/**
 * One agent's part of a node: its constraints, and the paths that it may choose from.
 *
 * @param replans what one more constraint has led to, kept for the other nodes that share this part
 */
public record AgentPaths(
    int agent,
    Constraints constraints,
    List<ApexPathPair<Path>> pairs,
    Map<Constraint, List<AgentPaths>> replans) {

  /** The same part with a single choice. */
  public AgentPaths only(ApexPathPair<Path> pair) {
    return new AgentPaths(agent, constraints, List.of(pair), replans);
  }
}
