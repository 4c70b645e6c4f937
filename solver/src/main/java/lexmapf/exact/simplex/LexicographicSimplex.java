package lexmapf.exact.simplex;

import java.util.Arrays;
import java.util.List;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * Minimises a vector of linear objectives in lexicographic order, all in one pass: reduced costs
 * and duals are vectors too (Isermann, "Linear lexicographic optimization", 1982).
 *
 * <p>All pivots are dual ones, chosen by steepest edge (Forrest and Goldfarb, 1992), because these
 * programs are so degenerate that primal ones stall. Any basis will do to start from: a variable of
 * negative reduced cost is put at an upper bound that no solution reaches.
 */
final class LexicographicSimplex {
  /** How far above the most that a variable can be its upper bound lies. */
  private static final double HEADROOM = 0.1;

  private static final double LEAST_WEIGHT = 1e-3;
  private static final int ENTRIES_PER_TICK = 24;

  private final Deadline deadline;
  private final Findings.Counter pivots;
  private final Findings.Counter resets;
  private final Matrix matrix = new Matrix();
  private final BasisFactorisation factors = new BasisFactorisation();
  private final ReducedCosts reducedCosts = new ReducedCosts(matrix, factors);
  private final RatioTest ratioTest = new RatioTest(reducedCosts);

  /** By variable: 1 at zero, -1 at the upper bound, and 0 if it cannot move or is basic. */
  private byte[] direction = {};

  private boolean[] disabled = {};
  private double[] variableWeights = {};
  private double[] tableauRow = {};
  private int[] listed = {};
  private int listedCount;

  /** By row: the basic variable, with its value and its steepest-edge weight. */
  private int[] basis = {};

  private double[] values = {};
  private double[] weights = {};
  private double[] inverseRow = {};
  private double[] column = {};
  private double[] flipped = {};
  private final Support inverseRowSupport = new Support();
  private final Support columnSupport = new Support();
  private int[] bounds = {};
  private int size;
  private int disabledBasics;

  LexicographicSimplex(Deadline deadline, Findings findings) {
    this.deadline = deadline;
    pivots = findings.counter("simplex_pivots");
    resets = findings.counter("simplex_resets");
  }

  /**
   * {@code variables} begins with the rows' slacks. If rounding gets in the way it starts afresh.
   */
  void solve(List<Row> rows, List<Variable> variables, int depth) {
    load(rows, variables);
    reducedCosts.load(variables, depth);
    for (int attempt = 0; attempt < 2 && !optimise(); attempt++) {
      resets.increment();
      for (int row = 0; row < size; row++) {
        basis[row] = row;
        weights[row] = 1;
      }
      refactorise();
    }
    for (Variable variable : variables) {
      variable.basic = false;
      variable.value = 0;
    }
    for (int row = 0; row < size; row++) {
      Variable variable = variables.get(basis[row]);
      variable.basic = true;
      variable.value = values[row];
      variable.weight = weights[row];
    }
    for (Row row : rows) {
      Arrays.fill(row.dual, 0, depth, 0);
    }
    for (int k = 0; k < reducedCosts.count() - 1; k++) {
      double[] duals = reducedCosts.duals(k, basis, 2);
      for (int row = 0; row < size; row++) {
        rows.get(row).dual[reducedCosts.objective(k)] = duals[row];
      }
    }
  }

  private void load(List<Row> rows, List<Variable> variables) {
    size = rows.size();
    matrix.load(size, variables);
    if (direction.length < variables.size()) {
      allocate(2 * variables.size());
    }
    for (int row = 0; row < size; row++) {
      bounds[row] = rows.get(row).bound;
    }
    int placed = 0;
    for (int j = 0; j < variables.size(); j++) {
      Variable variable = variables.get(j);
      disabled[j] = !variable.enabled;
      if (variable.basic) {
        weights[placed] = variable.weight;
        basis[placed++] = j;
      }
    }
    deadline.tick(2 * matrix.entries() / ENTRIES_PER_TICK);
  }

  private boolean optimise() {
    refactorise();
    for (int left = 1000 + 20 * size; left > 0; left--) {
      if (factors.isWorn()) {
        refactorise();
      }
      int row = mostInfeasible();
      if (row < 0) {
        return true;
      }
      if (!pivot(row)) {
        if (factors.isFresh()) {
          return false;
        }
        refactorise();
      }
    }
    return false;
  }

  /** Renews the factors, and computes the reduced costs and the values from them. */
  private void refactorise() {
    Arrays.fill(variableWeights, 0, matrix.variables, Variable.UNKNOWN_WEIGHT);
    for (int row = 0; row < size; row++) {
      variableWeights[basis[row]] = weights[row];
    }
    factors.factorise(matrix, basis);
    reducedCosts.recompute(basis);
    for (int j = 0; j < matrix.variables; j++) {
      direction[j] = (byte) (disabled[j] ? 0 : 1);
    }
    disabledBasics = 0;
    for (int row = 0; row < size; row++) {
      weights[row] = variableWeights[basis[row]];
      direction[basis[row]] = 0;
      disabledBasics += disabled[basis[row]] ? 1 : 0;
      values[row] = bounds[row];
    }
    for (int j = 0; j < matrix.variables; j++) {
      if (direction[j] != 0 && reducedCosts.sign(j) < 0) {
        direction[j] = -1;
        matrix.addColumn(j, -upper(j), values);
      }
    }
    factors.solve(values, false);
    deadline.tick((4 * matrix.entries() + 16 * factors.entries()) / ENTRIES_PER_TICK);
  }

  /** A weight is computed only when it is first needed, since most new rows are never violated. */
  private int mostInfeasible() {
    int worst = -1;
    double most = 0;
    for (int row = 0; row < size; row++) {
      double value = values[row];
      if (value < -Tolerances.FEASIBLE
          || (disabledBasics > 0 && value > Tolerances.FEASIBLE && disabled[basis[row]])) {
        if (weights[row] < 0) {
          weights[row] = computeInverseRow(row);
        }
        if (value * value > most * weights[row]) {
          most = value * value / weights[row];
          worst = row;
        }
      }
    }
    return worst;
  }

  /** Returns its squared length. */
  private double computeInverseRow(int row) {
    factors.inverseRow(row, inverseRow);
    inverseRowSupport.find(inverseRow, size);
    double sum = 0;
    for (int i = 0; i < inverseRowSupport.count; i++) {
      double entry = inverseRow[inverseRowSupport.indices[i]];
      sum += entry * entry;
    }
    deadline.tick(factors.entries() / ENTRIES_PER_TICK / 2);
    return sum;
  }

  /** False if rounding errors leave no pivot to trust. */
  private boolean pivot(int row) {
    weights[row] = computeInverseRow(row);
    for (int i = 0; i < listedCount; i++) {
      tableauRow[listed[i]] = 0;
    }
    listedCount = matrix.combineRows(inverseRow, inverseRowSupport, direction, tableauRow, listed);
    int entering = chooseEntering(row);
    if (entering < 0) {
      return false;
    }
    Arrays.fill(column, 0, size, 0);
    matrix.addColumn(entering, 1, column);
    factors.solve(column, true);
    double entry = column[row];
    if (Math.abs(entry - tableauRow[entering]) > Tolerances.PIVOT_AGREEMENT * Math.abs(entry)
        && (!factors.isFresh() || Math.abs(entry) < Tolerances.PIVOT / 2)) {
      return false;
    }
    factors.solve(inverseRow, false);
    double rise = values[row] / entry;
    updateValuesAndWeights(row, rise);
    values[row] = rise + (direction[entering] < 0 ? upper(entering) : 0);
    int leaving = basis[row];
    reducedCosts.pivot(entering, leaving, tableauRow, listed, listedCount);
    direction[leaving] = (byte) (disabled[leaving] ? 0 : 1);
    disabledBasics -= disabled[leaving] ? 1 : 0;
    direction[entering] = 0;
    basis[row] = entering;
    factors.update(row, entry);
    pivots.increment();
    deadline.tick((factors.entries() + matrix.variables + listedCount) / ENTRIES_PER_TICK);
    return true;
  }

  private int chooseEntering(int row) {
    int sign = values[row] > 0 ? 1 : -1;
    ratioTest.begin(matrix.variables);
    for (int i = 0; i < listedCount; i++) {
      int j = listed[i];
      if (sign * direction[j] * tableauRow[j] > Tolerances.PIVOT) {
        ratioTest.offer(j, sign / tableauRow[j]);
      }
    }
    double infeasibility = Math.abs(values[row]);
    boolean flips = false;
    while (!ratioTest.isEmpty()) {
      int j = ratioTest.next();
      infeasibility -= upper(j) * Math.abs(tableauRow[j]);
      if (infeasibility <= Tolerances.FEASIBLE || ratioTest.isEmpty()) {
        if (flips) {
          applyFlips();
        }
        return j;
      }
      if (!flips) {
        Arrays.fill(flipped, 0, size, 0);
        flips = true;
      }
      matrix.addColumn(j, upper(j) * direction[j], flipped);
      direction[j] = (byte) -direction[j];
    }
    return -1;
  }

  private double upper(int variable) {
    return (variable < size ? bounds[variable] : 1) + HEADROOM;
  }

  private void applyFlips() {
    factors.solve(flipped, false);
    for (int row = 0; row < size; row++) {
      values[row] -= flipped[row];
    }
  }

  /** By now {@link #inverseRow} has been solved for, and holds its product with each other row. */
  private void updateValuesAndWeights(int row, double rise) {
    double perEntry = 1 / column[row];
    double weight = weights[row];
    columnSupport.find(column, size);
    for (int n = 0; n < columnSupport.count; n++) {
      int i = columnSupport.indices[n];
      values[i] -= rise * column[i];
      if (weights[i] >= 0) {
        double ratio = column[i] * perEntry;
        double updated = weights[i] + ratio * (ratio * weight - 2 * inverseRow[i]);
        weights[i] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
      }
    }
    weights[row] = Math.max(LEAST_WEIGHT, weight * perEntry * perEntry);
  }

  private void allocate(int capacity) {
    direction = new byte[capacity];
    disabled = new boolean[capacity];
    variableWeights = new double[capacity];
    tableauRow = new double[capacity];
    listedCount = 0;
    listed = new int[capacity];
    basis = new int[capacity];
    bounds = new int[capacity];
    values = new double[capacity];
    weights = new double[capacity];
    inverseRow = new double[capacity];
    column = new double[capacity];
    flipped = new double[capacity];
  }
}
