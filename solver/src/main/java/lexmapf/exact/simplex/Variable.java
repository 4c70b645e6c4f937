package lexmapf.exact.simplex;

import java.util.Arrays;

/** A non-negative variable with coefficient 1 in each of its rows. */
public final class Variable {
  static final double UNKNOWN_WEIGHT = -1;

  final double[] cost;
  Row[] rows = new Row[1];
  int rowCount;
  double value;
  boolean basic;
  boolean enabled = true;
  boolean removed;

  /** While it is basic, the squared length of its row of the basis inverse. */
  double weight = UNKNOWN_WEIGHT;

  /**
   * The owner may change {@code cost} between solves. Its last component breaks ties, and is
   * positive.
   */
  public Variable(double[] cost) {
    this.cost = cost;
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

  /** A disabled variable is held at zero. */
  public void setEnabled(boolean now) {
    enabled = now;
  }

  /** Gives it a coefficient in a row. If it is basic, the row must be loose. */
  public void add(Row row) {
    if (rowCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowCount + 4);
    }
    rows[rowCount++] = row;
  }

  void dropRemovedRows() {
    int kept = 0;
    for (int i = 0; i < rowCount; i++) {
      if (rows[i].index >= 0) {
        rows[kept++] = rows[i];
      }
    }
    Arrays.fill(rows, kept, rowCount, null);
    rowCount = kept;
  }
}
