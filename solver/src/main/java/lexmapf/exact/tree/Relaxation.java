package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import lexmapf.search.Findings;
import lexmapf.search.Gap;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Solves one node's linear relaxation, in rounds. A round <em>separates</em> cuts, <em>prices</em>
 * paths and raises the bound, chooses the next {@link Stage}, and solves the master again.
 */
final class Relaxation {
  /**
   * While pricing finds paths for over this part of the agents, cuts are sought every other round.
   */
  private static final double MANY_PATHS = 0.1;

  /** With so many new paths, or a cut, the master changes enough without the idle agents. */
  private static final int ENOUGH_PATHS = 3;

  /** Once in so many rounds the idle agents are priced regardless, so that a stall is noticed. */
  private static final int MOST_PARTIAL_ROUNDS = 16;

  /** What separation did in a round. */
  private enum Cuts {
    ADDED,
    NONE_FOUND,
    DEFERRED
  }

  private final SearchContext context;
  private final TreeSettings settings;
  private final Master master;
  private final Incumbent incumbent;
  private final Separation separation;
  private final ColumnGeneration pricing;
  private final TailingOff tailingOff = new TailingOff();
  private final Findings.Counter rounds;
  private final Findings.Counter fixings;
  private final int[] scratch;
  private final int agents;
  private Stage stage;
  private Cuts cuts = Cuts.NONE_FOUND;
  private int partialRounds;

  Relaxation(TreeSettings settings, List<SearchAgent> group, Master master, Incumbent incumbent) {
    this.settings = settings;
    this.master = master;
    this.incumbent = incumbent;
    agents = group.size();
    context = settings.context();
    stage = Stage.first(settings);
    rounds = context.findings().counter("pricing_rounds");
    fixings = context.findings().counter("fixings");
    scratch = new int[context.vertexCount()];
    separation = new Separation(settings, group, master);
    pricing = new ColumnGeneration(settings, group, master);
  }

  /**
   * Turns to a node. If the last one got beyond the first stage and this one has yet to, that
   * node's basis is the better start, since it suits the later objectives too.
   */
  void enter(BranchNode node) {
    List<Branch> branches = Branch.chain(node.branch());
    pricing.restrict(branches, node.fixing);
    Master.Snapshot start = node.takeSnapshot();
    if (start != null && (node.stage.isAfter(Stage.LEADING) || stage == Stage.LEADING)) {
      master.restore(start);
    }
    master.restrict(branches);
    master.restoreBoxes(node.boxes);
    node.boxes = List.of();
    stage = node.stage;
    master.solve(stage.objectives(settings));
    tailingOff.reset();
    separation.restart(branches.isEmpty() ? Separation.Effort.FULL : Separation.Effort.LIGHT);
    cuts = Cuts.DEFERRED;
  }

  /**
   * Does one round, which may raise the node's bound. Returns the solution when it is final.
   *
   * @param rival the least bound of the other open nodes
   */
  @Nullable FractionalPlan advance(BranchNode node, @Nullable Cost rival) {
    context.deadline().check();
    rounds.increment();
    Cost before = node.bound();
    FractionalPlan plan = new FractionalPlan(solution().support(), scratch, context.deadline());
    separate(plan, node, rival);
    if (isValid(plan)) {
      incumbent.round(plan);
    }
    price(plan, node);
    pricing.endRound();
    if (incumbent.prunes(node.bound())) {
      return null;
    }
    boolean fractional = solution().support().size() > agents + 1;
    if (tailingOff.hasStalled(pricing.changes(), fractional)) {
      return plan;
    }
    Stage open = earliestOpenStage(before, node.bound());
    if (stage.isAfter(open)) {
      master.unbox();
      stage = open;
      separation.restart(Separation.Effort.LIGHT);
    } else if (cuts == Cuts.NONE_FOUND && isPricedOut(node)) {
      if (!mayAdvance(node.bound(), plan)) {
        return plan;
      } else if (stage == Stage.LEADING) {
        master.box(solution().objectives());
      }
      stage = stage.next();
      separation.restart(Separation.Effort.FULL);
    }
    node.stage = stage;
    master.solve(stage.objectives(settings));
    return null;
  }

  /** Whether the solution has whole values, and so waits only for a plan to go on to more. */
  private boolean isTied() {
    int objectives = solution().objectives();
    return objectives < context.objectives() && solution().wholeObjectives() == objectives;
  }

  private MasterSolution solution() {
    return master.solution();
  }

  /**
   * Cuts wait while the solution that they would cut off is about to go anyway, and while pricing
   * alone may prove enough to put the node aside.
   */
  private void separate(FractionalPlan plan, BranchNode node, @Nullable Cost rival) {
    Cost attainable = solution().attainable();
    boolean mayLeave =
        attainable.compareTo(node.bound()) > 0
            && (incumbent.prunes(attainable) || !node.mayGoOn(attainable, rival, settings))
            && (cuts != Cuts.DEFERRED || pricing.changes() > 0 || tailingOff.isFresh());
    boolean unsettled = cuts != Cuts.DEFERRED && pricing.changes() > MANY_PATHS * agents;
    if (settings.uses(Technique.DEFERRED_SEPARATION) && (mayLeave || unsettled)) {
      cuts = Cuts.DEFERRED;
    } else {
      cuts = separation.addCuts(plan, advancesWithoutPlan()) ? Cuts.ADDED : Cuts.NONE_FOUND;
    }
  }

  /** Leaves out the idle agents if the master changes anyway, and a bound would decide nothing. */
  private void price(FractionalPlan plan, BranchNode node) {
    Cost atMost = pricing.priceActive(plan, solution().objectives());
    if (pricing.isPartial()
        && (cuts == Cuts.ADDED || pricing.changes() >= ENOUGH_PATHS)
        && !wouldDecide(node, atMost)
        && ++partialRounds < MOST_PARTIAL_ROUNDS) {
      return;
    }
    partialRounds = 0;
    Cost bound = pricing.priceIdle();
    tailingOff.note(node.raise(bound));
    Plan best = incumbent.plan();
    if (best != null && allowsFixing(node, bound) && !incumbent.prunes(node.bound())) {
      fixings.increment();
      node.fixing = pricing.fix(best.cost(), Stage.TIE_BREAKING.objectives(settings));
    }
  }

  /** Whether such a bound would end the node or its stage, or rise in an earlier objective. */
  private boolean wouldDecide(BranchNode node, Cost bound) {
    int settled = Math.max(settings.leading().count(), solution().objectives() - 1);
    return bound.compareTo(node.bound()) > 0
        && (Gap.sharedObjectives(bound, node.bound()) < settled
            || incumbent.prunes(bound)
            || allowsFixing(node, bound)
            || (cuts != Cuts.ADDED && bound.compareTo(solution().attainable()) >= 0));
  }

  private boolean allowsFixing(BranchNode node, Cost bound) {
    return settings.uses(Technique.REDUCED_COST_FIXING)
        && node.fixing == null
        && solution().objectives() > settings.leading().count()
        && incumbent.sharedObjectives(bound) > settings.leading().count();
  }

  /** Whether no more pricing can raise the bound. */
  private boolean isPricedOut(BranchNode node) {
    return (pricing.changes() == 0 && !pricing.isPartial())
        || (node.bound().compareTo(solution().attainable()) >= 0 && !solution().dropsAgents());
  }

  /**
   * The stage of the first objective whose bound has just risen, or in which the master has fallen
   * below the bound with no cut to bring it up again.
   */
  private Stage earliestOpenStage(Cost before, Cost bound) {
    int k = 0;
    while (k < solution().objectives() - 1
        && bound.get(k) == before.get(k)
        && (cuts != Cuts.NONE_FOUND || solution().reaches(bound, k))) {
      k++;
    }
    return Stage.of(k, settings);
  }

  /**
   * Whether the next stage is worth pricing. With one leading objective it always is. Otherwise it
   * waits until a plan shows that the bound can be met so far, or up to the tie-breaking objective.
   */
  private boolean mayAdvance(Cost bound, FractionalPlan plan) {
    int toMeet = Math.min(solution().objectives(), Stage.TIE_BREAKING.objectives(settings));
    return advancesWithoutPlan()
        || (isTied() && (isValid(plan) || incumbent.sharedObjectives(bound) >= toMeet));
  }

  private boolean advancesWithoutPlan() {
    return solution().objectives() == 1 && isTied();
  }

  private boolean isValid(FractionalPlan plan) {
    return solution().support().size() == agents && plan.encounters().isEmpty();
  }
}
