package lexmapf.pareto.lowlevel;

import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.apex.MergedPairs;
import lexmapf.pareto.dominance.TruncatedFronts;
import lexmapf.problem.Path;

/**
 * The solutions of one A*pex search. Each covers its own apex, whose first component no later label
 * is below, so that component is skipped here too. A bound is an f followed by conflicts.
 */
final class ApexSolutions {
  private final int objectives;

  /** In set c, the least vector that each solution with at most c conflicts covers. */
  private final TruncatedFronts reached;

  private final long[] reach;
  private int mostConflicts;
  private ApproximationFactor factor = ApproximationFactor.ONE;
  private MergedPairs<Path> merged;

  ApexSolutions(int objectives) {
    this.objectives = objectives;
    reached = TruncatedFronts.ofWidth(objectives - 1);
    reach = new long[objectives];
    merged = new MergedPairs<>(objectives, factor);
  }

  void restart(ApproximationFactor coverWithin) {
    factor = coverWithin;
    merged = new MergedPairs<>(objectives, factor);
    mostConflicts = 0;
    reached.clear();
  }

  List<ApexPathPair<Path>> pairs() {
    return merged.pairs();
  }

  /** Whether a solution with no more conflicts covers a label's f. That solution absorbs it. */
  boolean absorb(long[] bound) {
    if (!reached.dominates((int) Math.min(bound[objectives], mostConflicts), bound)) {
      return false;
    }
    if (!factor.isOne()) {
      merged.absorb(bound, bound[objectives]);
    }
    return true;
  }

  void add(Path path, long[] cost, long[] bound) {
    int conflicts = (int) bound[objectives];
    int before = merged.pairs().size();
    int at =
        merged.add(
            new ApexPathPair<>(path, cost.clone(), Arrays.copyOf(bound, objectives), conflicts));
    if (at == before && conflicts <= mostConflicts) {
      include(merged.get(at));
    } else {
      mostConflicts = Math.max(mostConflicts, conflicts);
      reached.clear();
      for (ApexPathPair<Path> solution : merged.pairs()) {
        include(solution);
      }
    }
  }

  private void include(ApexPathPair<Path> solution) {
    factor.reach(solution.cost, reach);
    for (int set = solution.conflicts;
        set <= mostConflicts && !reached.dominates(set, reach);
        set++) {
      reached.add(set, reach);
    }
  }
}
