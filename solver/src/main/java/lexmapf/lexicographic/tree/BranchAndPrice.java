package lexmapf.lexicographic.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import lexmapf.lexicographic.cuts.Cut;
import lexmapf.lexicographic.cuts.Flow;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Conflict;
import lexmapf.search.ConflictDetector;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch-and-cut-and-price (Lam, Le Bodic, Harabor and Stuckey, 2019), with vectors in
 * lexicographic order for costs. It ends with the group's optimum, or with none if every node
 * proves empty. It may never end if there is no plan, or if waiting is free in the first objective.
 */
public final class BranchAndPrice {
  private final Toolkit toolkit;
  private final Terrain terrain;
  private final List<Traveller> group;
  private final Master master;
  private final Relaxation relaxation;
  private final ConflictDetector detector;
  private final Findings.Counter expanded;
  private final Findings.Counter generated;
  private final PriorityQueue<BranchNode> open = new PriorityQueue<>();

  /** The node being worked on, if it still has the least bound. */
  private @Nullable BranchNode current;

  private Lessons lessons;
  private @Nullable Plan best;

  public BranchAndPrice(Toolkit toolkit, List<Traveller> group, Lessons earlier, Cost bound) {
    this.toolkit = toolkit;
    this.group = group;
    terrain = toolkit.terrain();
    master = new Master(terrain, group);
    relaxation = new Relaxation(toolkit, group, master);
    detector = new ConflictDetector(terrain.vertexCount());
    expanded = terrain.findings().counter("high_level_expanded");
    generated = terrain.findings().counter("high_level_generated");
    lessons = earlier;
    for (Share share : earlier.shares()) {
      master.add(share.traveller(), share.path(), 0);
    }
    for (Cut cut : earlier.cuts()) {
      master.add(cut);
    }
    open.add(new BranchNode(null, bound, 0));
  }

  /** Takes a valid plan for the group as the one to beat. Its paths keep the first duals modest. */
  public void startFrom(List<Path> paths) {
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      master.add(group.get(i), paths.get(i), 0);
      routes.add(terrain.route(paths.get(i)));
    }
    offer(Route.plan(routes, terrain.objectives()));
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

  public Lessons lessons() {
    return lessons;
  }

  /** Does a bounded amount of work. The search must not be done. */
  public void step() {
    BranchNode node = current;
    if (node == null) {
      node = open.remove();
      expanded.increment();
      relaxation.enter(node);
    }
    Flow flow = relaxation.advance(node);
    current = null;
    if (flow != null || isBeaten(node)) {
      lessons = node.branch() == null ? master.lessons() : lessons;
      if (flow != null) {
        split(node, flow);
      }
    } else if (open.isEmpty() || node.bound().compareTo(open.element().bound()) <= 0) {
      current = node;
    } else {
      open.add(node);
    }
  }

  private void split(BranchNode node, Flow flow) {
    List<Branch> branches = Branch.chain(node.branch());
    round(flow);
    Decision decision = isBeaten(node) ? null : Brancher.choose(flow, group);
    if (decision == null && !isBeaten(node)) {
      decision = splitPlainly(node, branches);
    }
    if (decision != null) {
      // The likelier answer is added last, so that it is searched first.
      boolean likelier = Brancher.weight(flow.of(decision.agent()), decision, true) > 0.499;
      for (boolean answer : new boolean[] {!likelier, likelier}) {
        generated.increment();
        Branch branch = new Branch(node.branch(), decision, answer, new Toll());
        open.add(new BranchNode(branch, node.bound(), generated.count()));
      }
    }
  }

  private @Nullable Decision splitPlainly(BranchNode node, List<Branch> branches) {
    terrain.findings().counter("plain_splits").increment();
    List<Route> routes = PlainSplit.routes(toolkit, group, branches);
    if (routes == null) {
      return null;
    }
    Plan plan = Route.plan(routes, terrain.objectives());
    node.raise(plan.cost());
    Conflict conflict = offer(plan);
    return conflict == null || isBeaten(node)
        ? null
        : PlainSplit.decision(conflict, group, branches);
  }

  /** Tries each agent's heaviest path. */
  private void round(Flow flow) {
    List<Route> routes = new ArrayList<>();
    for (Traveller traveller : group) {
      Share heaviest = null;
      for (Share share : flow.of(traveller)) {
        heaviest = heaviest == null || share.weight() > heaviest.weight() ? share : heaviest;
      }
      if (heaviest == null) {
        return;
      }
      routes.add(heaviest.route());
    }
    offer(Route.plan(routes, terrain.objectives()));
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
