package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.Separator;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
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

  /** After so many objectives, taken one at a time, ties are rare and the rest go together. */
  private static final int STAGES = 2;

  private final SearchContext context;
  private final TreeSettings settings;
  private final Master master;
  private final LagrangianBound pricing;
  private final Findings.Counter rounds;
  private final Findings.Counter cutCount;
  private final int[] scratch;
  private Cost loneCost;
  private List<Branch> inForce = List.of();
  private List<WeightedPath> support = List.of();
  private final int agents;
  private int depth;
  private int idleRounds;

  Relaxation(TreeSettings settings, List<SearchAgent> group, Master master) {
    this.settings = settings;
    this.master = master;
    agents = group.size();
    context = settings.context();
    pricing = new LagrangianBound(settings, group, master);
    rounds = context.findings().counter("pricing_rounds");
    cutCount = context.findings().counter("cuts");
    scratch = new int[context.vertexCount()];
    loneCost = Cost.zero(context.objectives());
    for (SearchAgent agent : group) {
      loneCost = loneCost.plus(agent.loneCost());
    }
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
    Master.Snapshot start = node.takeSnapshot();
    if (start != null) {
      master.restore(start);
    }
    master.restrict(inForce);
    master.unbox();
    depth = Math.max(node.depth, Math.min(context.objectives(), settings.firstStage()));
    support = master.solve(depth);
    idleRounds = 0;
  }

  /** Does one round, which may raise the node's bound. Returns the solution when it is final. */
  @Nullable FractionalPlan advance(BranchNode node, @Nullable Cost incumbent) {
    context.deadline().check();
    rounds.increment();
    Cost before = node.bound();
    idleRounds = node.raise(pricing.price(inForce, support, depth)) ? 0 : idleRounds + 1;
    boolean priced = pricing.changes() == 0 || cannotRise(node);
    FractionalPlan plan = new FractionalPlan(support, scratch, context.deadline());
    boolean tailing = pricing.changes() <= FEW_PATHS && support.size() > agents + 1;
    if (idleRounds > (tailing ? TAIL_PATIENCE : PATIENCE)) {
      return plan;
    }
    int open = openDepth(before, node.bound());
    if (open < depth) {
      depth = open;
      priced = false;
      master.unbox();
    }
    node.depth = depth;
    if (!addCuts(plan) && priced) {
      if (!goesDeeper(node.bound(), incumbent, plan)) {
        return plan;
      } else if (depth <= settings.firstStage()) {
        master.box(depth);
      }
      depth = depth > STAGES ? context.objectives() : depth + 1;
    }
    support = master.solve(depth);
    return null;
  }

  private boolean cannotRise(BranchNode node) {
    return node.bound().compareTo(attainable()) >= 0 && !master.dropsAgents();
  }

  /**
   * Back to an objective whose bound has just risen, or in which the master has fallen below it.
   */
  private int openDepth(Cost before, Cost bound) {
    int k = 0;
    while (k < depth - 1
        && bound.get(k) == before.get(k)
        && master.value(k) > (double) (bound.get(k) - loneCost.get(k)) - Tolerances.WHOLE) {
      k++;
    }
    return Math.max(Math.min(depth, settings.firstStage()), k + 1);
  }

  /**
   * Whether the next objective is worth pricing. It bounds nothing after a fraction. Beyond the
   * second stage it waits until a plan shows that the objectives so far can be met.
   */
  private boolean goesDeeper(Cost bound, @Nullable Cost incumbent, FractionalPlan plan) {
    return depth < context.objectives()
        && wholeObjectives() == depth
        && (depth == 1
            || isWhole(plan)
            || (incumbent != null && Gap.sharedObjectives(bound, incumbent) >= depth));
  }

  private boolean isWhole(FractionalPlan plan) {
    return support.size() == agents && plan.encounters().isEmpty();
  }

  private boolean addCuts(FractionalPlan plan) {
    List<Cut> cuts = new ArrayList<>();
    for (Separator separator : settings.separators()) {
      separator.separate(plan, cuts);
    }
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
