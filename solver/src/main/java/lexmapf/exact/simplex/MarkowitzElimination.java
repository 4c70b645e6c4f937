package lexmapf.exact.simplex;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination of a basis (Markowitz, 1957). Slacks and singletons go first, which
 * leaves a small nucleus. There, each pivot is in the shortest row of a shortest column.
 */
final class MarkowitzElimination {
  private static final int NONE = -1;

  /** The row and the basis position of each pivot, in order, and its value. */
  int[] pivotRow = {};

  int[] pivotPosition = {};
  double[] pivotValue = {};

  /** For each pivot, the rest of its row, by basis position. */
  final SparseVectors upperRows = new SparseVectors();

  /** The multipliers, by row, of the pivots that had any, and those pivots' rows. */
  final SparseVectors lower = new SparseVectors();

  int[] lowerRow = {};

  /**
   * The part still to be eliminated: each column's entries, and each row's columns past or present.
   */
  private int[][] columnRows = {};

  private double[][] columnValues = {};
  private int[] columnSize = {};
  private int[][] rowColumns = {};
  private int[] rowListSize = {};
  private int[] rowSize = {};
  private boolean[] rowDone = {};
  private boolean[] columnDone = {};

  /** Columns in doubly linked lists by their size. */
  private int[] firstOfSize = {};

  private int[] nextColumn = {};
  private int[] previousColumn = {};
  private int[] singletonRows = {};
  private int singletons;
  private double[] multiplier = {};
  private int[] seenIn = {};
  private int visit;
  private int size;
  private int pivots;

  /** Returns the rank. Rows and positions beyond it in the order have no pivot. */
  int eliminate(Matrix matrix, int[] basis) {
    load(matrix, basis);
    while (true) {
      if (singletons > 0 && firstOfSize[1] == NONE) {
        pivotOnSingleton(singletonRows[--singletons]);
        continue;
      }
      int length = 1;
      while (length <= size - pivots && firstOfSize[length] == NONE) {
        length++;
      }
      if (length > size - pivots) {
        break;
      }
      pivotIn(firstOfSize[length]);
    }
    for (int i = 0, rows = pivots, positions = pivots; pivots < size && i < size; i++) {
      if (!rowDone[i]) {
        pivotRow[rows++] = i;
      }
      if (!columnDone[i]) {
        pivotPosition[positions++] = i;
      }
    }
    return pivots;
  }

  private void load(Matrix matrix, int[] basis) {
    size = matrix.rows;
    if (pivotRow.length < size + 2) {
      allocate(2 * size + 2);
    }
    pivots = 0;
    singletons = 0;
    upperRows.clear();
    lower.clear();
    Arrays.fill(rowListSize, 0, size, 0);
    Arrays.fill(rowSize, 0, size, 0);
    Arrays.fill(rowDone, 0, size, false);
    Arrays.fill(firstOfSize, 0, size + 2, NONE);
    for (int position = 0; position < size; position++) {
      columnDone[position] = basis[position] < size;
      if (columnDone[position]) {
        rowDone[basis[position]] = true;
      }
    }
    for (int position = 0; position < size; position++) {
      if (!columnDone[position]) {
        loadColumn(matrix, basis[position], position);
      }
    }
    for (int position = 0; position < size; position++) {
      if (columnDone[position]) {
        int row = basis[position];
        for (int i = 0; i < rowListSize[row]; i++) {
          upperRows.put(rowColumns[row][i], 1);
        }
        record(row, position, 1);
      }
      if (!rowDone[position] && rowSize[position] == 1) {
        singletonRows[singletons++] = position;
      }
    }
  }

  private void loadColumn(Matrix matrix, int variable, int position) {
    columnSize[position] = 0;
    for (int e = matrix.columnStart[variable]; e < matrix.columnStart[variable + 1]; e++) {
      int row = matrix.rowOfEntry[e];
      if (rowDone[row]) {
        list(row, position);
      } else {
        insert(row, position, 1);
      }
    }
    link(position);
  }

  private void pivotOnSingleton(int row) {
    for (int i = 0; !rowDone[row] && rowSize[row] == 1 && i < rowListSize[row]; i++) {
      int column = rowColumns[row][i];
      int entry = columnDone[column] ? NONE : find(column, row);
      if (entry != NONE && Math.abs(columnValues[column][entry]) >= threshold(column)) {
        pivot(column, entry);
      }
    }
  }

  private void pivotIn(int column) {
    double threshold = threshold(column);
    int best = NONE;
    for (int entry = 0; entry < columnSize[column]; entry++) {
      if (Math.abs(columnValues[column][entry]) >= threshold
          && (best == NONE
              || rowSize[columnRows[column][entry]] < rowSize[columnRows[column][best]])) {
        best = entry;
      }
    }
    pivot(column, best);
  }

  private double threshold(int column) {
    double largest = 0;
    for (int entry = 0; entry < columnSize[column]; entry++) {
      largest = Math.max(largest, Math.abs(columnValues[column][entry]));
    }
    return Tolerances.MARKOWITZ_THRESHOLD * largest;
  }

  private void pivot(int column, int entry) {
    int row = columnRows[column][entry];
    double value = columnValues[column][entry];
    unlink(column);
    columnDone[column] = true;
    rowDone[row] = true;
    delete(column, entry);
    for (int i = 0; i < columnSize[column]; i++) {
      multiplier[columnRows[column][i]] = columnValues[column][i] / value;
      lower.put(columnRows[column][i], columnValues[column][i] / value);
    }
    if (columnSize[column] > 0) {
      lowerRow[lower.count()] = row;
      lower.close();
    }
    for (int i = 0; i < rowListSize[row]; i++) {
      int other = rowColumns[row][i];
      int found = columnDone[other] ? NONE : find(other, row);
      if (found != NONE) {
        double factor = columnValues[other][found];
        upperRows.put(other, factor);
        unlink(other);
        delete(other, found);
        if (columnSize[column] > 0) {
          subtract(other, column, factor);
        }
        link(other);
      }
    }
    for (int i = 0; i < columnSize[column]; i++) {
      int other = columnRows[column][i];
      multiplier[other] = 0;
      if (--rowSize[other] == 1 && singletons < singletonRows.length) {
        singletonRows[singletons++] = other;
      }
    }
    record(row, column, value);
  }

  /** Takes {@code factor} times the pivot column's multipliers from another column. */
  private void subtract(int target, int pivotColumn, double factor) {
    visit++;
    for (int entry = columnSize[target] - 1; entry >= 0; entry--) {
      int row = columnRows[target][entry];
      if (multiplier[row] != 0) {
        seenIn[row] = visit;
        columnValues[target][entry] -= factor * multiplier[row];
        if (Math.abs(columnValues[target][entry]) < Tolerances.FEASIBLE) {
          delete(target, entry);
          rowSize[row]--;
        }
      }
    }
    for (int i = 0; i < columnSize[pivotColumn]; i++) {
      int row = columnRows[pivotColumn][i];
      if (seenIn[row] != visit) {
        insert(row, target, -factor * multiplier[row]);
      }
    }
  }

  private void record(int row, int position, double value) {
    pivotRow[pivots] = row;
    pivotPosition[pivots] = position;
    pivotValue[pivots++] = value;
    upperRows.close();
  }

  private int find(int column, int row) {
    int entry = columnSize[column] - 1;
    while (entry >= 0 && columnRows[column][entry] != row) {
      entry--;
    }
    return entry;
  }

  private void insert(int row, int column, double value) {
    int entry = columnSize[column]++;
    if (entry == columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * entry + 8);
      columnValues[column] = Arrays.copyOf(columnValues[column], 2 * entry + 8);
    }
    columnRows[column][entry] = row;
    columnValues[column][entry] = value;
    rowSize[row]++;
    list(row, column);
  }

  private void list(int row, int column) {
    if (rowListSize[row] == rowColumns[row].length) {
      rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * rowListSize[row] + 8);
    }
    rowColumns[row][rowListSize[row]++] = column;
  }

  private void delete(int column, int entry) {
    int last = --columnSize[column];
    columnRows[column][entry] = columnRows[column][last];
    columnValues[column][entry] = columnValues[column][last];
  }

  private void link(int column) {
    int first = firstOfSize[columnSize[column]];
    nextColumn[column] = first;
    previousColumn[column] = NONE;
    if (first != NONE) {
      previousColumn[first] = column;
    }
    firstOfSize[columnSize[column]] = column;
  }

  private void unlink(int column) {
    if (previousColumn[column] == NONE) {
      firstOfSize[columnSize[column]] = nextColumn[column];
    } else {
      nextColumn[previousColumn[column]] = nextColumn[column];
    }
    if (nextColumn[column] != NONE) {
      previousColumn[nextColumn[column]] = previousColumn[column];
    }
  }

  private void allocate(int capacity) {
    pivotRow = new int[capacity];
    pivotPosition = new int[capacity];
    pivotValue = new double[capacity];
    lowerRow = new int[capacity];
    columnRows = new int[capacity][0];
    columnValues = new double[capacity][0];
    columnSize = new int[capacity];
    rowColumns = new int[capacity][0];
    rowListSize = new int[capacity];
    rowSize = new int[capacity];
    rowDone = new boolean[capacity];
    columnDone = new boolean[capacity];
    firstOfSize = new int[capacity];
    nextColumn = new int[capacity];
    previousColumn = new int[capacity];
    singletonRows = new int[capacity];
    multiplier = new double[capacity];
    seenIn = new int[capacity];
    visit = 0;
  }
}
