package lexmapf.singleagent;

import java.util.Arrays;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.search.BackwardDijkstra;
import lexmapf.search.PackedCosts;

/**
 * The cost of the lexicographically best way from a state to one goal, found when it is asked for.
 *
 * <p>That way is also best in the leading objectives, so it keeps to the arcs along which their
 * distance falls by the arc's whole cost. If every step costs something, those arcs form no cycle,
 * and a depth-first search with a memo visits only the states between here and the goal. Otherwise
 * a Dijkstra search fills the whole table at once.
 */
public final class LazyCostToGo {
  private static final int PAGE_BITS = 4;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
  private static final long UNKNOWN = -1;

  private final SearchContext context;
  private final Graph arcs;
  private final PackedCosts costs;
  private final Distances leadingToGo;
  private final int words;

  /** Packed vectors for runs of consecutive states. Pages with none known share {@link #blank}. */
  private final long[][] pages;

  private final long[] blank;
  private int[] stack = new int[64];

  LazyCostToGo(SearchContext context, Distances leadingToGo, int goal) {
    this.context = context;
    this.leadingToGo = leadingToGo;
    arcs = context.states().arcs();
    costs = context.costs();
    words = costs.words();
    blank = new long[words << PAGE_BITS];
    Arrays.fill(blank, UNKNOWN);
    pages = new long[(arcs.vertexCount() >> PAGE_BITS) + 1][];
    Arrays.fill(pages, blank);
    if (context.leading().least() == 0) {
      long[] all =
          BackwardDijkstra.distances(
              context.states(), costs.rows(), words, goal, context.deadline());
      for (int state = 0; state < arcs.vertexCount(); state++) {
        System.arraycopy(all, state * words, writablePage(state), offset(state), words);
      }
    }
  }

  public boolean reachesGoal(int state) {
    return leadingToGo.get(state) != Distances.UNREACHABLE;
  }

  /** One word of the packed cost. Here and below, the state must reach the goal. */
  public long word(int state, int index) {
    return page(state)[offset(state) + index];
  }

  public long get(int state, int objective) {
    long[] page = pages[state >> PAGE_BITS];
    int at = offset(state);
    return costs.get(page[at] == UNKNOWN ? page(state) : page, at, objective);
  }

  /**
   * What an arc out of {@code state} adds to the cost of the best way from there, in one objective.
   * An arc is <em>tight</em> in the first objectives in which that is 0.
   */
  public long detour(int state, int arc, int objective) {
    return arcs.cost(arc, objective) + get(arcs.target(arc), objective) - get(state, objective);
  }

  public Cost at(int state) {
    return costs.unpack(page(state), offset(state));
  }

  private int offset(int state) {
    return (state & PAGE_MASK) * words;
  }

  private boolean isKnown(int state) {
    return pages[state >> PAGE_BITS][offset(state)] != UNKNOWN;
  }

  private long[] page(int state) {
    if (!isKnown(state)) {
      compute(state);
    }
    return pages[state >> PAGE_BITS];
  }

  private long[] writablePage(int state) {
    if (pages[state >> PAGE_BITS] == blank) {
      pages[state >> PAGE_BITS] = blank.clone();
    }
    return pages[state >> PAGE_BITS];
  }

  private boolean isTight(int state, int arc) {
    return leadingToGo.get(state) - context.leading().ofArc(arc)
        == leadingToGo.get(arcs.target(arc));
  }

  private void compute(int root) {
    int size = 0;
    int visits = 0;
    stack[size++] = root;
    while (size > 0) {
      int state = stack[size - 1];
      int missing = settle(state);
      visits++;
      if (missing < 0) {
        size--;
      } else {
        stack = size == stack.length ? Arrays.copyOf(stack, 2 * size) : stack;
        stack[size++] = missing;
      }
    }
    context.deadline().tick(visits / 2);
  }

  /** Fills in a state and returns -1, or returns a successor that has to be filled in first. */
  private int settle(int state) {
    int best = -1;
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      if (isTight(state, arc)) {
        if (!isKnown(arcs.target(arc))) {
          return arcs.target(arc);
        }
        best = best < 0 || isCheaper(arc, best) ? arc : best;
      }
    }
    long[] page = writablePage(state);
    for (int i = 0; i < words; i++) {
      page[offset(state) + i] = best < 0 ? 0 : through(best, i);
    }
    return -1;
  }

  private boolean isCheaper(int arc, int other) {
    for (int i = 0; i < words; i++) {
      long difference = through(arc, i) - through(other, i);
      if (difference != 0) {
        return difference < 0;
      }
    }
    return false;
  }

  private long through(int arc, int index) {
    int next = arcs.target(arc);
    return costs.edgeWord(arc, index) + pages[next >> PAGE_BITS][offset(next) + index];
  }
}
