package lexmapf.exact.simplex;

import java.util.Arrays;
import java.util.List;

/**
 * The vectors of reduced costs of one solve, with an array for each component that counts. An
 * objective in which every variable is free has none.
 *
 * <p>A further component only breaks ties, so that the dual simplex method does not stall. It
 * starts each solve positive for all variables, whatever the basis. So it never costs a pivot of
 * its own, and a solution changes no more than it must.
 */
final class ReducedCosts {
  private final Matrix matrix;
  private final BasisFactorisation factors;
  private double[][] costs = {};
  private double[][] reduced = {};
  private double[] tolerances = {};
  private double[] residual = {};
  private double[] correction = {};
  private double[] duals = {};
  private int[] objectives = {};
  private int count;

  ReducedCosts(Matrix matrix, BasisFactorisation factors) {
    this.matrix = matrix;
    this.factors = factors;
  }

  /** Takes the first {@code depth} components of the variables' costs, and their last. */
  void load(List<Variable> variables, int depth) {
    int last = variables.get(0).cost.length - 1;
    count = depth + 1;
    if (costs.length < count || costs[0].length < variables.size()) {
      costs = new double[Math.max(count, costs.length)][2 * variables.size()];
      reduced = new double[costs.length][2 * variables.size()];
      residual = new double[2 * variables.size()];
      correction = new double[2 * variables.size()];
      duals = new double[2 * variables.size()];
    }
    tolerances = new double[count];
    for (int j = 0; j < variables.size(); j++) {
      double[] cost = variables.get(j).cost;
      for (int k = 0; k < depth; k++) {
        costs[k][j] = cost[k];
        tolerances[k] = Math.abs(cost[k]) > tolerances[k] ? Math.abs(cost[k]) : tolerances[k];
      }
      reduced[depth][j] = j < matrix.rows ? scatter(j) : cost[last];
    }
    objectives = new int[depth];
    count = 0;
    for (int k = 0; k < depth; k++) {
      if (tolerances[k] > 0) {
        swap(costs, count, k);
        objectives[count] = k;
        tolerances[count++] = Math.max(Tolerances.COST, Tolerances.RELATIVE_COST * tolerances[k]);
      }
    }
    swap(reduced, count, depth);
    tolerances[count++] = Tolerances.COST;
  }

  private static void swap(double[][] components, int one, int other) {
    double[] kept = components[one];
    components[one] = components[other];
    components[other] = kept;
  }

  /** The objective that a component stands for. The last component stands for none. */
  int objective(int k) {
    return objectives[k];
  }

  /** A number between 0.1 and 1.1 that looks random. */
  private static double scatter(int index) {
    return 0.1 + ((index * 0x9E3779B9) >>> 8) / (double) (1 << 24);
  }

  int count() {
    return count;
  }

  double[] component(int k) {
    return reduced[k];
  }

  double tolerance(int k) {
    return tolerances[k];
  }

  void recompute(int[] basis) {
    for (int k = 0; k < count - 1; k++) {
      double[] result = reduced[k];
      matrix.combineRows(duals(k, basis, 1), result);
      for (int j = 0; j < matrix.variables; j++) {
        result[j] = costs[k][j] - result[j];
      }
    }
  }

  /** One component of the duals, by row. Each further pass solves for the error of the last. */
  double[] duals(int k, int[] basis, int passes) {
    Arrays.fill(duals, 0, matrix.rows, 0);
    for (int pass = 0; pass < passes; pass++) {
      for (int row = 0; row < matrix.rows; row++) {
        residual[row] =
            costs[k][basis[row]] - (pass == 0 ? 0 : matrix.dotColumn(basis[row], duals));
      }
      factors.solveTransposed(residual, correction);
      for (int row = 0; row < matrix.rows; row++) {
        duals[row] += correction[row];
      }
    }
    return duals;
  }

  /** The sign of a variable's vector in lexicographic order. */
  int sign(int variable) {
    for (int k = 0; k < count; k++) {
      if (Math.abs(reduced[k][variable]) > tolerances[k]) {
        return reduced[k][variable] < 0 ? -1 : 1;
      }
    }
    return 0;
  }

  /** Follows a pivot, whose row of the tableau is nonzero for the listed nonbasic variables. */
  void pivot(int entering, int leaving, double[] tableauRow, int[] listed, int listedCount) {
    for (int k = 0; k < count; k++) {
      double[] values = reduced[k];
      double step =
          Math.abs(values[entering]) > tolerances[k] ? values[entering] / tableauRow[entering] : 0;
      for (int i = 0; step != 0 && i < listedCount; i++) {
        values[listed[i]] -= step * tableauRow[listed[i]];
      }
      values[entering] = 0;
      values[leaving] = -step;
    }
  }
}
