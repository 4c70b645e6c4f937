package lexmapf.exact.tree;

import java.util.HashMap;
import java.util.Map;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.pricing.Tube;
import lexmapf.singleagent.SearchAgent;

/**
 * The tubes to which pricing keeps in a node and below it.
 *
 * <p>A path whose price is some amount above its agent's least raises the {@link LagrangianBound}
 * of any plan that takes it by that amount. So a plan that is no worse than the incumbent takes
 * only paths within the gap between the two. Once that gap is closed in the first objectives, these
 * paths are few, and the later objectives are settled among them.
 */
final class ReducedCostFixing {
  /** In force while one of those nodes is searched. */
  final Penalty ban = new Penalty();

  private final Map<SearchAgent, Tube> tubes = new HashMap<>();

  void confine(SearchAgent agent, Tube tube) {
    tubes.put(agent, tube);
  }

  void layBan(SearchAgent agent, PenaltyTable penalties) {
    Tube tube = tubes.get(agent);
    if (tube != null) {
      penalties.requireWithin(tube, ban);
    }
  }
}
