package lexmapf.lexicographic.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.cuts.Cut;
import lexmapf.lexicographic.cuts.Flow;
import lexmapf.lexicographic.cuts.Separator;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Cost;
import lexmapf.search.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Solves one node's linear relaxation, in rounds that add the paths and cuts it lacks. The leading
 * objectives are priced first, and the rest only if those settle on whole numbers.
 */
final class Relaxation {
  /** A node is split as it stands after so many rounds in which its bound has not risen. */
  private static final int PATIENCE = 100;

  private final Terrain terrain;
  private final Toolkit toolkit;
  private final Master master;
  private final LagrangianBound pricing;
  private final Findings.Counter rounds;
  private final Findings.Counter cutCount;
  private final int[] scratch;
  private List<Branch> inForce = List.of();
  private List<Share> shares = List.of();
  private int depth;
  private int idleRounds;

  Relaxation(Toolkit toolkit, List<Traveller> group, Master master) {
    this.toolkit = toolkit;
    this.master = master;
    terrain = toolkit.terrain();
    pricing = new LagrangianBound(terrain, group, master, toolkit.pricer(), toolkit.memoised());
    rounds = terrain.findings().counter("pricing_rounds");
    cutCount = terrain.findings().counter("cuts");
    scratch = new int[terrain.vertexCount()];
  }

  /** Turns to a node: its branches' bans are put in force, and no others. */
  void enter(BranchNode node) {
    for (Branch branch : inForce) {
      branch.ban().lift();
    }
    inForce = Branch.chain(node.branch());
    for (Branch branch : inForce) {
      branch.ban().forbid();
    }
    master.restrict(inForce);
    shares = master.solve();
    depth = Math.min(terrain.objectives(), toolkit.leadingObjectives());
    idleRounds = 0;
  }

  /** Does one round, which may raise the node's bound. Returns the flow when it is final. */
  @Nullable Flow advance(BranchNode node) {
    terrain.deadline().check();
    rounds.increment();
    Cost bound = pricing.price(inForce, shares, depth);
    idleRounds = node.raise(bound) ? 0 : idleRounds + 1;
    if (pricing.foundPaths()) {
      shares = master.solve();
    }
    Flow flow = new Flow(shares, scratch, terrain.deadline());
    if (idleRounds > PATIENCE) {
      return flow;
    }
    if (addCuts(flow)) {
      shares = master.solve();
    } else if (!pricing.foundPaths()) {
      if (depth == terrain.objectives() || isFractional()) {
        return flow;
      }
      depth = terrain.objectives();
    }
    return null;
  }

  private boolean addCuts(Flow flow) {
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : toolkit.separators()) {
      separator.separate(flow, cuts);
    }
    for (Cut cut : cuts) {
      cutCount.increment();
      master.add(cut);
    }
    return !cuts.isEmpty();
  }

  /** Whether an objective priced so far is no whole number, so that later ones bound nothing. */
  private boolean isFractional() {
    for (int k = 0; k < depth; k++) {
      double sum = 0;
      for (Share share : shares) {
        sum += share.weight() * (share.route().cost().get(k) - share.traveller().loneCost().get(k));
      }
      if (Math.abs(sum - Math.rint(sum)) > 0.02) {
        return true;
      }
    }
    return false;
  }
}
