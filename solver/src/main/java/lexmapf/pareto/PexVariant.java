package lexmapf.pareto;

import java.util.List;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * BB-MO-CBS-pex: paths and joint entries merge within one fixed eps. A sum of pairs that each cover
 * their apex covers the summed apex, so eps is not divided among the agents.
 */
record PexVariant(Factor initialFactor, boolean conflictMerging) implements Variant {

  @Override
  public LowLevel lowLevel(AgentSpace space, Deadline deadline, Findings findings) {
    return new ApexSearch(space, conflictMerging, deadline, findings);
  }

  @Override
  public List<Pair<JointPath>> thin(
      Combinations combinations, boolean replanned, Deadline deadline) {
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
