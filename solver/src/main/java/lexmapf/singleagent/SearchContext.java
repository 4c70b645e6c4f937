package lexmapf.singleagent;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.BackwardDijkstra;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.PackedCosts;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;
import org.jspecify.annotations.Nullable;

/** What the parts of one run share: the graph in its several forms, the agents and the clock. */
public final class SearchContext {
  private final Instance instance;
  private final StateGraph states;
  private final StateGraph vertices;
  private final PackedCosts costs;
  private final LeadingCosts leading;
  private final int[] waitArc;
  private final long[] leastStep;
  private final long[] usualStep;
  private final List<SearchAgent> agents = new ArrayList<>();
  private final Deadline deadline;
  private final Findings findings;
  private final BreadthFirstSearch backward;
  private @Nullable BreadthFirstSearch forward;

  public SearchContext(Instance instance, Deadline deadline, Findings findings) {
    this.instance = instance;
    this.deadline = deadline;
    this.findings = findings;
    states = StateGraph.of(instance, deadline);
    vertices = states.statesPerVertex() == 1 ? states : StateGraph.of(instance.graph());
    Graph arcs = states.arcs();
    costs = new PackedCosts(arcs);
    leading = new LeadingCosts(arcs, costs);
    backward = new BreadthFirstSearch(vertices, false);
    waitArc = new int[states.stateCount()];
    for (int state = 0; state < waitArc.length; state++) {
      waitArc[state] = arcs.edge(state, state);
    }
    leastStep = new long[objectives()];
    usualStep = new long[objectives()];
    for (int k = 0; k < leastStep.length; k++) {
      measureSteps(k);
    }
    for (Agent agent : instance.agents()) {
      agents.add(new SearchAgent(this, agents.size(), agent));
    }
  }

  private void measureSteps(int objective) {
    Graph arcs = states.arcs();
    long least = costs.dearestStep();
    double sum = 0;
    int paid = 0;
    for (int row = 0; row < arcs.costRowCount(); row++) {
      long cost = arcs.rowCost(row, objective);
      least = Math.min(least, cost);
      sum += (double) cost;
      paid += cost > 0 ? 1 : 0;
    }
    leastStep[objective] = least;
    usualStep[objective] = paid == 0 ? 1 : Math.round(sum / paid);
  }

  /** No step costs less than this in the objective. */
  public long leastStep(int objective) {
    return leastStep[objective];
  }

  /** The mean cost of the steps that cost anything in the objective, and at least 1. */
  public long usualStep(int objective) {
    return usualStep[objective];
  }

  /** Ends the search as unsolvable if some agent has no path to its goal even when alone. */
  public void requireReachableGoals() {
    for (SearchAgent agent : agents) {
      if (!agent.reachesGoal()) {
        throw findings.unsolvable(List.of(agent.index()));
      }
    }
  }

  public Instance instance() {
    return instance;
  }

  /** What a path search walks. */
  public StateGraph states() {
    return states;
  }

  /** The same without headings, for reasoning about collisions alone. */
  public StateGraph vertices() {
    return vertices;
  }

  public PackedCosts costs() {
    return costs;
  }

  public LeadingCosts leading() {
    return leading;
  }

  /** The arc that waits on a state, or -1. */
  public int waitArc(int state) {
    return waitArc[state];
  }

  /** In the instance's order. The list is not to be modified. */
  public List<SearchAgent> agents() {
    return agents;
  }

  public Deadline deadline() {
    return deadline;
  }

  public Findings findings() {
    return findings;
  }

  public int objectives() {
    return states.arcs().objectives();
  }

  public int vertexCount() {
    return vertices.stateCount();
  }

  public Route route(Path path) {
    return states.route(path);
  }

  /** The fewest steps from {@code origin} to each vertex, or from each vertex to it. */
  Distances steps(int origin, boolean fromOrigin) {
    deadline.tick(vertexCount() / 8);
    if (!fromOrigin) {
      return backward.from(origin);
    }
    if (forward == null) {
      forward = new BreadthFirstSearch(vertices, true);
    }
    return forward.from(origin);
  }

  /** The first packed word of the least cost to a goal, if each step costs that above the least. */
  Distances surchargesTo(int goal) {
    long least = 0;
    for (int k = 0; k < leastStep.length && costs.wordOf(k) == 0; k++) {
      least += leastStep[k] << costs.shiftOf(k);
    }
    long[] rows = new long[states.arcs().costRowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = costs.rows()[row * costs.words()] - least;
    }
    return Distances.of(BackwardDijkstra.distances(states, rows, 1, goal, deadline));
  }

  /** The least leading cost from each state to the agent's goal. */
  Distances leadingCostsTo(SearchAgent agent) {
    if (leading.isUniform() && states == vertices) {
      return agent.stepsToGoal().times(leading.least());
    }
    return Distances.of(
        BackwardDijkstra.distances(states, leading.byRow(), 1, agent.goal(), deadline));
  }
}
