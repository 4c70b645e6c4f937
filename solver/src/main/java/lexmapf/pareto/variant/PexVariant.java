package lexmapf.pareto.variant;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.apex.MergedPairs;
import lexmapf.pareto.joint.JointPath;
import lexmapf.pareto.joint.MinkowskiSum;
import lexmapf.pareto.lowlevel.ApexSearch;
import lexmapf.pareto.lowlevel.LowLevel;
import lexmapf.pareto.lowlevel.TimeExpandedGraph;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * BB-MO-CBS-pex: paths and joint entries merge within one fixed eps. A sum of pairs that each cover
 * their apex covers the summed apex, so eps is not divided among the agents.
 */
public record PexVariant(ApproximationFactor initialFactor, boolean conflictMerging)
    implements Variant {

  @Override
  public LowLevel lowLevel(TimeExpandedGraph space, Deadline deadline, Findings findings) {
    return new ApexSearch(space, conflictMerging, deadline, findings);
  }

  @Override
  public List<ApexPathPair<JointPath>> thin(
      MinkowskiSum combinations, boolean replanned, Deadline deadline) {
    // A dominated combination may have fewer conflicts, so the round that knows them drops none.
    boolean drops = !(conflictMerging && replanned);
    MergedPairs<JointPath> kept = new MergedPairs<>(combinations.objectives, initialFactor);
    while (combinations.next()) {
      int at = kept.add(combinations.current());
      if (drops) {
        combinations.keep(kept.get(at).apex);
      }
    }
    return kept.pairs();
  }

  @Override
  public boolean storesCoveredPlans() {
    return true;
  }
}
