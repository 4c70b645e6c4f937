package lexmapf.pareto;

import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.search.Constraints;
import lexmapf.search.CostToGo;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;
import lexmapf.search.PackedCosts;
import lexmapf.search.StateGraph;

/**
 * The states and times through which one agent after another is planned. All times from the horizon
 * on are one layer, which makes a search finite.
 */
final class AgentSpace {
  final StateGraph graph;
  final int objectives;

  private final Instance instance;
  private final Graph arcs;
  private final CostToGo[] heuristics;
  private final LongIntMap slots = new LongIntMap();

  private int agent;
  private Constraints constraints = Constraints.NONE;
  private int lastConstraint;
  private int horizon;
  private int goal;
  private int earliestArrival;

  AgentSpace(Instance instance, Deadline deadline) {
    this.instance = instance;
    graph = StateGraph.of(instance, deadline);
    arcs = graph.arcs();
    objectives = arcs.objectives();
    PackedCosts costs = new PackedCosts(arcs);
    heuristics = new CostToGo[instance.agents().size()];
    for (int i = 0; i < heuristics.length; i++) {
      heuristics[i] =
          CostToGo.perObjective(graph, costs, instance.agents().get(i).goal(), deadline);
    }
  }

  /**
   * Turns to another search, and writes the f of its start.
   *
   * @param busyUntil a time before which layers must stay apart, whatever the constraints
   * @return the start state, or -1 if the goal cannot be reached from it
   */
  int begin(int nextAgent, Constraints nextConstraints, int busyUntil, long[] f) {
    Agent ends = instance.agents().get(nextAgent);
    agent = nextAgent;
    constraints = nextConstraints;
    lastConstraint = constraints.horizon();
    horizon = Math.max(lastConstraint, busyUntil);
    goal = ends.goal();
    earliestArrival = constraints.earliestArrival(goal);
    slots.clear();
    int start = graph.startState(ends.start());
    for (int k = 0; k < objectives; k++) {
      f[k] = heuristics[agent].get(start, k);
    }
    return heuristics[agent].reachesGoal(start) ? start : -1;
  }

  /** Writes the f that follows {@code arc} from {@code state}, unless it leads nowhere. */
  boolean advance(int state, int arc, long[] f, long[] next) {
    CostToGo h = heuristics[agent];
    int target = arcs.target(arc);
    if (!h.reachesGoal(target)) {
      return false;
    }
    int row = arcs.costRow(arc);
    for (int k = 0; k < objectives; k++) {
      next[k] = Math.addExact(f[k] - h.get(state, k), arcs.rowCost(row, k) + h.get(target, k));
    }
    return true;
  }

  /** Whether a constraint bars the step between two states that ends at {@code time}. */
  boolean forbids(int state, int target, int time) {
    return time <= lastConstraint
        && constraints.forbids(graph.vertex(state), graph.vertex(target), time);
  }

  /** Whether the agent may end its path here. */
  boolean mayPark(int state, int time) {
    return graph.vertex(state) == goal && time >= earliestArrival;
  }

  /** A small number for a state at a time, counted from 0 in order of first use. */
  int slot(int state, int time) {
    long key = ((long) Math.min(time, horizon) << 32) | state;
    int slot = slots.get(key);
    if (slot == LongIntMap.ABSENT) {
      slot = slots.size();
      slots.put(key, slot);
    }
    return slot;
  }
}
