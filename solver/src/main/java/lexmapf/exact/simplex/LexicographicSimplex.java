package lexmapf.exact.simplex;

import java.util.ArrayList;
import java.util.List;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a vector of linear objectives in lexicographic order, all in one pass: reduced costs
 * and duals are vectors too (Isermann, "Linear lexicographic optimization", 1982).
 *
 * <p>Every row has a slack and a positive bound, so there is always a solution. Rows and columns
 * come and go between solves, each of which starts from the last basis. All pivots are dual ones,
 * chosen by steepest edge, because these programs are so degenerate that primal ones stall. No
 * bound may be much above 1.
 */
public final class LexicographicSimplex {
  private static final double FEASIBLE = 3e-10;
  private static final double SMALLEST_PIVOT = 1e-6;
  private static final double EQUAL_COST = 1e-6;

  /** A value that no variable has in a solution. */
  private static final double TOO_HIGH = 1.01;

  private static final double NOISE = 1e-7;
  private static final int PIVOTS_PER_REFACTORING = 500;

  private final Deadline deadline;
  private final Findings.Counter pivots;
  private final Findings.Counter resets;
  private final Basis basis = new Basis();
  private final List<Row> rows = new ArrayList<>();
  private final List<Variable> columns = new ArrayList<>();

  /** The variables whose reduced cost has become negative since the last pivot. */
  private final List<Variable> attractive = new ArrayList<>();

  private int pivotsSinceRefactoring;

  public LexicographicSimplex(Deadline deadline, Findings findings) {
    this.deadline = deadline;
    pivots = findings.counter("simplex_pivots");
    resets = findings.counter("simplex_resets");
  }

  public Row addRow(double bound, double[] slackCost, List<Variable> members) {
    Row row = new Row(bound, slackCost);
    row.slack.add(row);
    row.slack.basic = true;
    row.slack.value = bound;
    for (int k = 0; k < slackCost.length; k++) {
      if (slackCost[k] != 0 && !members.isEmpty()) {
        throw new IllegalArgumentException("a row whose slack has a cost must start empty");
      }
      row.slack.reducedCost[k] = 0;
    }
    for (Variable member : members) {
      member.add(row);
      row.slack.value -= member.value;
    }
    basis.weigh(row);
    rows.add(row);
    return row;
  }

  public Variable addColumn(double[] cost, List<Row> memberOf) {
    Variable column = new Variable(cost, null);
    for (Row row : memberOf) {
      column.add(row);
    }
    Refactorisation.price(column);
    columns.add(column);
    consider(column);
    return column;
  }

  /** A disabled column is held at zero. */
  public void setEnabled(Variable column, boolean enabled) {
    column.enabled = enabled;
    consider(column);
  }

  /** Forgets loose rows and nonbasic columns. */
  public void remove(List<Row> looseRows, List<Variable> nonbasicColumns) {
    for (Row row : looseRows) {
      row.slack.removed = true;
    }
    for (Variable column : nonbasicColumns) {
      column.removed = true;
      column.enabled = false;
    }
    rows.removeIf(row -> row.slack.removed);
    columns.removeIf(column -> column.removed);
    rows.forEach(Row::dropRemovedVariables);
    columns.forEach(Variable::dropRemovedRows);
  }

  /** Pivots to an optimum, starting afresh if rounding gets in the way. It may fall short. */
  public void solve() {
    for (int attempt = 0; attempt < 2 && !dualSimplex(); attempt++) {
      resets.increment();
      Refactorisation.clear(basis, rows);
      recompute();
    }
    Refactorisation.refineDuals(basis);
  }

  private void recompute() {
    pivotsSinceRefactoring = 0;
    Refactorisation.values(basis, rows, columns);
    Refactorisation.reducedCosts(basis, rows, columns);
    for (Variable column : columns) {
      consider(column);
    }
    for (Row row : rows) {
      consider(row.slack);
    }
  }

  private boolean dualSimplex() {
    raiseAttractive();
    for (int left = 1000 + 10 * rows.size(); left > 0; left--) {
      if (pivotsSinceRefactoring > PIVOTS_PER_REFACTORING) {
        Refactorisation.invert(basis, rows, deadline);
        recompute();
        raiseAttractive();
      }
      Variable leaving = mostInfeasible();
      if (leaving == null) {
        return true;
      }
      List<Variable> row = basis.row(leaving);
      Variable entering = ratioTest(row, leaving.value > 0 ? 1 : -1);
      if (entering == null) {
        return false;
      }
      pivot(entering, leaving, row, basis.column(entering));
    }
    return false;
  }

  /** Holds each variable of negative reduced cost at a value from which it can only fall. */
  private void raiseAttractive() {
    for (Variable variable : attractive) {
      variable.attractive = false;
      if (variable.enabled && !variable.basic && isNegative(variable.reducedCost)) {
        deadline.tick(basis.size() / 16);
        variable.value = TOO_HIGH;
        for (Variable basic : basis.column(variable)) {
          basic.value -= TOO_HIGH * basic.entry;
        }
      }
    }
    attractive.clear();
  }

  private @Nullable Variable mostInfeasible() {
    Variable worst = null;
    double most = 0;
    for (int p = 0; p < basis.size(); p++) {
      Variable basic = basis.variable(p);
      double value = basic.enabled ? basic.value : -1 - Math.abs(basic.value);
      if (value < -FEASIBLE && value * value > most * basic.weight) {
        most = value * value / basic.weight;
        worst = basic;
      }
    }
    for (Row row : rows) {
      double value = row.slack.value;
      if (value < -FEASIBLE && value * value > most * row.slack.weight) {
        most = value * value / row.slack.weight;
        worst = row.slack;
      }
    }
    return worst;
  }

  private static @Nullable Variable ratioTest(List<Variable> row, int sign) {
    Variable best = null;
    for (Variable candidate : row) {
      double pull = candidate.value == 0 ? sign * candidate.entry : -sign * candidate.entry;
      if (candidate.enabled
          && pull > SMALLEST_PIVOT
          && (best == null || smallerRatio(candidate, best, sign))) {
        best = candidate;
      }
    }
    return best;
  }

  private static boolean smallerRatio(Variable a, Variable b, int sign) {
    double perA = sign / a.entry;
    double perB = sign / b.entry;
    double noise = NOISE * (Math.abs(perA) + Math.abs(perB));
    for (int k = 0; k < a.cost.length; k++) {
      double difference = a.reducedCost[k] * perA - b.reducedCost[k] * perB;
      if (Math.abs(difference) > noise) {
        return difference < 0;
      }
    }
    return Math.abs(a.entry) > Math.abs(b.entry);
  }

  private void pivot(
      Variable entering, Variable leaving, List<Variable> row, List<Variable> column) {
    deadline.tick(basis.size() / 16);
    pivots.increment();
    pivotsSinceRefactoring++;
    double rise = leaving.value / leaving.entry;
    for (Variable basic : column) {
      basic.value -= rise * basic.entry;
    }
    entering.value += rise;
    leaving.value = 0;
    double[] step = entering.reducedCost;
    for (int k = 0; k < step.length; k++) {
      step[k] = Math.abs(step[k]) > EQUAL_COST ? step[k] / leaving.entry : 0;
    }
    for (Variable other : row) {
      if (other != entering && Math.abs(other.entry) > Basis.ZERO) {
        double[] reduced = other.reducedCost;
        for (int k = 0; k < step.length; k++) {
          reduced[k] -= step[k] * other.entry;
        }
      }
    }
    for (int k = 0; k < step.length; k++) {
      leaving.reducedCost[k] = -step[k];
      step[k] = 0;
    }
    basis.exchange(entering, leaving);
  }

  private void consider(Variable variable) {
    if (!variable.attractive && variable.enabled && isNegative(variable.reducedCost)) {
      variable.attractive = true;
      attractive.add(variable);
    }
  }

  private static boolean isNegative(double[] vector) {
    for (double component : vector) {
      if (Math.abs(component) > EQUAL_COST) {
        return component < 0;
      }
    }
    return false;
  }
}
