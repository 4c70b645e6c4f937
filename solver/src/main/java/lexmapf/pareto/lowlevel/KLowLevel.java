package lexmapf.pareto.lowlevel;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;

/**
 * The low level of BB-MO-CBS-k. At eps = 0, A*pex finds a path with the fewest conflicts for each
 * Pareto-optimal cost, and also dearer paths with fewer conflicts. Merging to k and the joint list
 * drop all of the dearer ones, so NAMOA*-dr finds what is left of the result with far less search.
 */
public record KLowLevel(NamoaDr exact, ApexSearch approximate) implements LowLevel {

  @Override
  public List<ApexPathPair<Path>> plan(
      int agent, Constraints constraints, List<Path> others, ApproximationFactor factor) {
    return (factor.isOne() ? exact : approximate).plan(agent, constraints, others, factor);
  }

  @Override
  public boolean isRepeatable() {
    return false;
  }
}
