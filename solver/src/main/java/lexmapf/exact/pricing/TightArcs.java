package lexmapf.exact.pricing;

import lexmapf.problem.Graph;
import lexmapf.singleagent.LazyCostToGo;

/**
 * For one agent, in how many objectives each arc is <em>tight</em>: from the first on, the agent's
 * cost-to-go falls by the arc's whole cost. A path costs the agent's optimum in the first k
 * objectives exactly if all its arcs are tight in those.
 */
final class TightArcs {
  /** The most objectives that it can be asked about. */
  static final int MOST = Byte.MAX_VALUE - 1;

  private final Graph arcs;
  private final LazyCostToGo toGo;

  /** One more than the count, or 0 while it is unknown. */
  private final byte[] known;

  TightArcs(Graph arcs, LazyCostToGo toGo) {
    this.arcs = arcs;
    this.toGo = toGo;
    known = new byte[arcs.edgeCount()];
  }

  /** The arc leaves {@code state}, and its target reaches the goal. */
  boolean isTight(int state, int arc, int objectives) {
    if (known[arc] == 0) {
      int k = 0;
      while (k < Math.min(MOST, arcs.objectives()) && toGo.detour(state, arc, k) == 0) {
        k++;
      }
      known[arc] = (byte) (k + 1);
    }
    return known[arc] > objectives;
  }
}
