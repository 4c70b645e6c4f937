package lexmapf.exact.cuts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/** A set of paths of which a collision-free plan takes at most one, or at most its capacity. */
public interface Cut {
  /** The agents whose paths it can cover, or none if it treats all alike. */
  List<SearchAgent> agents();

  /** For a cut on two agents, the number that stands for the pair. */
  default long pair() {
    return FractionalPlan.pairKey(agents().get(0), agents().get(1));
  }

  /** The pairs of some cuts on two agents each. */
  static Set<Long> pairsOf(List<Cut> cuts) {
    Set<Long> pairs = new HashSet<>();
    for (Cut cut : cuts) {
      pairs.add(cut.pair());
    }
    return pairs;
  }

  /** How many of its paths a plan can take. */
  default int capacity() {
    return 1;
  }

  /** Whether its capacity is 1, and {@link PenaltyTable#onEvents} can count its paths. */
  default boolean isEvent() {
    return true;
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
