package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.Decision;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/** An answered decision, on top of the earlier ones. Its ban is in force while it is searched. */
record Branch(@Nullable Branch earlier, Decision decision, boolean answer, Penalty ban) {

  static List<Branch> chain(@Nullable Branch last) {
    List<Branch> chain = new ArrayList<>();
    for (Branch branch = last; branch != null; branch = branch.earlier) {
      chain.add(branch);
    }
    return chain;
  }

  /** Lays the bans that the branches put on one agent. */
  static void layBans(List<Branch> branches, SearchAgent agent, PenaltyTable penalties) {
    for (Branch branch : branches) {
      branch.decision.ban(branch.answer, agent, penalties, branch.ban);
    }
  }

  boolean allows(SearchAgent agent, Route route) {
    return decision.allows(answer, agent, route);
  }
}
