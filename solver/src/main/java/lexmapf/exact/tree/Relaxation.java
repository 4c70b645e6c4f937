package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.problem.Cost;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Solves one node's linear relaxation, in rounds that add the paths and cuts it lacks. The leading
 * objectives are priced first, and the rest only if those settle on whole numbers.
 */
final class Relaxation {
  /** A node is split as it stands after so many rounds in which its bound has not risen. */
  private static final int PATIENCE = 100;

  private final SearchContext context;
  private final TreeSettings settings;
  private final Master master;
  private final LagrangianBound pricing;
  private final Findings.Counter rounds;
  private final Findings.Counter cutCount;
  private final int[] scratch;
  private List<Branch> inForce = List.of();
  private List<WeightedPath> columns = List.of();
  private int depth;
  private int idleRounds;

  Relaxation(TreeSettings settings, List<SearchAgent> group, Master master) {
    this.settings = settings;
    this.master = master;
    context = settings.context();
    pricing = new LagrangianBound(context, group, master, settings.pricer(), settings.memoised());
    rounds = context.findings().counter("pricing_rounds");
    cutCount = context.findings().counter("cuts");
    scratch = new int[context.vertexCount()];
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
    columns = master.solve();
    depth = Math.min(context.objectives(), settings.leadingObjectives());
    idleRounds = 0;
  }

  /** Does one round, which may raise the node's bound. Returns the fractional when it is final. */
  @Nullable FractionalPlan advance(BranchNode node) {
    context.deadline().check();
    rounds.increment();
    Cost bound = pricing.price(inForce, columns, depth);
    idleRounds = node.raise(bound) ? 0 : idleRounds + 1;
    if (pricing.foundPaths()) {
      columns = master.solve();
    }
    FractionalPlan fractional = new FractionalPlan(columns, scratch, context.deadline());
    if (idleRounds > PATIENCE) {
      return fractional;
    }
    if (addCuts(fractional)) {
      columns = master.solve();
    } else if (!pricing.foundPaths()) {
      if (depth == context.objectives() || isFractional()) {
        return fractional;
      }
      depth = context.objectives();
    }
    return null;
  }

  private boolean addCuts(FractionalPlan fractional) {
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : settings.separators()) {
      separator.separate(fractional, cuts);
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
      for (WeightedPath column : columns) {
        sum += column.weight() * (column.route().cost().get(k) - column.agent().loneCost().get(k));
      }
      if (Math.abs(sum - Math.rint(sum)) > 0.02) {
        return true;
      }
    }
    return false;
  }
}
