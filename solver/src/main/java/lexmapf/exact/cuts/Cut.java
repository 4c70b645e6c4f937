package lexmapf.exact.cuts;

import java.util.List;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/** A set of paths of which a collision-free plan takes at most one. */
public interface Cut {
  /** The agents whose paths it can cover, or none if it treats all alike. */
  List<SearchAgent> agents();

  /** Here and below, the agent is one that it can cover. */
  boolean covers(SearchAgent agent, Route route);

  /** Lays {@code penalty} so that exactly the agent's covered paths pay it, once. */
  void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty);
}
