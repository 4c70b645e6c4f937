package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.FractionalPlan;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Conflict;
import lexmapf.search.ConflictDetector;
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
  private final ConflictDetector detector;
  private final Findings.Counter expanded;
  private final Findings.Counter generated;
  private final PriorityQueue<BranchNode> open = new PriorityQueue<>();

  /** The node being worked on, if it still has the least bound. */
  private @Nullable BranchNode current;

  private WarmStart warmStart;
  private @Nullable Plan best;

  public BranchAndPrice(
      TreeSettings settings, List<SearchAgent> group, WarmStart earlier, Cost bound) {
    this.settings = settings;
    this.group = group;
    context = settings.context();
    master = new Master(context, group);
    relaxation = new Relaxation(settings, group, master);
    detector = new ConflictDetector(context.vertexCount());
    expanded = context.findings().counter("high_level_expanded");
    generated = context.findings().counter("high_level_generated");
    warmStart = earlier;
    for (WeightedPath column : earlier.columns()) {
      master.add(column.agent(), column.path(), 0);
    }
    for (Cut cut : earlier.cuts()) {
      master.add(cut);
    }
    open.add(new BranchNode(null, bound, 0));
  }

  /** Takes a valid plan for the group as the one to beat. Its paths become columns. */
  public void startFrom(List<Path> paths) {
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      master.add(group.get(i), paths.get(i), 0);
      routes.add(context.route(paths.get(i)));
    }
    offer(Route.plan(routes, context.objectives()));
  }

  public boolean isDone() {
    return current == null && (open.isEmpty() || isBeaten(open.element()));
  }

  /** The best plan so far, which is optimal once the search is done. */
  public @Nullable Plan best() {
    return best;
  }

  /** No plan costs less than this. The search must not be done. */
  public Cost bound() {
    return (current != null ? current : open.element()).bound();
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
    FractionalPlan fractional = relaxation.advance(node, best == null ? null : best.cost());
    current = null;
    if (fractional != null || isBeaten(node)) {
      warmStart = node.branch() == null ? WarmStart.of(master.snapshot()) : warmStart;
      if (fractional != null) {
        split(node, fractional);
      }
    } else if (open.isEmpty() || node.bound().compareTo(open.element().bound()) <= 0) {
      current = node;
    } else {
      node.keep(master.snapshot());
      open.add(node);
    }
  }

  private void split(BranchNode node, FractionalPlan fractional) {
    List<Branch> branches = Branch.chain(node.branch());
    round(fractional);
    if (isBeaten(node)) {
      return;
    }
    Decision decision = Brancher.choose(fractional, group);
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
        BranchNode child = new BranchNode(branch, node.bound(), generated.count());
        child.depth = node.depth;
        child.keep(snapshot);
        open.add(child);
      }
    }
  }

  private @Nullable Decision splitPlainly(BranchNode node, List<Branch> branches) {
    context.findings().counter("plain_splits").increment();
    List<Route> routes = PlainSplit.routes(settings, group, branches);
    if (routes == null) {
      return null;
    }
    Plan plan = Route.plan(routes, context.objectives());
    node.raise(plan.cost());
    Conflict conflict = offer(plan);
    return conflict == null || isBeaten(node)
        ? null
        : PlainSplit.decision(conflict, group, branches);
  }

  /** Tries each agent's heaviest path. */
  private void round(FractionalPlan fractional) {
    List<Route> routes = new ArrayList<>();
    for (SearchAgent agent : group) {
      WeightedPath heaviest = null;
      for (WeightedPath column : fractional.of(agent)) {
        heaviest = heaviest == null || column.weight() > heaviest.weight() ? column : heaviest;
      }
      if (heaviest == null) {
        return;
      }
      routes.add(heaviest.route());
    }
    offer(Route.plan(routes, context.objectives()));
  }

  /** Keeps a plan if it is valid and the best yet. Returns its first conflict. */
  private @Nullable Conflict offer(Plan plan) {
    Conflict conflict = detector.first(plan.paths());
    if (conflict == null && (best == null || plan.cost().compareTo(best.cost()) < 0)) {
      best = plan;
    }
    return conflict;
  }

  private boolean isBeaten(BranchNode node) {
    return best != null && node.bound().compareTo(best.cost()) >= 0;
  }
}
