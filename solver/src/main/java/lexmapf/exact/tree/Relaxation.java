package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.CollisionCuts;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import lexmapf.search.Findings;
import lexmapf.search.Gap;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Solves one node's linear relaxation, in rounds that add the paths and cuts it lacks. It takes the
 * objectives in stages, and turns to the next only if those so far settle on whole numbers.
 */
final class Relaxation {
  /** A node is split as it stands after so many rounds in which its bound has not risen. */
  private static final int PATIENCE = 100;

  /** The same when the rounds have tailed off, and find only a few paths each. */
  private static final int TAIL_PATIENCE = 8;

  private static final int FEW_PATHS = 8;

  /** A round that has found so many paths, or a cut, need not price the other agents. */
  private static final int ENOUGH_PATHS = 3;

  /** Once in so many rounds all agents are priced regardless, so that a stall is noticed. */
  private static final int MOST_PARTIAL_ROUNDS = 16;

  /** After so many objectives, taken one at a time, ties are rare and the rest go together. */
  private static final int STAGES = 2;

  private final SearchContext context;
  private final TreeSettings settings;
  private final Master master;
  private final Incumbent incumbent;
  private final LagrangianBound pricing;
  private final Findings.Counter rounds;
  private final Findings.Counter cutCount;
  private final Findings.Counter fixings;
  private final int[] scratch;
  private final int agents;

  /** How many objectives an incumbent must have met for the rest to be a matter of few paths. */
  private final int decisive;

  private Cost loneCost;
  private List<WeightedPath> support = List.of();
  private int depth;
  private int idleRounds;
  private int partialRounds;

  Relaxation(TreeSettings settings, List<SearchAgent> group, Master master, Incumbent incumbent) {
    this.settings = settings;
    this.master = master;
    this.incumbent = incumbent;
    agents = group.size();
    context = settings.context();
    decisive = context.leading().count() + 1;
    rounds = context.findings().counter("pricing_rounds");
    fixings = context.findings().counter("fixings");
    cutCount = context.findings().counter("cuts");
    scratch = new int[context.vertexCount()];
    loneCost = Cost.zero(context.objectives());
    for (SearchAgent agent : group) {
      loneCost = loneCost.plus(agent.loneCost());
    }
    pricing = new LagrangianBound(settings, group, master, loneCost);
  }

  /**
   * Turns to a node. If the last one got beyond the first stage and this one has yet to, that
   * node's basis is the better start, since it suits the later objectives too.
   */
  void enter(BranchNode node) {
    List<Branch> branches = Branch.chain(node.branch());
    pricing.restrict(branches, node.fixing);
    Master.Snapshot start = node.takeSnapshot();
    if (start != null && (node.depth >= depth || node.depth > settings.firstStage())) {
      master.restore(start);
    }
    master.restrict(branches);
    master.restoreBoxes(node.boxes);
    node.boxes = List.of();
    depth = Math.max(node.depth, Math.min(context.objectives(), settings.firstStage()));
    support = master.solve(depth);
    idleRounds = 0;
  }

  /** Does one round, which may raise the node's bound. Returns the solution when it is final. */
  @Nullable FractionalPlan advance(BranchNode node) {
    context.deadline().check();
    rounds.increment();
    Cost before = node.bound();
    FractionalPlan plan = new FractionalPlan(support, scratch, context.deadline());
    boolean cut = addCuts(plan);
    if (isWhole(plan)) {
      incumbent.round(plan);
    }
    price(node, cut);
    if (incumbent.prunes(node.bound())) {
      return null;
    }
    boolean tailing = pricing.changes() <= FEW_PATHS && support.size() > agents + 1;
    if (idleRounds > (tailing ? TAIL_PATIENCE : PATIENCE)) {
      return plan;
    }
    boolean priced = (pricing.changes() == 0 && !pricing.isPartial()) || cannotRise(node);
    int open = openDepth(before, node.bound(), cut);
    if (open < depth) {
      depth = open;
      priced = false;
      master.unbox();
    }
    node.depth = depth;
    if (!cut && priced) {
      if (!goesDeeper(node.bound(), plan)) {
        return plan;
      } else if (depth <= settings.firstStage()) {
        master.box(depth);
      }
      depth = depth > STAGES ? context.objectives() : depth + 1;
    }
    support = master.solve(depth);
    return null;
  }

  /** Whether the last solution has whole values, and so waits only for a plan to go deeper. */
  boolean isTied() {
    return depth < context.objectives() && wholeObjectives() == depth;
  }

  /**
   * Stops at the likely agents if the program changes anyway, and a bound would decide nothing.
   * Such a round proves no bound.
   */
  private void price(BranchNode node, boolean cut) {
    Cost atMost = pricing.start(support, depth);
    if (pricing.isPartial()
        && (cut || pricing.changes() >= ENOUGH_PATHS)
        && !wouldDecide(node, atMost, cut)
        && ++partialRounds < MOST_PARTIAL_ROUNDS) {
      return;
    }
    partialRounds = 0;
    Cost bound = pricing.finish();
    idleRounds = node.raise(bound) ? 0 : idleRounds + 1;
    Plan best = incumbent.plan();
    if (best != null && allowsFixing(node, bound) && !incumbent.prunes(node.bound())) {
      fixings.increment();
      node.fixing = pricing.fix(best.cost(), decisive);
    }
  }

  /** Whether such a bound would end the node or its stage, or rise in an earlier objective. */
  private boolean wouldDecide(BranchNode node, Cost bound, boolean cut) {
    return bound.compareTo(node.bound()) > 0
        && (Gap.sharedObjectives(bound, node.bound()) < Math.max(depth, decisive) - 1
            || incumbent.prunes(bound)
            || allowsFixing(node, bound)
            || (!cut && bound.compareTo(attainable()) >= 0));
  }

  private boolean allowsFixing(BranchNode node, Cost bound) {
    return settings.fixing()
        && node.fixing == null
        && depth >= decisive
        && incumbent.sharedObjectives(bound) >= decisive;
  }

  private boolean cannotRise(BranchNode node) {
    return node.bound().compareTo(attainable()) >= 0 && !master.dropsAgents();
  }

  /**
   * Back to an objective whose bound has just risen, or in which the master has fallen below it
   * with no new cut to bring it up again.
   */
  private int openDepth(Cost before, Cost bound, boolean cut) {
    int k = 0;
    while (k < depth - 1 && bound.get(k) == before.get(k) && (cut || reaches(bound, k))) {
      k++;
    }
    return Math.max(Math.min(depth, settings.firstStage()), k + 1);
  }

  private boolean reaches(Cost bound, int objective) {
    long excess = bound.get(objective) - loneCost.get(objective);
    return master.value(objective) > (double) excess - Tolerances.WHOLE;
  }

  /**
   * Whether the next objective is worth pricing. It bounds nothing after a fraction. Beyond the
   * second stage it waits until a plan shows that the decisive objectives so far can be met.
   */
  private boolean goesDeeper(Cost bound, FractionalPlan plan) {
    return isTied()
        && (depth == 1
            || isWhole(plan)
            || incumbent.sharedObjectives(bound) >= Math.min(depth, decisive));
  }

  private boolean isWhole(FractionalPlan plan) {
    return support.size() == agents && plan.encounters().isEmpty();
  }

  private boolean addCuts(FractionalPlan plan) {
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : settings.separators()) {
      separator.separate(plan, cuts);
    }
    CollisionCuts.complete(plan, cuts);
    for (Cut cut : cuts) {
      master.add(cut);
    }
    cutCount.add(cuts.size());
    return !cuts.isEmpty();
  }

  /** The master's value rounded up, which no more pricing can raise the bound beyond. */
  private Cost attainable() {
    long[] units = new long[context.objectives()];
    for (int k = 0; k < Math.min(depth, wholeObjectives() + 1); k++) {
      units[k] = loneCost.get(k) + (long) Math.ceil(master.value(k) - Tolerances.WHOLE);
    }
    return Cost.of(units);
  }

  /**
   * How many objectives of the master's value are whole. After a fraction, none bounds anything.
   */
  private int wholeObjectives() {
    int k = 0;
    while (k < depth && Math.abs(Math.IEEEremainder(master.value(k), 1)) < Tolerances.WHOLE) {
      k++;
    }
    return k;
  }
}
