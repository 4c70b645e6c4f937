package lexmapf.pareto;

import java.util.List;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;

/**
 * The low level of BB-MO-CBS-k. At eps = 0, A*pex finds a path with the fewest conflicts for each
 * Pareto-optimal cost, and also dearer paths with fewer conflicts. Shrinking and the joint list
 * drop all of the dearer ones, so NAMOA*-dr finds what is left of the result with far less search.
 */
record KLowLevel(NamoaDr exact, ApexSearch approximate) implements LowLevel {

  @Override
  public List<Pair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, Factor factor) {
    return (factor.isOne() ? exact : approximate).plan(agent, constraints, others, factor);
  }

  @Override
  public boolean isRepeatable() {
    return false;
  }
}
