package lexmapf.exact.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A non-negative variable with coefficient 1 in each of its rows. */
public final class Variable {
  final double[] cost;
  final double[] reducedCost;

  /** The row whose slack this is. */
  final @Nullable Row slackOf;

  Row[] rows = new Row[4];
  int rowCount;
  double value;
  boolean basic;
  boolean enabled = true;
  boolean removed;

  /** Whether it is listed as having a negative reduced cost. */
  boolean attractive;

  /** Its place in the kernel of the basis, or -1. */
  int position = -1;

  /** Its entry in the tableau's current column if basic, or current row if not. */
  double entry;

  /** While it is basic, the squared length of its row of the basis inverse. */
  double weight;

  /** While it is basic, the product of that row with the leaving variable's. */
  double overlap;

  long stamp;

  Variable(double[] cost, @Nullable Row slackOf) {
    this.cost = cost;
    this.slackOf = slackOf;
    reducedCost = cost.clone();
  }

  public double value() {
    return value;
  }

  public boolean isBasic() {
    return basic;
  }

  public boolean isEnabled() {
    return enabled;
  }

  void add(Row row) {
    if (rowCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowCount);
    }
    rows[rowCount++] = row;
    row.add(this);
  }

  void dropRemovedRows() {
    int kept = 0;
    for (int i = 0; i < rowCount; i++) {
      if (!rows[i].slack.removed) {
        rows[kept++] = rows[i];
      }
    }
    Arrays.fill(rows, kept, rowCount, null);
    rowCount = kept;
  }
}
