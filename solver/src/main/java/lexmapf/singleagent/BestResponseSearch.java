package lexmapf.singleagent;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import lexmapf.search.Trail;
import org.jspecify.annotations.Nullable;

/**
 * An agent's lexicographically cheapest path, in all objectives, among the others' reservations.
 *
 * <p>It is dynamic programming over one time step after another, on the states that a given
 * surrogate cost can still afford, so it needs no heuristic for the later objectives. Once the
 * others have parked, all times are alike, and a state is taken up again only at a lower cost.
 */
public final class BestResponseSearch {
  private final SearchContext context;
  private final StateGraph graph;
  private final Graph arcs;
  private final long[] rows;
  private final int words;
  private final SurrogateCosts surrogate;
  private final Trail trail = new Trail();

  /** The time step, numbered across searches, at which each state was last reached. */
  private final long[] reachedAt;

  /** Each state's place in {@link #next} at that step, or -1 if it was taken. */
  private final int[] places;

  /** Each state's least cost since the others parked, if {@link #settledBy} this search. */
  private final long[] settled;

  private final long[] settledBy;
  private final long[] best;
  private Layer current;
  private Layer next;
  private long step;
  private long ceiling;

  /**
   * The states of one time step, each with its surrogate and packed costs and its label in the
   * trail.
   */
  private static final class Layer {
    int[] states = new int[64];
    int[] labels = new int[64];
    long[] spent = new long[64];
    long[] costs;
    int size;

    Layer(int words) {
      costs = new long[64 * words];
    }

    int add(int state) {
      if (size == states.length) {
        states = Arrays.copyOf(states, 2 * size);
        labels = Arrays.copyOf(labels, 2 * size);
        spent = Arrays.copyOf(spent, 2 * size);
        costs = Arrays.copyOf(costs, 2 * costs.length);
      }
      states[size] = state;
      return size++;
    }
  }

  public BestResponseSearch(SearchContext context, SurrogateCosts surrogate) {
    this.context = context;
    graph = context.states();
    arcs = graph.arcs();
    rows = context.costs().rows();
    words = context.costs().words();
    this.surrogate = surrogate;
    reachedAt = new long[graph.stateCount()];
    places = new int[graph.stateCount()];
    settled = new long[Math.multiplyExact(graph.stateCount(), words)];
    settledBy = new long[graph.stateCount()];
    best = new long[words];
    current = new Layer(words);
    next = new Layer(words);
  }

  /**
   * The cheapest path of surrogate cost up to {@code most}, if there is one.
   *
   * @param horizon a time by which all others have parked
   * @param budget the most pairs of state and time to visit, after which it takes the best so far
   */
  public @Nullable Path find(
      SearchAgent agent, ReservationTable table, int horizon, long most, long budget) {
    long search = ++step;
    int freeFrom = table.freeFrom(agent.goal());
    int bestLabel = Trail.NONE;
    long left = budget;
    ceiling = Math.min(most, Distances.UNREACHABLE - 1);
    trail.clear();
    next.size = 0;
    next.labels[next.add(agent.startState())] = Trail.NONE;
    next.spent[0] = 0;
    Arrays.fill(next.costs, 0, words, 0);
    Distances toGo = surrogate.toGo(agent);
    for (int time = 0; next.size > 0 && left > 0 && time < surrogate.longestPath(); time++) {
      Layer spare = current;
      current = next;
      next = spare;
      next.size = 0;
      step++;
      left -= current.size;
      context.deadline().tick(current.size);
      for (int i = 0; i < current.size; i++) {
        int state = current.states[i];
        if (time > horizon && !settle(search, i)) {
          continue;
        }
        int label = trail.add(state, current.labels[i]);
        if (time < freeFrom || graph.vertex(state) != agent.goal()) {
          expand(toGo, table, i, label, time + 1);
        } else if (bestLabel == Trail.NONE || isBelow(i, best, 0)) {
          bestLabel = label;
          System.arraycopy(current.costs, i * words, best, 0, words);
          ceiling = current.spent[i];
        }
      }
    }
    return bestLabel == Trail.NONE ? null : trail.path(bestLabel, graph);
  }

  private boolean settle(long search, int place) {
    int state = current.states[place];
    if (settledBy[state] == search && !isBelow(place, settled, state * words)) {
      return false;
    }
    settledBy[state] = search;
    System.arraycopy(current.costs, place * words, settled, state * words, words);
    return true;
  }

  private boolean isBelow(int place, long[] other, int at) {
    return Arrays.compare(current.costs, place * words, (place + 1) * words, other, at, at + words)
        < 0;
  }

  private void expand(Distances h, ReservationTable table, int place, int label, int time) {
    int state = current.states[place];
    int here = graph.vertex(state);
    int stay = table.firstNotOver(here, time);
    int oncomingFrom = table.begin(here, stay) == time ? table.cameFrom(here, stay) : -1;
    long slack = ceiling - current.spent[place];
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int target = arcs.target(arc);
      int there = graph.vertex(target);
      if (h.get(target) > slack - surrogate.ofArc(arc) || there == oncomingFrom) {
        continue;
      }
      boolean first = reachedAt[target] != step;
      if (first) {
        reachedAt[target] = step;
        boolean free = table.occupant(there, time) == ReservationTable.NOBODY;
        places[target] = free ? next.add(target) : -1;
      }
      int to = places[target];
      if (to >= 0 && relax(place * words, arcs.costRow(arc) * words, to * words, first)) {
        next.labels[to] = label;
        next.spent[to] = current.spent[place] + surrogate.ofArc(arc);
      }
    }
  }

  private boolean relax(int from, int row, int to, boolean first) {
    long[] before = current.costs;
    long[] after = next.costs;
    int i = 0;
    while (!first && i < words && before[from + i] + rows[row + i] == after[to + i]) {
      i++;
    }
    boolean cheaper = first || (i < words && before[from + i] + rows[row + i] < after[to + i]);
    for (; cheaper && i < words; i++) {
      after[to + i] = before[from + i] + rows[row + i];
    }
    return cheaper;
  }
}
