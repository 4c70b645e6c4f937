package lexmapf.exact.simplex;

import java.util.Arrays;

/**
 * The LU factors of a basis, kept up to date as Forrest and Tomlin (1972) do. A basic variable's
 * position is the row of its pivot. An update retires that pivot and appends a new one; what the
 * retired one leaves in U is passed over, not deleted.
 */
final class BasisFactorisation {
  private static final int MOST_UPDATES = 80;
  private static final int RETIRED = -1;

  private final MarkowitzElimination elimination = new MarkowitzElimination();

  /** U without its diagonal: all columns by row, and the first factorisation's rows by position. */
  private final SparseVectors upperColumns = new SparseVectors();

  private final SparseVectors upperRows = elimination.upperRows;
  private final SparseVectors lower = elimination.lower;
  private final SparseVectors rowEtas = new SparseVectors();
  private final int[] etaRow = new int[MOST_UPDATES + 1];
  private int[] pivotRow = {};
  private double[] inverseDiagonal = {};
  private int[] pivotOfRow = {};
  private int[] pivotOfPosition = {};
  private double[] work = {};
  private double[] spike = {};
  private double[] eta = {};
  private final Support support = new Support();
  private int size;
  private int slacks;

  /** Factorises the basis and reorders it by pivot row. Slacks replace dependent columns. */
  void factorise(Matrix matrix, int[] basis) {
    size = matrix.rows;
    for (int rank; (rank = elimination.eliminate(matrix, basis)) < size; ) {
      for (int i = rank; i < size; i++) {
        basis[elimination.pivotPosition[i]] = elimination.pivotRow[i];
      }
    }
    if (work.length < size) {
      pivotRow = new int[2 * size + MOST_UPDATES + 1];
      inverseDiagonal = new double[pivotRow.length];
      pivotOfRow = new int[2 * size];
      pivotOfPosition = new int[2 * size];
      work = new double[2 * size];
      spike = new double[2 * size];
      eta = new double[2 * size];
    }
    int[] before = Arrays.copyOf(basis, size);
    slacks = 0;
    for (int pivot = 0; pivot < size; pivot++) {
      int row = elimination.pivotRow[pivot];
      pivotRow[pivot] = row;
      inverseDiagonal[pivot] = 1 / elimination.pivotValue[pivot];
      pivotOfRow[row] = pivot;
      pivotOfPosition[elimination.pivotPosition[pivot]] = pivot;
      basis[row] = before[elimination.pivotPosition[pivot]];
      slacks += basis[row] < size ? 1 : 0;
    }
    upperColumns.transpose(upperRows, size, pivotOfPosition, pivotRow);
    rowEtas.clear();
  }

  boolean isFresh() {
    return rowEtas.count() == 0;
  }

  boolean isWorn() {
    return rowEtas.count() >= MOST_UPDATES;
  }

  /** About what one solve costs. */
  int entries() {
    return size + lower.entries() + upperColumns.entries() + rowEtas.entries();
  }

  /** Solves B x = b in place. If it {@code enters}, b is the column for the next update. */
  void solve(double[] b, boolean enters) {
    for (int i = 0; i < lower.count(); i++) {
      double value = b[elimination.lowerRow[i]];
      if (value != 0) {
        lower.subtractFrom(b, i, value);
      }
    }
    for (int i = 0; i < rowEtas.count(); i++) {
      b[etaRow[i]] += rowEtas.dot(i, b);
    }
    System.arraycopy(b, 0, work, 0, size);
    if (enters) {
      System.arraycopy(b, 0, spike, 0, size);
    }
    for (int pivot = upperColumns.count() - 1; pivot >= slacks; pivot--) {
      int row = pivotRow[pivot];
      if (row != RETIRED) {
        double value = work[row];
        if (Math.abs(value) > Tolerances.ZERO) {
          b[row] = value * inverseDiagonal[pivot];
          upperColumns.subtractFrom(work, pivot, b[row]);
        } else {
          b[row] = 0;
        }
      }
    }
    for (int pivot = 0; pivot < slacks; pivot++) {
      int row = pivotRow[pivot];
      if (row != RETIRED) {
        b[row] = work[row];
      }
    }
  }

  /** Sets y to one row of the inverse, which is that of the next update. */
  void inverseRow(int row, double[] y) {
    int first = pivotOfRow[row];
    Arrays.fill(y, 0, size, 0);
    Arrays.fill(work, 0, size, 0);
    if (first < size) {
      work[elimination.pivotPosition[first]] = 1;
    }
    solveFirstUpper(first, y);
    for (int pivot = Math.max(first, size); pivot < upperColumns.count(); pivot++) {
      solveSpike(pivot, pivot == first ? 1 : 0, y);
    }
    System.arraycopy(y, 0, eta, 0, size);
    solveLowerTransposed(y);
  }

  /** Solves y B = c. */
  void solveTransposed(double[] c, double[] y) {
    Arrays.fill(y, 0, size, 0);
    for (int pivot = 0; pivot < size; pivot++) {
      work[elimination.pivotPosition[pivot]] = c[elimination.pivotRow[pivot]];
    }
    solveFirstUpper(0, y);
    for (int pivot = size; pivot < upperColumns.count(); pivot++) {
      solveSpike(pivot, c[etaRow[pivot - size]], y);
    }
    solveLowerTransposed(y);
  }

  private void solveFirstUpper(int first, double[] y) {
    int[] positions = elimination.pivotPosition;
    for (int pivot = first; pivot < size; pivot++) {
      double value = work[positions[pivot]];
      if (Math.abs(value) > Tolerances.ZERO && pivotRow[pivot] != RETIRED) {
        value *= inverseDiagonal[pivot];
        y[pivotRow[pivot]] = value;
        upperRows.subtractFrom(work, pivot, value);
      }
    }
  }

  private void solveSpike(int pivot, double target, double[] y) {
    if (pivotRow[pivot] != RETIRED) {
      double value = target - upperColumns.dot(pivot, y);
      y[pivotRow[pivot]] = Math.abs(value) > Tolerances.ZERO ? value * inverseDiagonal[pivot] : 0;
    }
  }

  private void solveLowerTransposed(double[] y) {
    for (int i = rowEtas.count() - 1; i >= 0; i--) {
      if (Math.abs(y[etaRow[i]]) > Tolerances.ZERO) {
        rowEtas.subtractFrom(y, i, -y[etaRow[i]]);
      }
    }
    for (int i = lower.count() - 1; i >= 0; i--) {
      y[elimination.lowerRow[i]] -= lower.dot(i, y);
    }
  }

  /** Puts the last entering column at the last {@link #inverseRow}. They meet in {@code entry}. */
  void update(int row, double entry) {
    int old = pivotOfRow[row];
    double diagonal = 1 / inverseDiagonal[old];
    eta[row] = 0;
    spike[row] = 0;
    support.find(eta, size);
    rowEtas.putAll(support, eta, diagonal);
    support.find(spike, size);
    upperColumns.putAll(support, spike, 1);
    int pivot = upperColumns.count();
    etaRow[rowEtas.count()] = row;
    rowEtas.close();
    upperColumns.close();
    pivotRow[old] = RETIRED;
    pivotRow[pivot] = row;
    pivotOfRow[row] = pivot;
    inverseDiagonal[pivot] = 1 / (diagonal * entry);
  }
}
