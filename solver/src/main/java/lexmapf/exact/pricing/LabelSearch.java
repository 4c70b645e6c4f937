package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.LeadingCosts;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * One search for a path of least price. It is dynamic programming over one time step after another,
 * on the labels that can still end below the ceiling. Near the optimum of a linear program A* would
 * expand those same labels, and this needs neither its heap nor a hash table.
 *
 * <p>With <em>intervals</em>, a label away from all penalties stands for every later time too,
 * since it could have waited, at the cheapest place since it last passed one. Such waits become
 * labels only on the border of the penalties, so a long delay is paid for there and not on every
 * vertex.
 */
final class LabelSearch {
  private final SearchContext context;
  private final StateGraph graph;
  private final Graph arcs;
  private final LeadingCosts leading;
  private final SearchAgent agent;
  private final Distances toGo;
  private final PenaltyCounter counter;
  private final LabelStore labels;
  private final PriceBound bound;
  private final @Nullable PenalisedVertices intervals;
  private final ConflictAvoidanceTable avoidance;
  private final Candidate next;
  private final long scale;
  private final int depth;
  private int bestParent;
  private int bestCollisions;

  LabelSearch(
      SearchContext context,
      SearchAgent agent,
      PenaltyCounter counter,
      LabelStore labels,
      PriceBound bound,
      @Nullable PenalisedVertices intervals,
      ConflictAvoidanceTable avoidance) {
    this.context = context;
    this.agent = agent;
    this.counter = counter;
    this.labels = labels;
    this.bound = bound;
    this.intervals = intervals;
    this.avoidance = avoidance;
    graph = context.states();
    arcs = graph.arcs();
    leading = context.leading();
    toGo = agent.leadingToGo();
    scale = bound.scale;
    depth = bound.ceiling.length;
    next = new Candidate(depth);
  }

  /** The cheapest path below the ceiling, which it lowers to that path's price. */
  @Nullable Path run() {
    long longest = Long.MAX_VALUE / scale / context.costs().dearestStep();
    long lastTime = (scale == 1 ? longest : longest / 2) - graph.stateCount();
    counter.enter(0);
    reach(PenaltyTable.ANYWHERE, agent.startState(), agent.loneLeadingCost(), 0, false);
    while (true) {
      int first = labels.advanceTo(++next.time);
      int end = labels.size();
      if (first == end) {
        return bound.inclusive ? labels.path(bestParent, agent.goal()) : null;
      } else if (next.time > lastTime) {
        throw new ArithmeticException("paths are too long for their prices");
      }
      counter.enter(next.time);
      for (int label = first; label < end; label++) {
        if (!labels.isDominated(label)) {
          expand(label);
          context.deadline().tick(1 + labels.takeComparisons() / 4);
        }
      }
    }
  }

  private void expand(int label) {
    int state = labels.states[label];
    int vertex = graph.vertex(state);
    boolean implicitWaits = labels.waitRows[label] != LabelStore.NONE;
    boolean shifted = implicitWaits && labels.isShifted(label);
    for (int arc = arcs.firstEdge(state), end = arcs.endEdge(state); arc < end; arc++) {
      int target = arcs.target(arc);
      if (implicitWaits && target == state) {
        if (intervals != null && intervals.isBorder(vertex)) {
          step(label, labels.waitRows[label], vertex, target, toGo.get(target), false);
        }
      } else if (counter.confinement.allows(graph.vertex(target))
          && !(shifted && intervals != null && !intervals.isPenalised(graph.vertex(target)))) {
        long ahead = toGo.get(target);
        if (ahead != Distances.UNREACHABLE
            && bound.admitsArc(labels.prices, label * depth, state, arc, target, ahead)) {
          next.freeCost =
              counter.levels.any()
                  ? counter.levels.capped(
                      labels.freeCosts[label] + leading.free(leading.ofArc(arc)))
                  : 0;
          step(label, arcs.costRow(arc), vertex, target, ahead, true);
        }
      }
    }
  }

  private void step(int label, int costRow, int from, int state, long ahead, boolean admitted) {
    long[] price = next.price;
    long[] prices = labels.prices;
    for (int k = 0, at = label * depth; k < price.length; k++) {
      price[k] = prices[at + k] + scale * arcs.rowCost(costRow, k);
    }
    next.parent = label;
    reach(from, state, ahead, labels.pending[label], admitted);
  }

  /** If it was {@code admitted}, the step is known to stay below the ceiling without penalties. */
  private void reach(int from, int state, long ahead, long pendingBefore, boolean admitted) {
    int vertex = graph.vertex(state);
    next.pending = counter.step(from, vertex, pendingBefore, next.price);
    boolean below = admitted && !counter.isMarked(vertex);
    if (next.pending == PenaltyCounter.BANNED
        || !(below
            ? bound.admitsArrival(next.price, state, vertex, ahead, next.time)
            : bound.admits(next.price, state, vertex, ahead, next.time))) {
      return;
    }
    next.state = state;
    next.freeToGo = leading.free(ahead);
    next.collisions =
        next.time == 0
            ? 0
            : labels.collisions[next.parent] + avoidance.collisions(from, vertex, next.time);
    if (intervals == null || intervals.isPenalised(vertex)) {
      next.waitRow = LabelStore.NONE;
      labels.offer(next, false);
    } else {
      chooseWait();
      labels.offer(next, !intervals.isBorder(vertex));
    }
    if (vertex == agent.goal() && from != vertex) {
      park();
    }
  }

  private void chooseWait() {
    int own = arcs.costRow(context.waitArc(next.state));
    int earlier = next.parent == LabelStore.NONE ? LabelStore.NONE : labels.waitRows[next.parent];
    boolean keeps = earlier != LabelStore.NONE && labels.compareRows(earlier, own) <= 0;
    next.waitRow = keeps ? earlier : own;
    next.waitLabel = keeps ? labels.waitLabels[next.parent] : LabelStore.NONE;
  }

  private void park() {
    if (counter.park(agent.goal(), next.time, next.pending, next.freeCost, next.price)
        && bound.arrivals.addTo(next.price, next.time)) {
      int order = Arrays.compare(next.price, bound.ceiling);
      if (order < 0 || (order == 0 && bound.inclusive && next.collisions < bestCollisions)) {
        System.arraycopy(next.price, 0, bound.ceiling, 0, depth);
        bound.inclusive = true;
        bestParent = next.parent;
        bestCollisions = next.collisions;
      }
    }
  }
}
