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
      int k = 0;
      while (k + 1 < arcs.objectives() && arcs.cost(arc, k) == 0) {
        k++;
      }
      last = Math.max(last, k);
    }
    return new LeadingObjectives(last);
  }

  public int count() {
    return timeLike + 1;
  }
}
