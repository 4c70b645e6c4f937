package lexmapf.singleagent;

import java.util.Arrays;
import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import org.jspecify.annotations.Nullable;

/**
 * Safe-interval path planning (Phillips and Likhachev, ICRA 2011) in the surrogate cost. Its paths
 * avoid all reservations. They are cheapest if all steps cost the same.
 *
 * <p>Otherwise it matters where an agent waits. So each label has an <em>anchor</em>: a cheaper
 * vertex earlier on its path, with the slack by which it could leave that later and still make the
 * same moves. One anchor is not all that could be tried, so such paths are good but may not be
 * best.
 */
public final class SafeIntervalSearch {
  private static final int NONE = -1;
  private static final long NEVER = Long.MAX_VALUE;

  /** So many arcs, intervals and labels looked at count as one more expansion. */
  private static final int EFFORT_PER_EXPANSION = 32;

  /** An open-list tie is the distance to go, then random bits, then the label. */
  private static final int LABEL_BITS = 26;

  private static final int RANDOM_BITS = 8;
  private static final int DISTANCE_BITS = 63 - LABEL_BITS - RANDOM_BITS;
  private static final int MOST_LABELS = (1 << LABEL_BITS) / 8;

  private final SearchContext context;
  private final StateGraph graph;
  private final Graph arcs;
  private final SurrogateCosts costs;
  private final boolean uniform;
  private final int longestPath;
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

  private int[] anchors = new int[256];
  private int[] slacks = new int[256];

  /** How many steps a label waited at its parent's anchor. */
  private int[] shifts = new int[256];

  private boolean[] beaten = new boolean[256];
  private int labels;

  private long ceiling;
  private int goalFreeFrom;
  private int horizon;
  private int effort;
  private int distanceShift;
  private long cost;

  public SafeIntervalSearch(SearchContext context, SurrogateCosts costs, SplittableRandom random) {
    this.context = context;
    this.random = random;
    graph = context.states();
    arcs = graph.arcs();
    this.costs = costs;
    uniform = costs.isUniform();
    longestPath = costs.longestPath();
    firstSlot = new int[graph.stateCount()];
    seenBy = new int[graph.stateCount()];
  }

  /** The surrogate cost of the last path found. */
  public long cost() {
    return cost;
  }

  /** A path of surrogate cost up to {@code most}, if one turns up within so many expansions. */
  public @Nullable Path find(SearchAgent agent, ReservationTable table, long most, long budget) {
    Distances h = costs.toGo(agent);
    if (++search == Integer.MAX_VALUE) {
      Arrays.fill(seenBy, 0);
      search = 1;
    }
    open.clear();
    slots = 0;
    labels = 0;
    ceiling = Math.min(most, Distances.UNREACHABLE - 1);
    horizon = table.horizon();
    goalFreeFrom = table.freeFrom(agent.goal());
    long lone = costs.alone(agent);
    distanceShift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(lone) + 4 - DISTANCE_BITS);
    reach(table, NONE, agent.startState(), 0, 0, 0, lone);
    int lastInterval = table.stayCount(agent.goal());
    for (long left = budget; left > 0 && !open.isEmpty() && labels < MOST_LABELS; ) {
      int label = (int) (open.pop() & ((1 << LABEL_BITS) - 1));
      if (beaten[label]) {
        continue;
      }
      if (intervals[label] == lastInterval && graph.vertex(states[label]) == agent.goal()) {
        cost = spent[label];
        return path(label);
      }
      effort = 0;
      expand(table, h, label);
      int expansions = 1 + effort / EFFORT_PER_EXPANSION;
      left -= expansions;
      context.deadline().tick(3 * expansions - 1);
    }
    return null;
  }

  private void expand(ReservationTable table, Distances h, int label) {
    int state = states[label];
    int here = graph.vertex(state);
    int earliest = times[label] + 1;
    int waitArc = context.waitArc(state);
    long waitCost = waitArc < 0 ? 0 : costs.ofArc(waitArc);
    int early = slacks[label];
    long earlyCost = early == 0 ? 0 : anchorWait(label);
    int evictedAt = table.begin(here, intervals[label]);
    int evictedFrom = table.cameFrom(here, intervals[label]);
    int latest = Math.min(waitArc < 0 ? earliest + early : evictedAt, longestPath);
    effort += arcs.endEdge(state) - arcs.firstEdge(state);
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int next = arcs.target(arc);
      long toGo = h.get(next);
      long moved = spent[label] + costs.ofArc(arc);
      if (next == state || toGo > ceiling - moved) {
        continue;
      }
      int there = graph.vertex(next);
      int last = there == evictedFrom ? Math.min(latest, evictedAt - 1) : latest;
      int interval = table.firstNotOver(there, earliest);
      for (int arrival = earliest; arrival <= last; arrival = table.end(there, interval++) + 1) {
        int shift = Math.min(arrival - earliest, early);
        long g = moved + earlyCost * shift + waitCost * (arrival - earliest - shift);
        if (toGo > ceiling - g) {
          break;
        }
        effort++;
        int room = Math.min(last, table.begin(there, interval) - 1) - arrival;
        if (room >= 0 && reach(table, label, next, interval, arrival, g, toGo) && !uniform) {
          anchor(labels - 1, shift, room);
        }
      }
    }
  }

  /**
   * Gives a new label the cheapest place behind it at which it can still wait, if its own vertex is
   * dearer. It waited {@code shift} steps at its parent's, and could arrive {@code room} later.
   */
  private void anchor(int label, int shift, int room) {
    int parent = parents[label];
    int left = slacks[parent] - shift;
    shifts[label] = shift;
    anchors[label] = left > 0 ? anchors[parent] : parent;
    int slack = left > 0 ? Math.min(left, room) : room;
    int waitArc = context.waitArc(states[label]);
    boolean cheaper =
        context.waitArc(states[anchors[label]]) >= 0
            && (waitArc < 0 || anchorWait(label) < costs.ofArc(waitArc));
    slacks[label] = cheaper ? slack : 0;
  }

  private long anchorWait(int label) {
    return costs.ofArc(context.waitArc(states[anchors[label]]));
  }

  /** What a label costs if it is put off to a later time of its interval, or NEVER. */
  private long postponed(int label, int time, int waitArc) {
    int early = Math.min(time - times[label], slacks[label]);
    int rest = time - times[label] - early;
    long cost = early == 0 ? spent[label] : spent[label] + early * anchorWait(label);
    return rest == 0 ? cost : waitArc < 0 ? NEVER : cost + rest * costs.ofArc(waitArc);
  }

  /** Adds a label, unless another is as good, and says whether it did. */
  private boolean reach(
      ReservationTable table, int parent, int state, int interval, int time, long g, long toGo) {
    long f = g + Math.max(toGo, costs.least() * Math.max(0, goalFreeFrom - time));
    if (f > ceiling) {
      return false;
    }
    int slot = slot(table, state) + interval;
    int waitArc = context.waitArc(state);
    int kept = NONE;
    for (int other = newest[slot]; other != NONE; other = siblings[other]) {
      effort++;
      int later = time - times[other];
      boolean alike = later == 0 || (time > horizon && times[other] > horizon);
      if (alike ? spent[other] <= g : later > 0 && postponed(other, time, waitArc) <= g) {
        return false;
      }
      beaten[other] =
          alike || (later < 0 && waitArc >= 0 && g - later * costs.ofArc(waitArc) <= spent[other]);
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
    slacks[label] = 0;
    shifts[label] = 0;
    siblings[label] = newest[slot];
    newest[slot] = label;
    long distance = Math.min(toGo >>> distanceShift, (1L << DISTANCE_BITS) - 1);
    long noise = random.nextInt() & ((1 << RANDOM_BITS) - 1);
    open.push(f, (((distance << RANDOM_BITS) | noise) << LABEL_BITS) | label);
    return true;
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
    anchors = Arrays.copyOf(anchors, size);
    slacks = Arrays.copyOf(slacks, size);
    shifts = Arrays.copyOf(shifts, size);
    beaten = Arrays.copyOf(beaten, size);
  }

  private Path path(int last) {
    for (int label = last; label != NONE; label = parents[label]) {
      int parent = parents[label];
      for (int moved = parent;
          shifts[label] > 0 && moved != anchors[parent];
          moved = parents[moved]) {
        times[moved] += shifts[label];
      }
    }
    int[] vertices = new int[times[last] + 1];
    int until = vertices.length;
    for (int label = last; label != NONE; label = parents[label]) {
      Arrays.fill(vertices, times[label], until, graph.vertex(states[label]));
      until = times[label];
    }
    return Path.of(vertices);
  }
}
