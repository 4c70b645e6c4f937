package lexmapf.exact.pricing;

import lexmapf.problem.Graph;

/**
 * The first objectives, up to the one by which every step has cost something. That one acts as time
 * does, wherever it stands in the order: a delay always shows in it, if not before. The objectives
 * before it are <em>free</em>, since an agent may be able to wait at no cost in them.
 *
 * @param timeLike the index of the last of them
 */
public record LeadingObjectives(int timeLike) {
  public static LeadingObjectives of(Graph arcs) {
    int last = 0;
    for (int arc = 0; arc < arcs.edgeCount(); arc++) {
      last = Math.max(last, firstPaid(arcs, arcs.costRow(arc)));
    }
    return new LeadingObjectives(Math.min(last, arcs.objectives() - 1));
  }

  /** The first objective in which a row of costs is not 0, or their number if there is none. */
  static int firstPaid(Graph arcs, int row) {
    int k = 0;
    while (k < arcs.objectives() && arcs.rowCost(row, k) == 0) {
      k++;
    }
    return k;
  }

  public int count() {
    return timeLike + 1;
  }
}
