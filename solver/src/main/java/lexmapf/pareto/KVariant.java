package lexmapf.pareto;

import java.util.List;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * BB-MO-CBS-k: every set of paths, joint entries or solutions shrinks to k. The survivors keep the
 * apexes that they absorb, so the largest gap of a solution over its apex is a valid eps.
 */
record KVariant(int k, boolean conflictMerging) implements Variant {

  @Override
  public LowLevel lowLevel(AgentSpace space, Deadline deadline, Findings findings) {
    return new KLowLevel(
        new NamoaDr(space, conflictMerging, deadline, findings),
        new ApexSearch(space, conflictMerging, deadline, findings));
  }

  @Override
  public <T> List<Pair<T>> limit(List<Pair<T>> pairs, Deadline deadline) {
    return Shrinking.shrink(pairs, k, deadline);
  }

  /** Beaten entries take part in shrinking, and so in how fast eps rises once it has begun to. */
  @Override
  public boolean skipsBeatenEntries(Factor current) {
    return current.isOne();
  }

  @Override
  public boolean raisesFactor() {
    return true;
  }

  @Override
  public boolean evictsCoveredApexes() {
    return true;
  }
}
