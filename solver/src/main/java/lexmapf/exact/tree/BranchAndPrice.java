package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.Decision;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Conflict;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch-and-cut-and-price (Lam, Le Bodic, Harabor and Stuckey, 2019), with vectors in
 * lexicographic order for costs. It ends with the group's optimum, or with none if every node
 * proves empty. It may never end if there is no plan, or if waiting is free in the first objective.
 */
public final class BranchAndPrice {
  private final TreeSettings settings;
  private final SearchContext context;
  private final List<SearchAgent> group;
  private final Master master;
  private final Relaxation relaxation;
  private final Incumbent incumbent;
  private final Findings.Counter expanded;
  private final Findings.Counter generated;
  private final PriorityQueue<BranchNode> open = new PriorityQueue<>();

  /** The node being worked on, which is not among the open ones. */
  private @Nullable BranchNode current;

  private WarmStart warmStart;

  public BranchAndPrice(
      TreeSettings settings, List<SearchAgent> group, WarmStart earlier, Cost bound) {
    this.settings = settings;
    this.group = group;
    context = settings.context();
    master = new Master(settings, group);
    incumbent = new Incumbent(context, group);
    relaxation = new Relaxation(settings, group, master, incumbent);
    expanded = context.findings().counter("high_level_expanded");
    generated = context.findings().counter("high_level_generated");
    warmStart = earlier;
    for (WeightedPath column : earlier.columns()) {
      master.add(column.agent(), column.path(), 0);
    }
    for (Cut cut : earlier.cuts()) {
      master.add(cut);
    }
    open.add(new BranchNode(null, bound, Stage.first(settings), 0));
  }

  /** Takes a valid plan for the group as the one to beat. Its paths become columns. */
  public void startFrom(List<Path> paths) {
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      master.add(group.get(i), paths.get(i), 0);
      routes.add(context.route(paths.get(i)));
    }
    incumbent.offer(Route.plan(routes, context.objectives()));
  }

  public boolean isDone() {
    Cost least = leastOpenBound();
    return current == null && (least == null || incumbent.prunes(least));
  }

  /** The best plan so far, which is optimal once the search is done. */
  public @Nullable Plan best() {
    return incumbent.plan();
  }

  /** No plan costs less than this. The search must not be done. */
  public Cost bound() {
    Cost least = leastOpenBound();
    if (current != null && (least == null || current.bound().compareTo(least) < 0)) {
      return current.bound();
    }
    return Objects.requireNonNull(least);
  }

  public WarmStart warmStart() {
    return warmStart;
  }

  /** Does a bounded amount of work. The search must not be done. */
  public void step() {
    BranchNode node = current;
    if (node == null) {
      node = open.remove();
      expanded.increment();
      relaxation.enter(node);
    }
    FractionalPlan fractional = relaxation.advance(node, leastOpenBound());
    current = null;
    if (fractional != null || isBeaten(node)) {
      warmStart = node.branch() == null ? WarmStart.of(master.snapshot()) : warmStart;
      if (fractional != null) {
        split(node, fractional);
      }
    } else if (node.mayGoOn(node.bound(), leastOpenBound(), settings)) {
      current = node;
    } else {
      node.keep(master.snapshot());
      node.boxes = master.boxes();
      open.add(node);
    }
  }

  private void split(BranchNode node, FractionalPlan fractional) {
    List<Branch> branches = Branch.chain(node.branch());
    incumbent.round(fractional);
    if (isBeaten(node)) {
      return;
    }
    Decision decision = decide(fractional);
    if (decision == null) {
      decision = splitPlainly(node, branches);
    }
    if (decision != null) {
      Master.Snapshot snapshot = master.snapshot();
      // The likelier answer is added last, so that it is searched first.
      boolean likelier =
          Brancher.weight(fractional.of(decision.agent()), decision, true) > Tolerances.HALF;
      for (boolean answer : new boolean[] {!likelier, likelier}) {
        generated.increment();
        Branch branch = new Branch(node.branch(), decision, answer, new Penalty());
        BranchNode child = new BranchNode(branch, node.bound(), node.stage, generated.count());
        child.fixing = node.fixing;
        child.keep(snapshot);
        open.add(child);
      }
    }
  }

  /** Once the leading objectives are whole, the agents' costs say less than the duals do. */
  private @Nullable Decision decide(FractionalPlan fractional) {
    int objective = master.solution().openObjective();
    Decision onCut =
        settings.uses(Technique.CUT_BRANCHING) && objective >= settings.leading().count()
            ? Brancher.onCut(fractional, group, master.cutRows(), objective)
            : null;
    if (onCut == null) {
      return Brancher.onAgent(fractional, group);
    }
    context.findings().counter("cut_splits").increment();
    return onCut;
  }

  private @Nullable Decision splitPlainly(BranchNode node, List<Branch> branches) {
    context.findings().counter("plain_splits").increment();
    List<Route> routes = PlainSplit.routes(settings, group, branches);
    if (routes == null) {
      return null;
    }
    Plan plan = Route.plan(routes, context.objectives());
    node.raise(plan.cost());
    Conflict conflict = incumbent.offer(plan);
    return conflict == null || isBeaten(node)
        ? null
        : PlainSplit.decision(conflict, group, branches);
  }

  private @Nullable Cost leastOpenBound() {
    return open.isEmpty() ? null : open.element().bound();
  }

  private boolean isBeaten(BranchNode node) {
    return incumbent.prunes(node.bound());
  }
}
