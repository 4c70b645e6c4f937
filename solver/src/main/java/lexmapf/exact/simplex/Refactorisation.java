package lexmapf.exact.simplex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexmapf.search.Deadline;

/** Recomputes a basis, its solution and its reduced costs from the data, to shed rounding error. */
final class Refactorisation {
  private static final double SMALLEST_PIVOT = 1e-6;

  private Refactorisation() {}

  /** Inverts the same basis afresh. A column that has become dependent drops out. */
  static void invert(Basis basis, List<Row> rows, Deadline deadline) {
    List<Variable> basics = new ArrayList<>();
    Set<Variable> tightSlacks = new HashSet<>();
    for (int p = 0; p < basis.size(); p++) {
      basics.add(basis.variable(p));
      tightSlacks.add(basis.tightRow(p).slack);
    }
    clear(basis, rows);
    for (Variable entering : basics) {
      deadline.tick(basis.size() / 16);
      Variable leaving = null;
      double largest = SMALLEST_PIVOT;
      for (Variable basic : basis.column(entering)) {
        if (Math.abs(basic.entry) > largest && tightSlacks.contains(basic)) {
          largest = Math.abs(basic.entry);
          leaving = basic;
        }
      }
      if (leaving != null) {
        basis.exchange(entering, leaving);
      }
    }
  }

  /** Returns to the basis of all slacks. */
  static void clear(Basis basis, List<Row> rows) {
    basis.clear();
    for (Row row : rows) {
      row.slack.weight = 1;
    }
  }

  static void values(Basis basis, List<Row> rows, List<Variable> columns) {
    for (Row row : rows) {
      row.slack.value = row.slack.basic ? row.bound : 0;
    }
    for (Variable column : columns) {
      column.value = 0;
      for (int r = 0; column.basic && r < basis.size(); r++) {
        column.value += basis.inverse(r, column.position) * basis.tightRow(r).bound;
      }
      for (int i = 0; column.basic && i < column.rowCount; i++) {
        if (column.rows[i].slack.basic) {
          column.rows[i].slack.value -= column.value;
        }
      }
    }
  }

  static void reducedCosts(Basis basis, List<Row> rows, List<Variable> columns) {
    // First take the duals of the slack basis, then correct those of the tight rows.
    for (Row row : rows) {
      for (int k = 0; k < row.slack.cost.length; k++) {
        row.slack.reducedCost[k] = row.slack.basic ? 0 : row.slack.cost[k];
      }
    }
    refineDuals(basis);
    for (Variable column : columns) {
      price(column);
    }
  }

  /** Corrects the tight rows' duals so that the basic columns' reduced costs are zero. */
  static void refineDuals(Basis basis) {
    for (int p = 0; p < basis.size(); p++) {
      price(basis.variable(p));
    }
    for (int r = 0; r < basis.size(); r++) {
      double[] reduced = basis.tightRow(r).slack.reducedCost;
      for (int p = 0; p < basis.size(); p++) {
        double weight = basis.inverse(r, p);
        for (int k = 0; Math.abs(weight) > Basis.ZERO && k < reduced.length; k++) {
          reduced[k] -= weight * basis.variable(p).reducedCost[k];
        }
      }
    }
  }

  /** Sets a column's reduced cost from its rows' duals. */
  static void price(Variable column) {
    double[] reduced = column.reducedCost;
    System.arraycopy(column.cost, 0, reduced, 0, reduced.length);
    for (int i = 0; i < column.rowCount; i++) {
      for (int k = 0; k < reduced.length; k++) {
        reduced[k] -= column.rows[i].dual(k);
      }
    }
  }
}
