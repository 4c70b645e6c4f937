package lexmapf.pareto.variant;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.apex.GreedyMerging;
import lexmapf.pareto.lowlevel.ApexSearch;
import lexmapf.pareto.lowlevel.KLowLevel;
import lexmapf.pareto.lowlevel.LowLevel;
import lexmapf.pareto.lowlevel.NamoaDr;
import lexmapf.pareto.lowlevel.TimeExpandedGraph;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * BB-MO-CBS-k: every set of paths, joint entries or solutions shrinks to k. The survivors keep the
 * apexes that they absorb, so the largest gap of a solution over its apex is a valid eps.
 */
public record KVariant(int k, boolean conflictMerging) implements Variant {

  @Override
  public LowLevel lowLevel(TimeExpandedGraph space, Deadline deadline, Findings findings) {
    return new KLowLevel(
        new NamoaDr(space, conflictMerging, deadline, findings),
        new ApexSearch(space, conflictMerging, deadline, findings));
  }

  @Override
  public <T> List<ApexPathPair<T>> limit(List<ApexPathPair<T>> pairs, Deadline deadline) {
    return GreedyMerging.shrink(pairs, k, deadline);
  }

  /** Beaten entries take part in shrinking, and so in how fast eps rises once it has begun to. */
  @Override
  public boolean skipsBeatenEntries(ApproximationFactor current) {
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
