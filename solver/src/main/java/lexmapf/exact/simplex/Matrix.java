package lexmapf.exact.simplex;

import java.util.Arrays;
import java.util.List;

/**
 * The constraint matrix of one solve, by column and by row. All its entries are 1. Variable i is
 * row i's slack for i below the number of rows, and the columns follow.
 */
final class Matrix {
  int rows;
  int variables;
  int[] columnStart = new int[1];
  int[] rowOfEntry = {};
  private int[] rowStart = new int[2];
  private int[] variableOfEntry = {};
  private byte[] seen = {};

  void load(int rowCount, List<Variable> all) {
    rows = rowCount;
    variables = all.size();
    int entries = 0;
    for (Variable variable : all) {
      entries += variable.rowCount;
    }
    if (rowOfEntry.length < entries) {
      rowOfEntry = new int[2 * entries];
      variableOfEntry = new int[2 * entries];
    }
    columnStart = columnStart.length <= variables ? new int[2 * variables] : columnStart;
    seen = seen.length < variables ? new byte[2 * variables] : seen;
    rowStart = new int[rows + 2];
    for (int j = 0; j < variables; j++) {
      columnStart[j + 1] = copy(all.get(j), columnStart[j]);
    }
    for (int row = 0; row < rows; row++) {
      rowStart[row + 2] += rowStart[row + 1];
    }
    for (int j = 0; j < variables; j++) {
      for (int entry = columnStart[j]; entry < columnStart[j + 1]; entry++) {
        variableOfEntry[rowStart[rowOfEntry[entry] + 1]++] = j;
      }
    }
  }

  private int copy(Variable variable, int start) {
    for (int i = 0; i < variable.rowCount; i++) {
      int row = variable.rows[i].index;
      rowOfEntry[start + i] = row;
      rowStart[row + 2]++;
    }
    return start + variable.rowCount;
  }

  int entries() {
    return columnStart[variables];
  }

  double dotColumn(int variable, double[] byRow) {
    double sum = 0;
    for (int entry = columnStart[variable], end = columnStart[variable + 1]; entry < end; entry++) {
      sum += byRow[rowOfEntry[entry]];
    }
    return sum;
  }

  void addColumn(int variable, double factor, double[] byRow) {
    for (int entry = columnStart[variable], end = columnStart[variable + 1]; entry < end; entry++) {
      byRow[rowOfEntry[entry]] += factor;
    }
  }

  /**
   * Adds the rows of a support, each times its weight, to a {@code byVariable} of zeros. It passes
   * over the variables with no direction, and returns how many others it has {@code listed}.
   */
  int combineRows(
      double[] weights, Support support, byte[] direction, double[] byVariable, int[] listed) {
    int count = 0;
    for (int i = 0; i < support.count; i++) {
      int row = support.indices[i];
      double weight = weights[row];
      for (int entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
        int variable = variableOfEntry[entry];
        int moves = direction[variable] & 1;
        byVariable[variable] += moves * weight;
        listed[count] = variable;
        count += moves & ~seen[variable];
        seen[variable] = (byte) moves;
      }
    }
    for (int i = 0; i < count; i++) {
      seen[listed[i]] = 0;
    }
    return count;
  }

  /** Sets {@code byVariable} to the sum of the rows, each times its weight. */
  void combineRows(double[] weights, double[] byVariable) {
    Arrays.fill(byVariable, 0, variables, 0);
    for (int row = 0; row < rows; row++) {
      double weight = weights[row];
      if (weight != 0) {
        for (int entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
          byVariable[variableOfEntry[entry]] += weight;
        }
      }
    }
  }
}
