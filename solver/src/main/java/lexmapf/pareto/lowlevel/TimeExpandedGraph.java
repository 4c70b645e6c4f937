package lexmapf.pareto.lowlevel;

import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.dominance.Capacity;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;
import lexmapf.search.StateGraph;

/**
 * The time-expanded graph through which one agent after another is planned. A node is a state at a
 * time, and all times from the horizon on are one layer, which makes a search finite.
 *
 * <p>Many labels pass through one node. So its steps are worked out once, when it is first
 * expanded: which ones the constraints allow, and what each adds to f and to the conflicts.
 */
public final class TimeExpandedGraph {
  /** The node at which every search starts. */
  static final int START = 0;

  // A node is four numbers: its state, its time, and the range of its steps once they are known.
  private static final int TIME = 1;
  private static final int FIRST_STEP = 2;
  private static final int END_STEP = 3;
  private static final int NODE = 4;
  private static final int UNKNOWN = -1;

  public final int objectives;

  private final List<Agent> agents;
  private final StateGraph graph;
  private final Graph arcs;
  private final IdealPointHeuristic heuristics;
  private final ConflictCounter counter;
  private final LongIntMap numbering = new LongIntMap();
  private final long[] here;
  private int[] nodes = new int[1024];

  /** A step is its rise in each component of f, its collisions, and the node that it leads to. */
  private long[] steps = new long[4096];

  private final int stepSize;
  private int stepsEnd;

  private Constraints constraints = Constraints.NONE;
  private int lastConstraint;

  /** From this time on, no constraint matters. */
  private int freeFrom;

  private int horizon;
  private int goal;
  private int earliestArrival;

  public TimeExpandedGraph(Instance instance, Deadline deadline) {
    agents = instance.agents();
    graph = StateGraph.of(instance, deadline);
    arcs = graph.arcs();
    objectives = arcs.objectives();
    heuristics = new IdealPointHeuristic(graph, agents, deadline);
    counter = new ConflictCounter(instance.graph().vertexCount());
    here = new long[objectives];
    stepSize = objectives + 2;
  }

  /**
   * Turns to another search, and writes the f of its start.
   *
   * @param others the paths with which collisions are counted
   * @return whether the goal can be reached from the start
   */
  boolean begin(int agent, Constraints nextConstraints, List<Path> others, long[] f) {
    counter.replace(others);
    constraints = nextConstraints;
    goal = agents.get(agent).goal();
    lastConstraint = constraints.horizon();
    earliestArrival = constraints.earliestArrival(goal);
    freeFrom = Math.max(lastConstraint, earliestArrival);
    horizon = Math.max(freeFrom, counter.lastArrival());
    heuristics.select(agent, earliestArrival);
    numbering.clear();
    stepsEnd = 0;
    int start = graph.startState(agents.get(agent).start());
    node(start, 0);
    return heuristics.write(start, earliestArrival, f, 0);
  }

  int vertex(int node) {
    return graph.vertex(nodes[node * NODE]);
  }

  /** Whether the agent may end its path here. */
  boolean mayPark(int node) {
    return vertex(node) == goal && nodes[node * NODE + TIME] >= earliestArrival;
  }

  /** The state of a node whose time matters to conflicts alone, or else -1. */
  int freeState(int node) {
    return nodes[node * NODE + TIME] >= freeFrom ? nodes[node * NODE] : -1;
  }

  /** The first of a node's steps, which go on by {@link #nextStep} up to {@link #endStep}. */
  int firstStep(int node) {
    if (nodes[node * NODE + FIRST_STEP] == UNKNOWN) {
      addSteps(node);
    }
    return nodes[node * NODE + FIRST_STEP];
  }

  int nextStep(int step) {
    return step + stepSize;
  }

  int endStep(int node) {
    return nodes[node * NODE + END_STEP];
  }

  int target(int step) {
    return (int) steps[step + objectives + 1];
  }

  /** Writes what a step makes of an f, and of the conflicts if they follow it in the array. */
  void advance(int step, long[] f, long[] next) {
    long[] rises = steps;
    long signs = 0;
    for (int k = 0; k < f.length; k++) {
      long sum = f[k] + rises[step + k];
      next[k] = sum;
      signs |= sum;
    }
    if (signs < 0) {
      throw new ArithmeticException("long overflow");
    }
  }

  private void addSteps(int node) {
    int state = nodes[node * NODE];
    int time = nodes[node * NODE + TIME];
    int first = arcs.firstEdge(state);
    int end = arcs.endEdge(state);
    long needed = stepsEnd + (long) (end - first) * stepSize;
    if (needed > steps.length) {
      steps = Arrays.copyOf(steps, Capacity.atLeast(needed));
    }
    heuristics.write(state, earliestArrival - time, here, 0);
    nodes[node * NODE + FIRST_STEP] = stepsEnd;
    for (int arc = first; arc < end; arc++) {
      addStep(graph.vertex(state), arc, time + 1);
    }
    nodes[node * NODE + END_STEP] = stepsEnd;
  }

  private void addStep(int from, int arc, int time) {
    int target = arcs.target(arc);
    int to = graph.vertex(target);
    int step = stepsEnd;
    if ((time <= lastConstraint && constraints.forbids(from, to, time))
        || !heuristics.write(target, earliestArrival - time, steps, step)) {
      return;
    }
    int row = arcs.costRow(arc);
    for (int k = 0; k < objectives; k++) {
      steps[step + k] = Math.addExact(steps[step + k] - here[k], arcs.rowCost(row, k));
    }
    boolean parks = to == goal && time >= earliestArrival;
    steps[step + objectives] = counter.collisions(from, to, time, parks);
    steps[step + objectives + 1] = node(target, Math.min(time, horizon));
    stepsEnd += stepSize;
  }

  /** The number of a state at a time, counted from 0 in order of first use. */
  private int node(int state, int time) {
    long key = ((long) time << 32) | state;
    int node = numbering.get(key);
    if (node == LongIntMap.ABSENT) {
      node = numbering.size();
      numbering.put(key, node);
      if ((node + 1L) * NODE > nodes.length) {
        nodes = Arrays.copyOf(nodes, Capacity.atLeast((node + 1L) * NODE));
      }
      nodes[node * NODE] = state;
      nodes[node * NODE + TIME] = time;
      nodes[node * NODE + FIRST_STEP] = UNKNOWN;
    }
    return node;
  }
}
