package lexmapf.pareto;

import java.util.List;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;

/** Plans one agent under its constraints. */
interface LowLevel {

  /**
   * Pairs such that every path that obeys the constraints costs no less than the apex of one.
   *
   * @param others the paths that the other agents are taking, if that is known
   * @param factor how closely each pair's cost must cover its apex
   */
  List<Pair<Path>> plan(int agent, Constraints constraints, List<Path> others, Factor factor);

  /** Whether the result depends only on the agent and its constraints, and so may be reused. */
  boolean isRepeatable();
}
