package lexmapf.anytime;

import java.util.Arrays;
import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.ReservationTable;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;

/** Chooses a few agents to plan again (after Li, Chen, Harabor, Stuckey and Koenig, IJCAI 2021). */
final class Neighbourhoods {
  /** Each starts from a delayed agent, which comes first in the neighbourhood. */
  enum Kind {
    /** With the agents that stand in the way of its cheaper paths. */
    BLOCKERS,
    /** With agents that are near it at some time. */
    NEARBY,
    /** With other delayed agents. */
    DELAYED
  }

  private static final int TRIES_PER_AGENT = 3;

  /** The delay, in steps, that every agent is taken to have on top of its own. */
  private static final double LEAST_DELAY = 0.05;

  private final SearchContext context;
  private final SurrogateCosts costs;
  private final StateGraph graph;
  private final Graph arcs;
  private final WorkingPlan plan;
  private final ReservationTable table;
  private final SplittableRandom random;
  private final double[] cumulativeDelay;
  private int draws;
  private int[] chosen = {};
  private int count;

  Neighbourhoods(
      SearchContext context, SurrogateCosts costs, WorkingPlan plan, SplittableRandom random) {
    this.context = context;
    this.costs = costs;
    this.plan = plan;
    this.random = random;
    graph = context.states();
    arcs = graph.arcs();
    table = plan.table();
    cumulativeDelay = new double[plan.size()];
  }

  /** Up to {@code size} different agents. */
  int[] choose(Kind kind, int size) {
    return around(delayedAgent(), kind, size);
  }

  int[] around(int first, Kind kind, int size) {
    chosen = new int[Math.min(size, plan.size())];
    count = 0;
    add(first);
    for (int tries = 0; tries < TRIES_PER_AGENT * size && count < chosen.length; tries++) {
      switch (kind) {
        case BLOCKERS -> addBlockers(chosen[tries == 0 ? 0 : random.nextInt(count)]);
        case NEARBY -> addNearby(first);
        case DELAYED -> add(delayedAgent());
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  /** Draws an agent by its delay, as it was a few draws ago. All have some chance. */
  private int delayedAgent() {
    if (draws-- == 0) {
      draws = plan.size() / 16;
      context.deadline().tick(plan.size() / 16);
      double sum = 0;
      for (int agent = 0; agent < plan.size(); agent++) {
        sum += LEAST_DELAY + costs.significance(plan.delay(agent));
        cumulativeDelay[agent] = sum;
      }
    }
    double drawn = random.nextDouble() * cumulativeDelay[plan.size() - 1];
    int found = Arrays.binarySearch(cumulativeDelay, drawn);
    return found >= 0 ? found : Math.min(~found, plan.size() - 1);
  }

  /**
   * Leaves the agent's path at a random time, and walks on at random while that could be cheaper.
   */
  private void addBlockers(int index) {
    SearchAgent agent = context.agents().get(index);
    Distances toGo = costs.toGo(agent);
    Path path = plan.path(index);
    int leave = random.nextBoolean() ? 0 : random.nextInt(path.end() + 1);
    boolean direct = random.nextBoolean();
    long left = plan.surrogateCost(index) - 1;
    int state = agent.startState();
    context.deadline().tick(path.end() / 2);
    for (int time = 1; time <= 2 * path.end() && count < chosen.length; time++) {
      int here = graph.vertex(state);
      if (here == agent.goal() && time > leave) {
        addVisitors(here, time - 1);
        return;
      }
      long allowed = direct ? Math.min(left, toGo.get(state)) : left;
      int arc = time <= leave ? arcTo(state, path.at(time)) : randomArc(state, toGo, allowed);
      if (arc < 0) {
        return;
      }
      state = arcs.target(arc);
      left -= costs.ofArc(arc);
      if (time > leave) {
        add(table.occupant(graph.vertex(state), time));
        add(table.oncoming(here, graph.vertex(state), time));
      }
    }
  }

  /** Adds those who are on a goal at that time or later, the last of them first. */
  private void addVisitors(int goal, int time) {
    for (int stay = table.stayCount(goal) - 1; stay >= 0 && table.end(goal, stay) >= time; stay--) {
      add(table.agent(goal, stay));
    }
  }

  private int arcTo(int state, int vertex) {
    int arc = arcs.firstEdge(state);
    while (graph.vertex(arcs.target(arc)) != vertex) {
      arc++;
    }
    return arc;
  }

  private int randomArc(int state, Distances toGo, long allowed) {
    int drawn = -1;
    int seen = 0;
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      if (toGo.get(arcs.target(arc)) <= allowed - costs.ofArc(arc)
          && (seen++ == 0 || random.nextInt(seen) == 0)) {
        drawn = arc;
      }
    }
    return drawn;
  }

  /** Adds an agent that passes a vertex of the path just before or after. */
  private void addNearby(int index) {
    Path path = plan.path(index);
    int time = random.nextInt(path.end() + 1);
    for (int probes = 0; probes <= path.end(); probes++) {
      time = time == path.end() ? 0 : time + 1;
      int vertex = path.at(time);
      int other = table.occupant(vertex, Math.max(0, time + random.nextInt(-2, 3)));
      if (other != index && other != ReservationTable.NOBODY) {
        context.deadline().tick(probes / 2);
        add(other);
        return;
      }
    }
    context.deadline().tick(path.end() / 2);
  }

  private void add(int agent) {
    boolean wanted = agent != ReservationTable.NOBODY && count < chosen.length;
    for (int i = 0; wanted && i < count; i++) {
      wanted = chosen[i] != agent;
    }
    if (wanted) {
      chosen[count++] = agent;
    }
  }
}
