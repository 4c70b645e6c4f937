package lexmapf.exact.cuts;

import lexmapf.problem.Graph;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Widens a blocked pair of tubes, a vertex at a time, for as long as it stays blocked. A wider cut
 * also covers the similar paths that pricing would otherwise try one by one. It makes a few sweeps
 * only: the widest cuts cost more, to find and in the linear program, than they save.
 */
final class TubeWidener {

  /** How many steps a tube may come to lag behind the paths that it started from. */
  private static final int LAG = 1;

  /** The same if waiting can be free in the first objective, which makes delays longer. */
  private static final int FREE_LAG = 3;

  /** A tube of more layers does not lag, which would cost more than it gives. */
  private static final int LONG = 32;

  private final SearchContext context;
  private final TubePair pair;
  private final long[] triedAt;
  private final int timeLike;
  private final LikelyVertices likely;
  private long attempt;

  /** Whether vertices may be added that lead nowhere yet, which gets a tube round obstacles. */
  private boolean loose;

  TubeWidener(SearchContext context, int timeLike, TubePair pair) {
    this.context = context;
    this.pair = pair;
    this.timeLike = timeLike;
    likely = new LikelyVertices(context, timeLike);
    triedAt = new long[context.vertexCount()];
  }

  /** The pair must be blocked, and up to date going backward. */
  void widen(SearchAgent[] sides, int firstTime) {
    // Vertices no farther from the goal than the tube already is are the likeliest, so go first.
    long[][] farthest = new long[2][pair.length()];
    for (int side = 0; side < 2; side++) {
      for (int layer = 0; layer < pair.length(); layer++) {
        for (int i = 0; i < pair.size(side, layer); i++) {
          likely.addFrom(sides[side], pair.vertex(side, layer, i));
          farthest[side][layer] =
              Math.max(farthest[side][layer], toGo(sides[side], pair.vertex(side, layer, i)));
        }
      }
    }
    sweepBothWays(sides, firstTime, farthest);
    if (pair.length() <= LONG) {
      long lag = (timeLike > 0 ? FREE_LAG : LAG) * context.usualStep(timeLike);
      for (long[] limits : farthest) {
        for (int layer = 0; layer < limits.length; layer++) {
          limits[layer] += lag;
        }
      }
      sweepBothWays(sides, firstTime, farthest);
    }
  }

  private void sweepBothWays(SearchAgent[] sides, int firstTime, long[][] farthest) {
    for (boolean mayLieLoose : new boolean[] {false, true}) {
      loose = mayLieLoose;
      sweep(TubePair.FORWARD, sides, firstTime, farthest);
      sweep(TubePair.BACKWARD, sides, firstTime, farthest);
    }
  }

  private void sweep(int direction, SearchAgent[] sides, int firstTime, long[][] farthest) {
    int size = 0;
    for (int i = 0; i < pair.length(); i++) {
      int layer = direction == TubePair.FORWARD ? i : pair.length() - 1 - i;
      for (int side = 0; i > 0 && side < 2; side++) {
        widen(direction, side, layer, sides[side], firstTime + layer, farthest[side][layer]);
      }
      pair.propagate(direction, layer);
      size += pair.size(0, layer) + pair.size(1, layer);
    }
    context.deadline().tick(size);
  }

  /** Tries the vertices one step on from the layer that the sweep has just left. */
  private void widen(int direction, int side, int layer, SearchAgent agent, int time, long limit) {
    StateGraph vertices = context.vertices();
    Graph graph = vertices.arcs();
    boolean forward = direction == TubePair.FORWARD;
    int sizeBefore = pair.size(side, layer);
    attempt++;
    for (int i = 0; i < sizeBefore; i++) {
      triedAt[pair.vertex(side, layer, i)] = attempt;
    }
    int previous = TubePair.back(direction, layer);
    for (int i = 0; i < pair.size(side, previous); i++) {
      int from = pair.vertex(side, previous, i);
      int end = forward ? graph.endEdge(from) : vertices.endIncoming(from);
      for (int e = forward ? graph.firstEdge(from) : vertices.firstIncoming(from); e < end; e++) {
        int vertex = forward ? graph.target(e) : vertices.incomingSource(e);
        if (triedAt[vertex] != attempt) {
          triedAt[vertex] = attempt;
          if (pair.isCandidate(side, layer, vertex)
              && likely.contains(agent, vertex)
              && agent.stepsFromStart(vertex) <= time
              && toGo(agent, vertex) <= limit
              && pair.admits(side, layer, vertex, loose)) {
            pair.add(side, layer, vertex);
          }
        }
      }
    }
  }

  /** The cost-to-go in the time-like objective. */
  private long toGo(SearchAgent agent, int vertex) {
    int state = context.states().startState(vertex);
    return timeLike == 0 || !agent.costToGo().reachesGoal(state)
        ? agent.leadingToGo().get(state)
        : agent.costToGo().get(state, timeLike);
  }
}
