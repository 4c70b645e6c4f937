package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Path;

/**
 * The solutions of one A*pex search. Each covers its own apex, whose first component no later label
 * is below, so that component is skipped here too.
 */
final class ApexSolutions {
  private final int objectives;

  /** The least vector that each solution covers, followed by its conflicts. */
  private final ShortenedFronts reached;

  private List<Pair<Path>> pairs = new ArrayList<>();
  private final List<long[]> reaches = new ArrayList<>();
  private Factor factor = Factor.ONE;

  ApexSolutions(int objectives, int width) {
    this.objectives = objectives;
    reached = ShortenedFronts.ofWidth(width);
  }

  void restart(Factor coverWithin) {
    factor = coverWithin;
    pairs = new ArrayList<>();
    reaches.clear();
    reached.clear();
  }

  List<Pair<Path>> pairs() {
    return pairs;
  }

  /** Whether a solution with no more conflicts covers a label's f. That solution absorbs it. */
  boolean absorb(long[] bound) {
    if (!reached.dominates(0, bound)) {
      return false;
    }
    if (!factor.isOne()) {
      int i = pairs.size() - 1;
      while (!Vectors.noWorse(reaches.get(i), bound)) {
        i--;
      }
      pairs.set(i, pairs.get(i).absorbing(bound));
    }
    return true;
  }

  void add(Pair<Path> solution) {
    int before = pairs.size();
    int at = Merging.mergeOrAppend(pairs, solution, factor);
    long[] reach = Arrays.copyOf(factor.reach(pairs.get(at).cost), objectives + 1);
    reach[objectives] = pairs.get(at).conflicts;
    if (at == before) {
      reaches.add(reach);
      include(reach);
    } else {
      reaches.set(at, reach);
      reached.clear();
      for (long[] each : reaches) {
        include(each);
      }
    }
  }

  private void include(long[] reach) {
    if (!reached.dominates(0, reach)) {
      reached.add(0, reach);
    }
  }
}
