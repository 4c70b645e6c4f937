package lexmapf.exact.cuts;

import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;

/** A set of paths of which a collision-free plan takes at most one. */
public interface Cut {

  boolean covers(SearchAgent agent, Path path);

  /** Lays {@code penalty} so that exactly the agent's covered paths pay it, once. */
  void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty);
}
