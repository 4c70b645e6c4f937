package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;

/**
 * Half the sum of an odd number of rows, rounded down. A row is a cut of capacity 1, or says that
 * an agent takes one path. A plan takes at most one path from each of 2k + 1 rows, so it takes at
 * most k paths that lie in two or more of them.
 *
 * @param shares the rows that count for each of the agents
 */
record ZeroHalfCut(List<SearchAgent> agents, List<Share> shares, int capacity) implements Cut {
  /** An agent's cuts among the rows, and how many of them a path must lie in to lie in two rows. */
  record Share(List<Cut> cuts, int needed) {}

  /** A cut, for some of the agents that it can cover. */
  record Member(Cut cut, List<SearchAgent> agents) {}

  /** The rows are the members, and the choices of the {@code choosing} agents. */
  static ZeroHalfCut of(List<Member> members, Set<SearchAgent> choosing) {
    Map<SearchAgent, List<Cut>> byAgent = new LinkedHashMap<>();
    for (Member member : members) {
      for (SearchAgent agent : member.agents) {
        byAgent.computeIfAbsent(agent, key -> new ArrayList<>()).add(member.cut);
      }
    }
    List<SearchAgent> agents = new ArrayList<>();
    List<Share> shares = new ArrayList<>();
    byAgent.forEach(
        (agent, cuts) -> {
          int needed = choosing.contains(agent) ? 1 : 2;
          if (cuts.size() >= needed) {
            agents.add(agent);
            shares.add(new Share(cuts, needed));
          }
        });
    return new ZeroHalfCut(agents, shares, (members.size() + choosing.size()) / 2);
  }

  @Override
  public boolean covers(SearchAgent agent, Route route) {
    Share share = shares.get(agents.indexOf(agent));
    int missing = share.needed;
    for (int i = 0; missing > 0 && i < share.cuts.size(); i++) {
      missing -= share.cuts.get(i).covers(agent, route) ? 1 : 0;
    }
    return missing == 0;
  }

  @Override
  public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
    Share share = shares.get(agents.indexOf(agent));
    Penalty laid = share.cuts.size() == 1 ? penalty : penalties.onEvents(share.needed, penalty);
    for (Cut cut : share.cuts) {
      cut.charge(agent, penalties, laid);
    }
  }

  @Override
  public boolean isEvent() {
    return false;
  }
}
