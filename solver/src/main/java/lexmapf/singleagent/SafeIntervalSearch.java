package lexmapf.singleagent;

import java.util.Arrays;
import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import org.jspecify.annotations.Nullable;

/**
 * Safe-interval path planning (Phillips and Likhachev, ICRA 2011) in the leading objectives. Its
 * paths avoid all reservations. They are cheapest if all steps cost the same. Otherwise they may
 * not be, because it waits only just before a move that is blocked, where an earlier wait may cost
 * less.
 */
public final class SafeIntervalSearch {
  private static final int NONE = -1;

  /** An open-list tie is the distance to go, then random bits, then the label. */
  private static final int LABEL_BITS = 26;

  private static final int RANDOM_BITS = 8;
  private static final int DISTANCE_BITS = 63 - LABEL_BITS - RANDOM_BITS;
  private static final int MOST_LABELS = (1 << LABEL_BITS) / 8;

  private final SearchContext context;
  private final StateGraph graph;
  private final Graph arcs;
  private final LeadingCosts leading;
  private final SplittableRandom random;
  private final PairHeap open = new PairHeap();

  /** Where each state's safe intervals lie in {@link #newest}, if {@link #seenBy} this search. */
  private final int[] firstSlot;

  private final int[] seenBy;
  private int[] newest = new int[1024];
  private int slots;
  private int search;

  private int[] states = new int[256];
  private int[] times = new int[256];
  private int[] intervals = new int[256];
  private int[] parents = new int[256];
  private long[] spent = new long[256];

  /** The next older label of the same safe interval. */
  private int[] siblings = new int[256];

  private boolean[] beaten = new boolean[256];
  private int labels;

  private long ceiling;
  private int goalFreeFrom;
  private int distanceShift;
  private long cost;

  public SafeIntervalSearch(SearchContext context, SplittableRandom random) {
    this.context = context;
    this.random = random;
    graph = context.states();
    arcs = graph.arcs();
    leading = context.leading();
    firstSlot = new int[graph.stateCount()];
    seenBy = new int[graph.stateCount()];
  }

  /** The leading cost of the last path found. */
  public long cost() {
    return cost;
  }

  /** A path of leading cost up to {@code most}, if one turns up within so many expansions. */
  public @Nullable Path find(SearchAgent agent, ReservationTable table, long most, long budget) {
    Distances h = agent.leadingToGo();
    if (++search == Integer.MAX_VALUE) {
      Arrays.fill(seenBy, 0);
      search = 1;
    }
    open.clear();
    slots = 0;
    labels = 0;
    ceiling = Math.min(most, Distances.UNREACHABLE - 1);
    goalFreeFrom = table.freeFrom(agent.goal());
    long lone = agent.loneLeadingCost();
    distanceShift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(lone) + 4 - DISTANCE_BITS);
    reach(table, NONE, agent.startState(), 0, 0, 0, lone);
    int lastInterval = table.stayCount(agent.goal());
    for (long left = budget; left > 0 && !open.isEmpty() && labels < MOST_LABELS; left--) {
      int label = (int) (open.pop() & ((1 << LABEL_BITS) - 1));
      if (beaten[label]) {
        continue;
      }
      if (intervals[label] == lastInterval && graph.vertex(states[label]) == agent.goal()) {
        cost = spent[label];
        return path(label);
      }
      context.deadline().tick(2);
      expand(table, h, label);
    }
    return null;
  }

  private void expand(ReservationTable table, Distances h, int label) {
    int state = states[label];
    int here = graph.vertex(state);
    int earliest = times[label] + 1;
    int waitArc = context.waitArc(state);
    long waitCost = waitArc < 0 ? 0 : leading.ofArc(waitArc);
    int evictedAt = table.begin(here, intervals[label]);
    int evictedFrom = table.cameFrom(here, intervals[label]);
    int latest = (int) Math.min(waitArc < 0 ? earliest : evictedAt, context.costs().maxSteps() / 2);
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int next = arcs.target(arc);
      long toGo = h.get(next);
      long moved = spent[label] + leading.ofArc(arc);
      if (next == state || toGo > ceiling - moved) {
        continue;
      }
      int there = graph.vertex(next);
      int interval = table.firstNotOver(there, earliest);
      for (int arrival = earliest; arrival <= latest; arrival = table.end(there, interval++) + 1) {
        long g = moved + waitCost * (arrival - earliest);
        if (toGo > ceiling - g) {
          break;
        }
        boolean swaps = arrival == evictedAt && there == evictedFrom;
        if (arrival < table.begin(there, interval) && !swaps) {
          reach(table, label, next, interval, arrival, g, toGo);
        }
      }
    }
  }

  private void reach(
      ReservationTable table, int parent, int state, int interval, int time, long g, long toGo) {
    long f = g + Math.max(toGo, leading.least() * (goalFreeFrom - time));
    if (f > ceiling) {
      return;
    }
    int slot = slot(table, state) + interval;
    int waitArc = context.waitArc(state);
    long waitCost = waitArc < 0 ? 0 : leading.ofArc(waitArc);
    int kept = NONE;
    for (int other = newest[slot]; other != NONE; other = siblings[other]) {
      int later = time - times[other];
      if (waitArc >= 0 || later == 0) {
        long otherNow = spent[other] + waitCost * later;
        if (later >= 0 && otherNow <= g) {
          return;
        }
        beaten[other] = later <= 0 && otherNow >= g;
      }
      if (!beaten[other]) {
        kept = other;
      } else if (kept == NONE) {
        newest[slot] = siblings[other];
      } else {
        siblings[kept] = siblings[other];
      }
    }
    if (labels == states.length) {
      growLabels();
    }
    int label = labels++;
    states[label] = state;
    times[label] = time;
    intervals[label] = interval;
    parents[label] = parent;
    spent[label] = g;
    beaten[label] = false;
    siblings[label] = newest[slot];
    newest[slot] = label;
    long distance = Math.min(toGo >>> distanceShift, (1L << DISTANCE_BITS) - 1);
    long noise = random.nextInt() & ((1 << RANDOM_BITS) - 1);
    open.push(f, (((distance << RANDOM_BITS) | noise) << LABEL_BITS) | label);
  }

  private int slot(ReservationTable table, int state) {
    if (seenBy[state] != search) {
      seenBy[state] = search;
      firstSlot[state] = slots;
      int end = slots + table.stayCount(graph.vertex(state)) + 1;
      if (end > newest.length) {
        newest = Arrays.copyOf(newest, 2 * end);
      }
      Arrays.fill(newest, slots, end, NONE);
      slots = end;
    }
    return firstSlot[state];
  }

  private void growLabels() {
    int size = 2 * labels;
    states = Arrays.copyOf(states, size);
    times = Arrays.copyOf(times, size);
    intervals = Arrays.copyOf(intervals, size);
    parents = Arrays.copyOf(parents, size);
    spent = Arrays.copyOf(spent, size);
    siblings = Arrays.copyOf(siblings, size);
    beaten = Arrays.copyOf(beaten, size);
  }

  private Path path(int last) {
    int[] vertices = new int[times[last] + 1];
    int until = vertices.length;
    for (int label = last; label != NONE; label = parents[label]) {
      Arrays.fill(vertices, times[label], until, graph.vertex(states[label]));
      until = times[label];
    }
    return Path.of(vertices);
  }
}
