package lexmapf.exact.cuts;

import java.util.List;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/** A set of paths of which a collision-free plan takes at most one. */
public interface Cut {
  /** The agents whose paths it can cover, or none if it treats all alike. */
  List<SearchAgent> agents();

  /** For a cut on two agents, the number that stands for the pair. */
  default long pair() {
    return FractionalPlan.pairKey(agents().get(0), agents().get(1));
  }

  /** Here and below, the agent is one that it can cover. */
  boolean covers(SearchAgent agent, Route route);

  /** Lays {@code penalty} so that exactly the agent's covered paths pay it, once. */
  void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty);

  /** A question about the agent whose answers take its covered paths or leave them, if any. */
  default @Nullable Decision decisionOn(SearchAgent agent) {
    return null;
  }
}
