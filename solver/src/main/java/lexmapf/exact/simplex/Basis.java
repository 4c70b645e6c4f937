package lexmapf.exact.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse of a simplex basis, which yields the tableau's rows and columns.
 *
 * <p>Most rows are loose: their slack is basic. Only the <em>kernel</em>, the square of tight rows
 * and basic columns, is inverted. It is stored densely but is mostly zeros, which updates skip. A
 * pivot on a loose row's slack first grows the kernel, and one that brings in a slack shrinks it.
 */
final class Basis {
  static final double ZERO = 1e-10;
  private static final double LEAST_WEIGHT = 1e-2;

  private Row[] rows = new Row[0];
  private Variable[] variables = new Variable[0];

  /** Indexed by a row's position, then a variable's. */
  private double[][] inverse = new double[0][];

  private double[] work = new double[0];
  private double[] overlaps = new double[0];
  private int[] positions = new int[0];
  private int size;
  private long stamp;

  /** The basic variables of the last {@link #column}. */
  private final List<Variable> column = new ArrayList<>();

  private final List<Variable> row = new ArrayList<>();

  int size() {
    return size;
  }

  Variable variable(int position) {
    return variables[position];
  }

  Row tightRow(int position) {
    return rows[position];
  }

  double inverse(int rowPosition, int variablePosition) {
    return inverse[rowPosition][variablePosition];
  }

  /** The basic variables that fall, each by its {@code entry}, as {@code entering} rises by one. */
  List<Variable> column(Variable entering) {
    column.clear();
    stamp++;
    Arrays.fill(work, 0, size, 0);
    for (int i = 0; i < entering.rowCount; i++) {
      Row member = entering.rows[i];
      if (member.position < 0) {
        accumulate(column, member.slack, 1);
      } else {
        subtract(work, -1, inverse[member.position], size);
      }
    }
    for (int p = 0; p < size; p++) {
      if (Math.abs(work[p]) > ZERO) {
        Variable basic = variables[p];
        accumulate(column, basic, work[p]);
        for (int i = 0; i < basic.rowCount; i++) {
          if (basic.rows[i].position < 0) {
            accumulate(column, basic.rows[i].slack, -work[p]);
          }
        }
      }
    }
    return column;
  }

  /** The nonbasic variables that lower {@code leaving}, each by its {@code entry}, as they rise. */
  List<Variable> row(Variable leaving) {
    include(leaving);
    row.clear();
    stamp++;
    for (int r = 0; r < size; r++) {
      double weight = inverse[r][leaving.position];
      if (Math.abs(weight) > ZERO) {
        Row tight = rows[r];
        for (int i = 0; i < tight.variableCount; i++) {
          if (!tight.variables[i].basic) {
            accumulate(row, tight.variables[i], weight);
          }
        }
      }
    }
    return row;
  }

  /** Swaps two variables. The last {@link #column} must have been that of {@code entering}. */
  void exchange(Variable entering, Variable leaving) {
    include(leaving);
    int pivot = leaving.position;
    Arrays.fill(work, 0, size, 0);
    for (Variable basic : column) {
      if (basic.position >= 0) {
        work[basic.position] = basic.entry;
      }
    }
    Arrays.fill(overlaps, 0, size, 0);
    for (int r = 0; r < size; r++) {
      double[] part = inverse[r];
      double weight = part[pivot];
      if (Math.abs(weight) > ZERO) {
        subtract(overlaps, -weight, part, size);
        subtract(part, weight / leaving.entry, work, size);
        part[pivot] = weight / leaving.entry;
      } else {
        part[pivot] = 0;
      }
    }
    reweigh(entering, leaving);
    leaving.basic = false;
    leaving.position = -1;
    entering.basic = true;
    entering.position = pivot;
    variables[pivot] = entering;
    if (entering.slackOf != null) {
      shrink(entering.slackOf);
    }
  }

  /** Updates the steepest-edge weights (Forrest and Goldfarb, 1992). */
  private void reweigh(Variable entering, Variable leaving) {
    for (Variable basic : column) {
      basic.overlap = basic.position >= 0 ? overlaps[basic.position] : 0;
    }
    for (int p = 0; p < size; p++) {
      Variable basic = variables[p];
      for (int i = 0; Math.abs(overlaps[p]) > ZERO && i < basic.rowCount; i++) {
        if (basic.rows[i].position < 0) {
          basic.rows[i].slack.overlap -= overlaps[p];
        }
      }
    }
    double weight = overlaps[leaving.position];
    for (Variable basic : column) {
      double ratio = basic.entry / leaving.entry;
      basic.weight =
          Math.max(LEAST_WEIGHT, basic.weight + ratio * (ratio * weight - 2 * basic.overlap));
    }
    entering.weight = weight / (leaving.entry * leaving.entry);
  }

  /** Sets the steepest-edge weight of a loose row's slack. */
  void weigh(Row loose) {
    combine(loose);
    loose.slack.weight = 1;
    for (int r = 0; r < size; r++) {
      loose.slack.weight += overlaps[r] * overlaps[r];
    }
  }

  /** Leaves in {@code overlaps} the loose row's part of the inverse, by row position. */
  private void combine(Row loose) {
    int count = 0;
    for (int i = 0; i < loose.variableCount; i++) {
      if (loose.variables[i].position >= 0) {
        positions[count++] = loose.variables[i].position;
      }
    }
    for (int r = 0; r < size; r++) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum -= inverse[r][positions[i]];
      }
      overlaps[r] = Math.abs(sum) > ZERO ? sum : 0;
    }
  }

  /** Makes every row loose. */
  void clear() {
    for (int p = 0; p < size; p++) {
      variables[p].basic = false;
      variables[p].position = -1;
    }
    for (int p = 0; p < size; p++) {
      rows[p].slack.basic = true;
      rows[p].position = -1;
    }
    size = 0;
  }

  private static void subtract(double[] target, double factor, double[] source, int length) {
    for (int i = 0; i < length; i++) {
      target[i] -= factor * source[i];
    }
  }

  private void accumulate(List<Variable> list, Variable variable, double amount) {
    if (variable.stamp != stamp) {
      variable.stamp = stamp;
      variable.entry = amount;
      list.add(variable);
    } else {
      variable.entry += amount;
    }
  }

  /** Grows the kernel by a loose row, if {@code basic} is its slack. */
  private void include(Variable basic) {
    Row loose = basic.slackOf;
    if (loose == null || basic.position >= 0) {
      return;
    }
    if (size == rows.length) {
      enlarge(size + size / 2 + 16);
    }
    combine(loose);
    for (int r = 0; r < size; r++) {
      inverse[r][size] = overlaps[r];
    }
    Arrays.fill(inverse[size], 0, size, 0);
    inverse[size][size] = 1;
    rows[size] = loose;
    variables[size] = basic;
    loose.position = size;
    basic.position = size++;
  }

  private void shrink(Row loose) {
    size--;
    double[] spare = inverse[loose.position];
    inverse[loose.position] = inverse[size];
    inverse[size] = spare;
    rows[loose.position] = rows[size];
    rows[size].position = loose.position;
    loose.position = -1;
    int hole = loose.slack.position;
    for (int r = 0; r < size; r++) {
      inverse[r][hole] = inverse[r][size];
    }
    variables[hole] = variables[size];
    variables[size].position = hole;
    loose.slack.position = -1;
  }

  private void enlarge(int capacity) {
    rows = Arrays.copyOf(rows, capacity);
    variables = Arrays.copyOf(variables, capacity);
    work = new double[capacity];
    overlaps = new double[capacity];
    positions = new int[capacity];
    inverse = Arrays.copyOf(inverse, capacity);
    for (int r = 0; r < capacity; r++) {
      inverse[r] = r < size ? Arrays.copyOf(inverse[r], capacity) : new double[capacity];
    }
  }
}
