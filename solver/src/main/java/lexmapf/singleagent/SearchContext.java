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
  private final StateGraph states;
  private final StateGraph vertices;
  private final PackedCosts costs;
  private final LeadingCosts leading;
  private final int[] waitArc;
  private final List<SearchAgent> agents = new ArrayList<>();
  private final Deadline deadline;
  private final Findings findings;
  private final BreadthFirstSearch backward;
  private @Nullable BreadthFirstSearch forward;

  public SearchContext(Instance instance, Deadline deadline, Findings findings) {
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
    for (Agent agent : instance.agents()) {
      agents.add(new SearchAgent(this, agents.size(), agent));
    }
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

  /** The least leading cost from each state to the agent's goal. */
  Distances leadingCostsTo(SearchAgent agent) {
    if (leading.isUniform() && states == vertices) {
      return agent.stepsToGoal().times(leading.least());
    }
    return Distances.of(
        BackwardDijkstra.distances(states, leading.byRow(), 1, agent.goal(), deadline));
  }
}
