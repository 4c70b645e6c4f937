package lexmapf.lcbs;

import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.search.Constraints;
import lexmapf.search.CostToGo;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.LongIntMap;
import lexmapf.search.PackedCosts;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;
import lexmapf.search.Trail;
import lexmapf.search.VectorHeap;
import org.jspecify.annotations.Nullable;

/**
 * LA*, Algorithm 1 of Rustagi, Wray and Saisubramanian, "Multi-Objective Multi-Agent Path Finding
 * with Lexicographic Cost Preferences". The comments give its line numbers.
 *
 * <p>Given a consistent heuristic, it returns one agent's lexicographically cheapest path that
 * obeys its constraints. All times after the last constraint share one entry of the closed map, so
 * it also ends when waiting is free.
 */
final class LexicographicAStar {
  private final StateGraph graph;
  private final PackedCosts costs;
  private final Deadline deadline;
  private final Findings.Counter searches;
  private final Findings.Counter expansions;
  private final VectorHeap open;
  private final Trail labels = new Trail();

  /** A state's best label. Labels of one state share h, so the least f has the least g. */
  private final LongIntMap closed = new LongIntMap();

  private final long[] f;

  LexicographicAStar(StateGraph graph, PackedCosts costs, Deadline deadline, Findings findings) {
    this.graph = graph;
    this.costs = costs;
    this.deadline = deadline;
    searches = findings.counter("low_level_searches");
    expansions = findings.counter("low_level_expanded");
    open = new VectorHeap(costs.words());
    f = new long[costs.words()];
  }

  @Nullable Route search(Agent agent, CostToGo h, Constraints constraints) {
    searches.increment();
    Graph arcs = graph.arcs();
    int start = graph.startState(agent.start());
    if (!h.reachesGoal(start)) {
      return null;
    }
    if (constraints.horizon() + 2L * graph.stateCount() >= costs.maxSteps()) {
      throw new ArithmeticException("paths are too long for the packed costs");
    }
    int arrival = constraints.earliestArrival(agent.goal());
    for (int i = 0; i < f.length; i++) { // 3
      f[i] = h.word(start, i);
    }
    open.clear(); // 4
    closed.clear(); // 5
    labels.clear();
    push(start, Trail.NONE, key(start, 0, constraints)); // 6
    while (!open.isEmpty()) { // 7
      deadline.tick();
      int x = open.pop(); // 8
      int v = labels.state(x);
      int t = labels.time(x);
      if (closed.get(key(v, t, constraints)) != x) {
        continue; // Line 20 has since pushed this state again.
      }
      if (graph.vertex(v) == agent.goal() && t >= arrival) { // 9
        return reconstructPath(x); // 10
      }
      expansions.increment();
      for (int arc = arcs.firstEdge(v); arc < arcs.endEdge(v); arc++) { // 12
        int u = arcs.target(arc);
        long y = key(u, t + 1, constraints); // 13
        if (!h.reachesGoal(u) || constraints.forbids(graph.vertex(v), graph.vertex(u), t + 1)) {
          continue; // 14, 15
        }
        for (int i = 0; i < f.length; i++) { // 17
          f[i] = open.key(x, i) - h.word(v, i) + costs.edgeWord(arc, i) + h.word(u, i);
        }
        int known = closed.get(y);
        if (known == LongIntMap.ABSENT || open.isBelow(f, known)) { // 18
          push(u, x, y); // 19, 20
        }
      }
    }
    return null; // 24
  }

  private static long key(int state, int time, Constraints constraints) {
    return ((long) Math.min(time, constraints.horizon() + 1) << 32) | state;
  }

  private void push(int state, int parent, long key) {
    open.push(f);
    closed.put(key, labels.add(state, parent));
  }

  private Route reconstructPath(int label) {
    for (int i = 0; i < f.length; i++) {
      f[i] = open.key(label, i);
    }
    return new Route(labels.path(label, graph), costs.unpack(f, 0));
  }
}
