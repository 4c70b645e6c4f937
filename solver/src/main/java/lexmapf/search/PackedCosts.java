package lexmapf.search;

import lexmapf.problem.Cost;
import lexmapf.problem.Graph;

/**
 * A graph's cost vectors packed into few words, highest priority in the highest bits, so that
 * adding and comparing words adds and lexicographically compares vectors.
 *
 * <p>Each field holds the sum of {@link #maxSteps} of its objective's dearest step, so no such sum
 * carries into its neighbour. Larger costs get wider fields, up to a word each, and are refused
 * beyond that.
 */
public final class PackedCosts {
  private static final int WORD_BITS = 63;
  private static final long SPARE_STEPS = 1 << 17;

  private final Graph graph;
  private final long maxSteps;
  private final int[] word;
  private final int[] shift;
  private final long[] mask;
  private final int words;
  private final long[] rows;
  private long dearestStep;

  public PackedCosts(Graph graph) {
    this.graph = graph;
    int objectives = graph.objectives();
    maxSteps = 4L * graph.vertexCount() + SPARE_STEPS;
    word = new int[objectives];
    shift = new int[objectives];
    mask = new long[objectives];
    int used = 0;
    int free = WORD_BITS;
    for (int k = 0; k < objectives; k++) {
      long dearest = 1;
      for (int row = 0; row < graph.costRowCount(); row++) {
        dearest = Math.max(dearest, graph.rowCost(row, k));
      }
      dearestStep = Math.max(dearestStep, dearest);
      int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.multiplyExact(dearest, maxSteps));
      if (bits > free) {
        used++;
        free = WORD_BITS;
      }
      free -= bits;
      word[k] = used;
      shift[k] = free;
      mask[k] = -1L >>> (Long.SIZE - bits);
    }
    words = used + 1;
    rows = new long[Math.multiplyExact(graph.costRowCount(), words)];
    for (int row = 0; row < graph.costRowCount(); row++) {
      for (int k = 0; k < objectives; k++) {
        add(rows, row * words, k, graph.rowCost(row, k));
      }
    }
  }

  /** The length of a packed vector. */
  public int words() {
    return words;
  }

  /** How many steps' costs may be summed. */
  public long maxSteps() {
    return maxSteps;
  }

  /** The largest cost of any step in any objective, and at least 1. */
  public long dearestStep() {
    return dearestStep;
  }

  /** One word of an edge's packed cost. */
  public long edgeWord(int edge, int index) {
    return rows[graph.costRow(edge) * words + index];
  }

  /** One objective of the packed vector that starts at {@code packed[at]}. */
  public long get(long[] packed, int at, int objective) {
    return (packed[at + word[objective]] >>> shift[objective]) & mask[objective];
  }

  /** The word that holds an objective. */
  public int wordOf(int objective) {
    return word[objective];
  }

  /** The position of an objective's lowest bit in its word. */
  public int shiftOf(int objective) {
    return shift[objective];
  }

  /** One objective of a vector of which only the first word is known: 0 if it lies beyond. */
  public long ofFirstWord(long first, int objective) {
    return word[objective] == 0 ? (first >>> shift[objective]) & mask[objective] : 0;
  }

  public Cost unpack(long[] packed, int at) {
    long[] units = new long[word.length];
    for (int k = 0; k < units.length; k++) {
      units[k] = get(packed, at, k);
    }
    return Cost.of(units);
  }

  void add(long[] packed, int at, int objective, long units) {
    packed[at + word[objective]] += units << shift[objective];
  }

  /** The packed cost table, for reading only. */
  public long[] rows() {
    return rows;
  }
}
