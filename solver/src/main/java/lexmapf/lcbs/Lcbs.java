package lexmapf.lcbs;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Conflict;
import lexmapf.search.ConflictDetector;
import lexmapf.search.Constraint;
import lexmapf.search.Constraints;
import lexmapf.search.CostToGo;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.PackedCosts;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;

/**
 * Lexicographic Conflict-Based Search, Algorithm 2 of Rustagi, Wray and Saisubramanian,
 * "Multi-Objective Multi-Agent Path Finding with Lexicographic Cost Preferences". The comments give
 * its line numbers. It is the baseline, so it prunes nothing that the paper does not.
 *
 * <p>A plan that it returns is lexicographically optimal. It may never end if there is no plan, or
 * if waiting is free in the first objective.
 */
public final class Lcbs implements Algorithm {

  @Override
  public void search(Instance instance, Deadline deadline, Findings findings) {
    StateGraph graph = StateGraph.of(instance, deadline);
    PackedCosts costs = new PackedCosts(graph.arcs());
    LexicographicAStar laStar = new LexicographicAStar(graph, costs, deadline, findings);
    ConflictDetector detector = new ConflictDetector(instance.graph().vertexCount());
    Findings.Counter expanded = findings.counter("high_level_expanded");
    Findings.Counter generated = findings.counter("high_level_generated");
    List<Agent> agents = instance.agents();
    List<CostToGo> h = new ArrayList<>();

    Part[] parts = new Part[agents.size()]; // 1
    Cost rootCost = Cost.zero(instance.objectives().size());
    for (int i = 0; i < parts.length; i++) { // 2
      h.add(CostToGo.perObjective(graph, costs, agents.get(i).goal(), deadline));
      Route route = laStar.search(agents.get(i), h.get(i), Constraints.NONE); // 3
      if (route == null) { // 4
        return; // 5
      }
      parts[i] = new Part(Constraints.NONE, route); // 8
      rootCost = rootCost.plus(route.cost()); // 9
    }
    PriorityQueue<Node> open = new PriorityQueue<>(); // 10
    open.add(new Node(parts, rootCost, 0)); // 11
    while (!open.isEmpty()) { // 12
      deadline.check();
      Node node = open.poll(); // 13
      findings.lowerBound(node.cost);
      Conflict conflict = detector.first(node.paths()); // 14
      if (conflict == null) { // 15
        findings.improve(new Plan(node.paths(), node.cost));
        return;
      }
      expanded.increment();
      for (int a : new int[] {conflict.first(), conflict.second()}) { // 19
        Constraint omega = a == conflict.first() ? conflict.onFirst() : conflict.onSecond(); // 18
        Constraints constraints = node.parts[a].constraints().with(omega); // 20
        Route route = laStar.search(agents.get(a), h.get(a), constraints); // 21
        if (route != null) { // 22
          generated.increment();
          open.add(node.child(a, new Part(constraints, route), generated.count())); // 23 to 25
        }
      }
    }
  }

  /** One agent's constraints, and its best route under them. */
  private record Part(Constraints constraints, Route route) {}

  /** A node of the constraint tree. Of two that cost the same, the newer comes first. */
  private static final class Node implements Comparable<Node> {
    final Part[] parts;
    final Cost cost;
    final long number;

    Node(Part[] parts, Cost cost, long number) {
      this.parts = parts;
      this.cost = cost;
      this.number = number;
    }

    Node child(int agent, Part part, long childNumber) {
      Part[] changed = parts.clone();
      changed[agent] = part;
      Cost rise = part.route().cost().minus(parts[agent].route().cost());
      return new Node(changed, cost.plus(rise), childNumber);
    }

    List<Path> paths() {
      List<Path> paths = new ArrayList<>(parts.length);
      for (Part part : parts) {
        paths.add(part.route().path());
      }
      return paths;
    }

    @Override
    public int compareTo(Node other) {
      int order = cost.compareTo(other.cost);
      return order != 0 ? order : Long.compare(other.number, number);
    }
  }
}
