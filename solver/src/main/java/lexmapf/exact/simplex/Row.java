package lexmapf.exact.simplex;

/** An equation: its variables and its slack sum to its bound. */
public final class Row {
  final int bound;
  final Variable slack;
  final double[] dual;

  /** Its place in the program, or -1 while it is not in it. */
  int index = -1;

  public Row(int bound, double[] slackCost) {
    this.bound = bound;
    slack = new Variable(slackCost);
    slack.add(this);
    dual = new double[slackCost.length];
  }

  /** One component of the dual value at the last solve. */
  public double dual(int component) {
    return dual[component];
  }

  /** Adds it, times the bound, in as many components as {@code sums} has. */
  public void addDualTo(double[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += bound * dual[k];
    }
  }

  public Variable slack() {
    return slack;
  }

  /** Whether the slack is out of the basis, as it must be for the row to have a price. */
  public boolean isTight() {
    return !slack.basic;
  }
}
