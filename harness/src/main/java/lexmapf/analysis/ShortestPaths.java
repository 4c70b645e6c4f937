package lexmapf.analysis;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.TurnCost;
import org.jspecify.annotations.Nullable;

/**
 * The least first cost of an agent that is alone, by A*. It shares no code with the solvers that it
 * judges. On a grid the heuristic is the Manhattan distance at the cheapest step's cost.
 */
final class ShortestPaths {
  /** Four directions of the last move, and none. */
  private static final int HEADINGS = 5;

  private final Graph graph;
  private final @Nullable GridMap map;
  private final long turnUnits;
  private final int headings;
  private final long cheapestStep;
  private final long[] best;

  /** Among equal estimates the furthest goes first, so open ground is crossed in a line. */
  private record Open(long estimate, long cost, int state) implements Comparable<Open> {
    @Override
    public int compareTo(Open other) {
      return estimate != other.estimate
          ? Long.compare(estimate, other.estimate)
          : Long.compare(other.cost, cost);
    }
  }

  ShortestPaths(Instance instance) {
    graph = instance.graph();
    map = instance.places() instanceof GridMap grid ? grid : null;
    TurnCost turn = instance.turnCost();
    turnUnits = turn != null && turn.objective() == 0 ? turn.units() : 0;
    headings = turnUnits > 0 ? HEADINGS : 1;
    cheapestStep =
        IntStream.range(0, graph.costRowCount())
            .mapToLong(row -> graph.rowCost(row, 0))
            .min()
            .orElse(0);
    best = new long[graph.vertexCount() * headings];
  }

  /** In the objective's units, or -1 if the agent cannot reach its goal. */
  long of(Agent agent) {
    Arrays.fill(best, Long.MAX_VALUE);
    PriorityQueue<Open> open = new PriorityQueue<>();
    best[agent.start() * headings] = 0;
    open.add(new Open(0, 0, agent.start() * headings));
    while (!open.isEmpty()) {
      Open next = open.remove();
      int from = next.state / headings;
      if (from == agent.goal()) {
        return next.cost;
      }
      if (next.cost > best[next.state]) {
        continue;
      }
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        int to = graph.target(edge);
        if (to == from) {
          continue;
        }
        int before = next.state % headings;
        int heading = heading(from, to);
        long cost =
            plus(
                plus(next.cost, graph.cost(edge, 0)),
                before != 0 && before != heading ? turnUnits : 0);
        int state = to * headings + heading;
        if (cost < best[state]) {
          best[state] = cost;
          open.add(new Open(plus(cost, remaining(to, agent.goal())), cost, state));
        }
      }
    }
    return -1;
  }

  /** From 1 to 4, or 0 where turns are free. */
  private int heading(int from, int to) {
    if (map == null || headings == 1) {
      return 0;
    }
    int dx = map.x(to) - map.x(from);
    return dx != 0 ? (dx > 0 ? 1 : 2) : (map.y(to) > map.y(from) ? 3 : 4);
  }

  private long remaining(int vertex, int goal) {
    if (map == null) {
      return 0;
    }
    int steps = Math.abs(map.x(vertex) - map.x(goal)) + Math.abs(map.y(vertex) - map.y(goal));
    return steps > 0 && cheapestStep > Long.MAX_VALUE / steps
        ? Long.MAX_VALUE
        : steps * cheapestStep;
  }

  /** Saturates: a walk that is too dear to add up is in no valid plan. */
  private static long plus(long one, long other) {
    return one + other < 0 ? Long.MAX_VALUE : one + other;
  }
}
