package lexmapf.pareto.lowlevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.search.CostToGo;
import lexmapf.search.Deadline;
import lexmapf.search.PackedCosts;
import lexmapf.search.StateGraph;

/**
 * Each agent's least cost to its goal, in each objective by itself. An agent that may not arrive
 * yet gets the least cost of a walk that takes at least the steps that are left. Such a walk is one
 * step and then a walk of one step fewer, so the heuristic stays consistent.
 */
final class IdealPointHeuristic {
  /** The most numbers in one agent's tables. Longer waits use the last table that fits. */
  private static final int MOST_PER_AGENT = 1 << 21;

  /** Past this many numbers in all, the tables are dropped, and made again when needed. */
  private static final int MOST_IN_ALL = 1 << 23;

  private static final long NO_WALK = Long.MAX_VALUE;

  private final Graph arcs;
  private final int objectives;
  private final Deadline deadline;
  private final CostToGo[] direct;

  /** For each agent, at index i, the costs of walks of at least i steps, state by state. */
  private final List<List<long[]>> tables = new ArrayList<>();

  private long stored;
  private int agent;
  private int longestWalk;

  IdealPointHeuristic(StateGraph graph, List<Agent> agents, Deadline deadline) {
    this.deadline = deadline;
    arcs = graph.arcs();
    objectives = arcs.objectives();
    PackedCosts costs = new PackedCosts(arcs);
    direct = new CostToGo[agents.size()];
    for (int i = 0; i < direct.length; i++) {
      direct[i] = CostToGo.perObjective(graph, costs, agents.get(i).goal(), deadline);
      tables.add(new ArrayList<>());
    }
  }

  /** Turns to an agent that must take at least {@code steps} steps. */
  void select(int nextAgent, int steps) {
    agent = nextAgent;
    long size = (long) arcs.vertexCount() * objectives;
    longestWalk = (int) Math.min(steps, MOST_PER_AGENT / size - 1);
    if (stored > MOST_IN_ALL) {
      for (List<long[]> each : tables) {
        each.clear();
      }
      stored = 0;
    }
    List<long[]> own = tables.get(agent);
    while (longestWalk > 0 && own.size() <= longestWalk) {
      long[] table = new long[(int) size];
      Arrays.fill(table, NO_WALK);
      for (int state = 0; state < arcs.vertexCount(); state++) {
        deadline.tick();
        if (!own.isEmpty()) {
          addStep(state, own.get(own.size() - 1), table);
        } else {
          write(state, 0, table, state * objectives);
        }
      }
      own.add(table);
      stored += size;
    }
  }

  /** Writes the bound with at least {@code steps} to take, unless no such walk reaches the goal. */
  boolean write(int state, int steps, long[] into, int at) {
    int walk = Math.min(steps, longestWalk);
    if (walk > 0) {
      long[] table = tables.get(agent).get(walk);
      for (int k = 0; k < objectives; k++) {
        into[at + k] = table[state * objectives + k];
      }
      return into[at] != NO_WALK;
    }
    CostToGo h = direct[agent];
    if (!h.reachesGoal(state)) {
      return false;
    }
    for (int k = 0; k < objectives; k++) {
      into[at + k] = h.get(state, k);
    }
    return true;
  }

  private void addStep(int state, long[] shorter, long[] table) {
    int at = state * objectives;
    for (int arc = arcs.firstEdge(state), end = arcs.endEdge(state); arc < end; arc++) {
      int onward = arcs.target(arc) * objectives;
      if (shorter[onward] != NO_WALK) {
        int row = arcs.costRow(arc);
        for (int k = 0; k < objectives; k++) {
          long cost = Math.addExact(arcs.rowCost(row, k), shorter[onward + k]);
          table[at + k] = Math.min(table[at + k], cost);
        }
      }
    }
  }
}
