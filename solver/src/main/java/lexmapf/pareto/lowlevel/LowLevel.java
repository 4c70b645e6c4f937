package lexmapf.pareto.lowlevel;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;

/** Plans one agent under its constraints. */
public interface LowLevel {

  /**
   * Pairs such that every path that obeys the constraints costs no less than the apex of one.
   *
   * @param others the paths that the other agents are taking, if that is known
   * @param factor how closely each pair's cost must cover its apex
   */
  List<ApexPathPair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, ApproximationFactor factor);

  /** Whether the result depends only on the agent and its constraints, and so may be reused. */
  boolean isRepeatable();
}
