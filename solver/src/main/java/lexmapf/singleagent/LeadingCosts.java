package lexmapf.singleagent;

import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.search.PackedCosts;

/**
 * The leading objectives as one number per arc, whose sums compare as those objectives do in
 * lexicographic order. They are the fewest objectives that make every step cost something, or as
 * many as fit in a word: time alone if it comes first, and a safety layer together with time.
 */
public final class LeadingCosts {
  private final PackedCosts costs;
  private final int count;
  private final long[] byRow;
  private final long[] byArc;
  private final int firstShift;
  private final int lastShift;
  private final int freeShift;
  private final long least;
  private final boolean uniform;

  LeadingCosts(Graph arcs, PackedCosts costs) {
    this.costs = costs;
    int objectives = arcs.objectives();
    long lowestWord = Long.MAX_VALUE;
    for (int arc = 0; arc < arcs.edgeCount(); arc++) {
      lowestWord = Math.min(lowestWord, costs.edgeWord(arc, 0));
    }
    int last = 0;
    while (lowestWord >>> costs.shiftOf(last) == 0
        && last + 1 < objectives
        && costs.wordOf(last + 1) == 0) {
      last++;
    }
    count = last + 1;
    byRow = new long[arcs.costRowCount()];
    for (int row = 0; row < byRow.length; row++) {
      byRow[row] = costs.rows()[row * costs.words()] >>> costs.shiftOf(last);
    }
    byArc = byArc(arcs, byRow);
    long most = 0;
    for (long number : byArc) {
      most = Math.max(most, number);
    }
    least = Math.min(most, lowestWord >>> costs.shiftOf(last));
    uniform = least == most && least > 0;
    lastShift = costs.shiftOf(last);
    firstShift = costs.shiftOf(0) - lastShift;
    freeShift = least == 0 ? 0 : last == 0 ? Long.SIZE - 1 : costs.shiftOf(last - 1) - lastShift;
  }

  /** How many objectives lead. */
  public int count() {
    return count;
  }

  public long ofArc(int arc) {
    return byArc[arc];
  }

  /** The cost of the cheapest step. It is 0 only if the leading objectives leave some free. */
  public long least() {
    return least;
  }

  /** Whether all steps cost the same, and something. */
  public boolean isUniform() {
    return uniform;
  }

  /** The number for a path's cost. That of an overlong path is capped. */
  public long of(Cost cost) {
    long number = 0;
    for (int k = 0; k < count; k++) {
      int shift = costs.shiftOf(k) - lastShift;
      number = plus(number, Math.min(cost.get(k), Long.MAX_VALUE >>> shift) << shift);
    }
    return number;
  }

  /** The number in the first word of a packed cost. */
  public long ofFirstWord(long word) {
    return word >>> lastShift;
  }

  /** The least cost that has this number: 0 in the objectives that do not lead. */
  public Cost toCost(long number) {
    long[] packed = new long[costs.words()];
    packed[0] = number << lastShift;
    return costs.unpack(packed, 0);
  }

  /** The position of the first objective's lowest bit in a number. */
  public int firstShift() {
    return firstShift;
  }

  /** One leading objective of a path's number. */
  public long objective(long number, int objective) {
    return objective == 0
        ? number >>> firstShift
        : costs.ofFirstWord(number << lastShift, objective);
  }

  /** How many objectives are <em>free</em>: some step costs nothing in any of them. */
  public int freeCount() {
    return least == 0 ? count : count - 1;
  }

  /** The part of a number that stands for the free objectives. */
  public long free(long number) {
    return number >>> freeShift;
  }

  /** The bits that one free objective has in a {@link #free} number. */
  public long freeField(int objective) {
    int low = costs.shiftOf(objective) - lastShift - freeShift;
    return costs.ofFirstWord(-1L, objective) << low;
  }

  /** The sum of two numbers that are not negative, capped at the largest. */
  public static long plus(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  /** Spreads a number for each row of costs over the arcs. */
  static long[] byArc(Graph arcs, long[] byRow) {
    long[] byArc = new long[arcs.edgeCount()];
    for (int arc = 0; arc < byArc.length; arc++) {
      byArc[arc] = byRow[arcs.costRow(arc)];
    }
    return byArc;
  }

  long[] byArc() {
    return byArc;
  }

  long[] byRow() {
    return byRow;
  }
}
