package lexmapf.lexicographic.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Path;
import org.jspecify.annotations.Nullable;

/** An answered decision, on top of the earlier ones. Its ban is in force while it is searched. */
record Branch(@Nullable Branch earlier, Decision decision, boolean answer, Toll ban) {

  static List<Branch> chain(@Nullable Branch last) {
    List<Branch> chain = new ArrayList<>();
    for (Branch branch = last; branch != null; branch = branch.earlier) {
      chain.add(branch);
    }
    return chain;
  }

  /** Lays the bans that the branches put on one agent. */
  static void layBans(List<Branch> branches, Traveller traveller, Tolls tolls) {
    for (Branch branch : branches) {
      branch.decision.ban(branch.answer, traveller, tolls, branch.ban);
    }
  }

  boolean allows(Traveller traveller, Path path) {
    return traveller == decision.agent()
        ? decision.holdsFor(path) == answer
        : !(answer && decision.excludes(path));
  }
}
