package lexmapf.exact.simplex;

import java.util.Arrays;

/** An equation: its variables and its slack sum to its bound. */
public final class Row {
  final double bound;
  final Variable slack;

  /** Its variables, the slack among them. */
  Variable[] variables = new Variable[8];

  int variableCount;

  /** Its place in the kernel of the basis, or -1 while its slack is basic. */
  int position = -1;

  Row(double bound, double[] slackCost) {
    this.bound = bound;
    slack = new Variable(slackCost, this);
  }

  /** One component of the dual value. */
  public double dual(int component) {
    return slack.cost[component] - slack.reducedCost[component];
  }

  /** Whether the slack is out of the basis, as it must be for the row to have a price. */
  public boolean isTight() {
    return !slack.basic;
  }

  void add(Variable variable) {
    if (variableCount == variables.length) {
      variables = Arrays.copyOf(variables, 2 * variableCount);
    }
    variables[variableCount++] = variable;
  }

  void dropRemovedVariables() {
    int kept = 0;
    for (int i = 0; i < variableCount; i++) {
      if (!variables[i].removed) {
        variables[kept++] = variables[i];
      }
    }
    Arrays.fill(variables, kept, variableCount, null);
    variableCount = kept;
  }
}
