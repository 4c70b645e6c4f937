package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lexmapf.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an odd number of nearly tight rows that cover nearly all of the columns an even number
 * of times, by Gaussian elimination modulo 2. Half their sum, rounded down, is violated by half of:
 * 1, less their slack and the weight of the odd columns.
 */
final class OddSums {
  /** Longer sums make dense rows, which new paths easily get round. */
  private static final int MOST_ROWS = 15;

  /** The first takes the heaviest column first, and the others disturb that order. */
  private static final int PASSES = 2;

  /** In choosing a pivot, a slack of 1 counts as much as so many rows or odd columns. */
  private static final int ROWS_PER_SLACK = 30;

  private static final class Sum {
    final BitSet rows = new BitSet();
    final BitSet odd = new BitSet();
    double slack;
    boolean pivoted;

    double size() {
      return rows.cardinality() + odd.cardinality() + ROWS_PER_SLACK * slack;
    }
  }

  private final double[] weights;
  private final List<BitSet> rows = new ArrayList<>();
  private final List<Double> slacks = new ArrayList<>();
  private final Map<BitSet, Double> depths = new LinkedHashMap<>();

  /** Takes the weight of each column. */
  OddSums(double[] weights) {
    this.weights = weights;
  }

  /** Rows are numbered as they are added. */
  void add(BitSet columns, double slack) {
    rows.add(columns);
    slacks.add(slack);
  }

  /** The rows of each sum found that is violated by more than {@code least}, the deepest first. */
  List<BitSet> violatedBy(double least, Deadline deadline) {
    SplittableRandom random = new SplittableRandom(weights.length);
    for (int pass = 0; pass < PASSES; pass++) {
      double[] keys = weights.clone();
      List<Integer> order = new ArrayList<>();
      for (int column = 0; column < keys.length; column++) {
        keys[column] *= pass == 0 ? 1 : 0.5 + random.nextDouble();
        order.add(column);
      }
      order.sort(Comparator.comparingDouble(column -> -keys[column]));
      List<Sum> sums = singleRows();
      for (int column : order) {
        deadline.tick(sums.size() / 16);
        eliminate(column, sums, least);
      }
    }
    List<BitSet> found = new ArrayList<>(depths.keySet());
    found.sort(Comparator.comparingDouble(sum -> -depths.getOrDefault(sum, 0.0)));
    return found;
  }

  private List<Sum> singleRows() {
    List<Sum> sums = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      Sum sum = new Sum();
      sum.rows.set(row);
      sum.odd.or(rows.get(row));
      sum.slack = slacks.get(row);
      sums.add(sum);
    }
    return sums;
  }

  private void eliminate(int column, List<Sum> sums, double least) {
    List<Sum> holding = new ArrayList<>();
    for (int i = 0; i < sums.size(); i++) {
      if (sums.get(i).odd.get(column)) {
        holding.add(sums.get(i));
      }
    }
    Sum pivot = pivot(holding, weights[column]);
    for (Sum sum : holding) {
      if (pivot != null && sum != pivot) {
        sum.odd.xor(pivot.odd);
        sum.rows.xor(pivot.rows);
        judge(sum, least);
      }
    }
  }

  /** Null if every candidate would bring more slack than the column weighs. */
  private static @Nullable Sum pivot(List<Sum> candidates, double weight) {
    Sum best = null;
    for (Sum sum : candidates) {
      if (!sum.pivoted && sum.slack < weight && (best == null || sum.size() < best.size())) {
        best = sum;
      }
    }
    if (best != null) {
      best.pivoted = true;
    }
    return best;
  }

  /** Notes a violated sum, and takes one that has grown far too long out of the elimination. */
  private void judge(Sum sum, double least) {
    int count = sum.rows.cardinality();
    sum.slack = 0;
    for (int row = sum.rows.nextSetBit(0); row >= 0; row = sum.rows.nextSetBit(row + 1)) {
      sum.slack += slacks.get(row);
    }
    if (count > 2 * MOST_ROWS) {
      sum.odd.clear();
    } else if (count % 2 == 1 && count <= MOST_ROWS) {
      double left = 1 - sum.slack;
      for (int j = sum.odd.nextSetBit(0); j >= 0 && left > 0; j = sum.odd.nextSetBit(j + 1)) {
        left -= weights[j];
      }
      if (left / 2 > least) {
        depths.put((BitSet) sum.rows.clone(), left / Math.sqrt(count));
      }
    }
  }
}
