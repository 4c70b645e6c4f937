package lexmapf.search;

import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.TurnCost;

/**
 * The graph that one agent's search walks. A state is a vertex, with the direction of the last move
 * if turns cost anything. Constraints and conflicts are about vertices, never about states.
 */
public final class StateGraph {
  /** Four directions, and none before the first move. */
  private static final int HEADINGS = 5;

  private final Graph arcs;
  private final int statesPerVertex;
  private final int[] firstIncoming;
  private final int[] incomingArc;
  private final int[] incomingSource;

  private StateGraph(Graph arcs, int statesPerVertex) {
    this.arcs = arcs;
    this.statesPerVertex = statesPerVertex;
    int states = arcs.vertexCount();
    firstIncoming = new int[states + 1];
    incomingArc = new int[arcs.edgeCount()];
    incomingSource = new int[arcs.edgeCount()];
    for (int arc = 0; arc < arcs.edgeCount(); arc++) {
      firstIncoming[arcs.target(arc) + 1]++;
    }
    for (int state = 0; state < states; state++) {
      firstIncoming[state + 1] += firstIncoming[state];
    }
    int[] next = firstIncoming.clone();
    for (int state = 0; state < states; state++) {
      for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
        int slot = next[arcs.target(arc)]++;
        incomingArc[slot] = arc;
        incomingSource[slot] = state;
      }
    }
  }

  public static StateGraph of(Instance instance, Deadline deadline) {
    TurnCost turn = instance.turnCost();
    if (turn != null && turn.units() > 0 && instance.places() instanceof GridMap map) {
      return new StateGraph(withHeadings(instance.graph(), map, turn, deadline), HEADINGS);
    }
    return of(instance.graph());
  }

  /** The graph whose states are the vertices themselves. */
  public static StateGraph of(Graph graph) {
    return new StateGraph(graph, 1);
  }

  private static Graph withHeadings(Graph graph, GridMap map, TurnCost turn, Deadline deadline) {
    Graph.Builder states = new Graph.Builder(graph.vertexCount() * HEADINGS, graph.objectives());
    long[] units = new long[graph.objectives()];
    for (int row = 0; row < graph.costRowCount(); row++) {
      deadline.tick();
      for (int k = 0; k < units.length; k++) {
        units[k] = graph.rowCost(row, k);
      }
      states.addCostRow(units);
      units[turn.objective()] = Math.addExact(units[turn.objective()], turn.units());
      states.addCostRow(units);
    }
    for (int from = 0; from < graph.vertexCount(); from++) {
      deadline.tick();
      for (int heading = 0; heading < HEADINGS; heading++) {
        for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
          int to = graph.target(edge);
          int next = to == from ? heading : heading(map, from, to);
          int turns = heading != 0 && next != heading ? 1 : 0;
          states.addEdge(
              from * HEADINGS + heading, to * HEADINGS + next, 2 * graph.costRow(edge) + turns);
        }
      }
    }
    return states.build();
  }

  private static int heading(GridMap map, int from, int to) {
    return (map.y(from) == map.y(to) ? 1 : 3) + (to > from ? 1 : 0);
  }

  /** The states and the arcs between them, with their costs. */
  public Graph arcs() {
    return arcs;
  }

  public int stateCount() {
    return arcs.vertexCount();
  }

  /** The states of a vertex are this many consecutive ones, from {@link #startState} on. */
  public int statesPerVertex() {
    return statesPerVertex;
  }

  /** The state of an agent that starts on {@code vertex}. */
  public int startState(int vertex) {
    return vertex * statesPerVertex;
  }

  public int vertex(int state) {
    return statesPerVertex == 1 ? state : state / HEADINGS;
  }

  /** A path with what all its steps cost. Each must follow an arc. */
  public Route route(Path path) {
    long[] units = new long[arcs.objectives()];
    int state = startState(path.at(0));
    for (int time = 1; time <= path.end(); time++) {
      int arc = arcs.firstEdge(state);
      while (vertex(arcs.target(arc)) != path.at(time)) {
        arc++;
      }
      for (int k = 0; k < units.length; k++) {
        units[k] = Math.addExact(units[k], arcs.cost(arc, k));
      }
      state = arcs.target(arc);
    }
    return new Route(path, Cost.of(units));
  }

  /** The first slot of the arcs that end in {@code state}, for searches that run backward. */
  public int firstIncoming(int state) {
    return firstIncoming[state];
  }

  public int endIncoming(int state) {
    return firstIncoming[state + 1];
  }

  public int incomingArc(int slot) {
    return incomingArc[slot];
  }

  public int incomingSource(int slot) {
    return incomingSource[slot];
  }
}
