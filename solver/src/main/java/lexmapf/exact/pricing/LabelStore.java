package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;

/**
 * The partial paths of one search, in order of time, with the fields of a {@link Candidate}. Those
 * that end on one state at one time are rivals, and only the undominated are kept: one dominates
 * another if it is no dearer even after paying the penalties that the other may yet escape.
 *
 * <p>A label with a wait row stands for an interval of time. It dominates only labels whose waits
 * are no cheaper, but later ones too, if it is no dearer after waiting until then.
 */
final class LabelStore {
  static final int NONE = -1;

  private static final int DOMINATED = -2;
  private static final long NO_LEVEL = Long.MAX_VALUE;

  private final StateGraph graph;
  private final Graph arcs;
  private final PenaltyCounter counter;

  /** For each row of costs, its first objective that is not 0. */
  private final int[] firstPaid;

  /** Each state's newest label, if it was {@link #reachedIn} the generation that counts for it. */
  private final int[] newest;

  private final long[] reachedIn;
  private long firstGeneration;
  private long generation;

  int[] states = new int[256];
  long[] prices = new long[256];
  long[] pending = new long[256];
  long[] freeCosts = new long[256];
  int[] collisions = new int[256];
  int[] waitRows = new int[256];
  int[] waitLabels = new int[256];
  private int[] times = new int[256];
  private int[] parents = new int[256];
  private int[] olderRivals = new int[256];
  private int settled;
  private int depth;
  private long scale;
  private int horizon;
  private int size;
  private int comparisons;

  /** The labels below this may have successors, so their places are not reused. */
  private int expanded;

  LabelStore(StateGraph graph, PenaltyCounter counter) {
    this.graph = graph;
    this.counter = counter;
    arcs = graph.arcs();
    firstPaid = new int[arcs.costRowCount()];
    for (int row = 0; row < firstPaid.length; row++) {
      firstPaid[row] = LeadingObjectives.firstPaid(arcs, row);
    }
    newest = new int[graph.stateCount()];
    reachedIn = new long[graph.stateCount()];
  }

  /**
   * Starts a search in which all times after {@code lastPenalty} are alike, and rivals agree in the
   * first {@code agreed} objectives.
   */
  void clear(int agreed, int objectives, long priceScale, int lastPenalty) {
    settled = agreed;
    depth = objectives;
    scale = priceScale;
    horizon = lastPenalty;
    size = 0;
    expanded = 0;
    firstGeneration = ++generation;
    generation++;
    prices = prices.length < states.length * depth ? new long[states.length * depth] : prices;
  }

  /** Turns to the labels of the next time, and returns the first of those to be expanded. */
  int advanceTo(int time) {
    generation += time <= horizon + 1 ? 1 : 0;
    int first = expanded;
    expanded = size;
    return first;
  }

  int size() {
    return size;
  }

  /** How many rivals were compared since the last call. */
  int takeComparisons() {
    int count = comparisons;
    comparisons = 0;
    return count;
  }

  boolean isDominated(int label) {
    return olderRivals[label] == DOMINATED;
  }

  /** Whether it only stands one time step later than its parent, for a wait further back. */
  boolean isShifted(int label) {
    return waitRows[label] != NONE
        && parents[label] != NONE
        && states[parents[label]] == states[label];
  }

  /**
   * Adds a label unless a rival dominates it. {@code acrossTime}, earlier labels are rivals too.
   */
  void offer(Candidate candidate, boolean acrossTime) {
    int state = candidate.state;
    long current = acrossTime ? firstGeneration : generation;
    if (reachedIn[state] != current) {
      reachedIn[state] = current;
      newest[state] = NONE;
    }
    int place = NONE;
    for (int rival = newest[state], kept = NONE; rival != NONE; ) {
      comparisons++;
      int older = olderRivals[rival];
      int order = dominance(rival, candidate);
      if (order > 0 && place == NONE) {
        return;
      } else if (order >= 0) {
        kept = rival;
      } else {
        if (kept == NONE) {
          newest[state] = older;
        } else {
          olderRivals[kept] = older;
        }
        // An earlier interval is superseded only from now on, and may have yet to be expanded.
        olderRivals[rival] = acrossTime && rival < expanded ? NONE : DOMINATED;
        place = rival >= expanded ? rival : place;
      }
      rival = older;
    }
    store(place == NONE ? append() : place, candidate);
  }

  private void store(int label, Candidate candidate) {
    states[label] = candidate.state;
    parents[label] = candidate.parent;
    times[label] = candidate.time;
    pending[label] = candidate.pending;
    freeCosts[label] = candidate.freeCost;
    collisions[label] = candidate.collisions;
    waitRows[label] = candidate.waitRow;
    waitLabels[label] = candidate.waitLabel == NONE ? label : candidate.waitLabel;
    for (int k = 0; k < depth; k++) {
      prices[label * depth + k] = candidate.price[k];
    }
    olderRivals[label] = newest[candidate.state];
    newest[candidate.state] = label;
  }

  /** Positive if the rival dominates the candidate, negative if it is dominated, and else 0. */
  private int dominance(int rival, Candidate candidate) {
    boolean timeless = candidate.waitRow == NONE || times[rival] > horizon;
    if (timeless && pending[rival] == candidate.pending && freeCosts[rival] == candidate.freeCost) {
      return compare(rival, candidate) >= 0 ? 1 : -1;
    }
    int waits = timeless ? 0 : candidate.time - times[rival];
    int waitOrder = timeless ? 0 : compareRows(candidate.waitRow, waitRows[rival]);
    long theirs = pending[rival] & ~counter.lapsed();
    long level =
        freeCosts[rival] < candidate.freeCost ? freeCosts[rival] + candidate.freeToGo : NO_LEVEL;
    if (waitOrder >= 0
        && (theirs & ~candidate.pending & counter.bans()) == 0
        && compare(rival, candidate, waits, theirs & ~candidate.pending, level, 1) >= 0) {
      return 1;
    }
    level =
        candidate.freeCost < freeCosts[rival] ? candidate.freeCost + candidate.freeToGo : NO_LEVEL;
    return waitOrder <= 0
            && (candidate.pending & ~theirs & counter.bans()) == 0
            && compare(rival, candidate, waits, candidate.pending & ~theirs, level, -1) <= 0
        ? -1
        : 0;
  }

  private int compare(int label, Candidate candidate) {
    for (int k = settled; k < depth; k++) {
      if (candidate.price[k] != prices[label * depth + k]) {
        return candidate.price[k] < prices[label * depth + k] ? -1 : 1;
      }
    }
    return candidate.collisions - collisions[label];
  }

  /** The same, after the label has waited and has paid {@code sign} times some penalties. */
  private int compare(int label, Candidate candidate, int waits, long bits, long level, int sign) {
    boolean agree =
        settled > 0
            && level == NO_LEVEL
            && counter.isFreeIn(settled, bits)
            && (waits == 0 || firstPaid[waitRows[label]] >= settled);
    for (int k = agree ? settled : 0; k < depth; k++) {
      long other = prices[label * depth + k];
      other += waits == 0 ? 0 : waits * scale * arcs.rowCost(waitRows[label], k);
      other += bits == 0 ? 0 : sign * counter.pendingAmount(bits, k);
      other += level == NO_LEVEL ? 0 : sign * counter.levels.amount(level, k);
      if (candidate.price[k] != other) {
        return candidate.price[k] < other ? -1 : 1;
      }
    }
    return waits > 0 ? 0 : candidate.collisions - collisions[label];
  }

  int compareRows(int row, int other) {
    for (int k = 0; k < depth && row != other; k++) {
      if (arcs.rowCost(row, k) != arcs.rowCost(other, k)) {
        return Long.compare(arcs.rowCost(row, k), arcs.rowCost(other, k));
      }
    }
    return 0;
  }

  private int append() {
    if (size == states.length) {
      int capacity = Math.multiplyExact(2, size);
      states = Arrays.copyOf(states, capacity);
      prices = Arrays.copyOf(prices, Math.multiplyExact(capacity, depth));
      pending = Arrays.copyOf(pending, capacity);
      freeCosts = Arrays.copyOf(freeCosts, capacity);
      collisions = Arrays.copyOf(collisions, capacity);
      waitRows = Arrays.copyOf(waitRows, capacity);
      waitLabels = Arrays.copyOf(waitLabels, capacity);
      times = Arrays.copyOf(times, capacity);
      parents = Arrays.copyOf(parents, capacity);
      olderRivals = Arrays.copyOf(olderRivals, capacity);
    }
    return size++;
  }

  /** The path of a label, or of none, with one more step to {@code last}. */
  Path path(int label, int last) {
    int time = label == NONE ? 0 : times[label] + 1;
    int[] vertices = new int[time + 1];
    vertices[time] = last;
    int waits = 0;
    int waitLabel = NONE;
    for (int at = label; at != NONE; at = parents[at]) {
      if (isShifted(at)) {
        waits++;
        waitLabel = waitLabels[at];
      } else {
        int stay = at == waitLabel ? waits + 1 : 1;
        waits -= stay - 1;
        Arrays.fill(vertices, time - stay, time, graph.vertex(states[at]));
        time -= stay;
      }
    }
    return Path.of(vertices);
  }
}
