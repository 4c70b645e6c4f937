package lexmapf.exact.simplex;

import java.util.ArrayList;
import java.util.List;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;

/**
 * A linear program whose rows and columns come and go between solves, each of which starts from the
 * last basis. Every row has a slack and a positive bound, so there is always a solution. Each
 * column must lie in a row whose bound is 1. A row or column that was removed can be added again.
 */
public final class LinearProgram {
  /** The basic variables of some earlier solve, with their steepest-edge weights. */
  public static final class Basis {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> tightRows = new ArrayList<>();
    private float[] weights = {};
  }

  final List<Row> rows = new ArrayList<>();
  final List<Variable> columns = new ArrayList<>();
  private final LexicographicSimplex simplex;

  public LinearProgram(Deadline deadline, Findings findings) {
    simplex = new LexicographicSimplex(deadline, findings);
  }

  /** Adds a loose row, to which the caller then {@link Variable#add adds} its variables. */
  public void add(Row row) {
    row.index = rows.size();
    row.slack.basic = true;
    row.slack.removed = false;
    row.slack.weight = Variable.UNKNOWN_WEIGHT;
    rows.add(row);
  }

  /** Adds a column, which the caller then {@link Variable#add adds} to its rows. */
  public void add(Variable column) {
    column.rowCount = 0;
    column.removed = false;
    column.enabled = true;
    column.value = 0;
    columns.add(column);
  }

  /** Forgets loose rows and nonbasic columns. */
  public void remove(List<Row> looseRows, List<Variable> nonbasicColumns) {
    for (Row row : looseRows) {
      row.index = -1;
    }
    for (Variable column : nonbasicColumns) {
      column.removed = true;
    }
    int kept = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.index >= 0) {
        row.index = kept;
        rows.set(kept++, row);
      }
    }
    rows.subList(kept, rows.size()).clear();
    kept = 0;
    for (int j = 0; j < columns.size(); j++) {
      Variable column = columns.get(j);
      if (!column.removed) {
        column.dropRemovedRows();
        columns.set(kept++, column);
      }
    }
    columns.subList(kept, columns.size()).clear();
  }

  /** Minimises the first {@code depth} components of the cost. It may fall short. */
  public void solve(int depth) {
    List<Variable> all = new ArrayList<>(rows.size() + columns.size());
    for (Row row : rows) {
      all.add(row.slack);
    }
    for (Variable column : columns) {
      if (column.enabled || column.basic) {
        all.add(column);
      }
    }
    simplex.solve(rows, all, depth);
  }

  public Basis basis() {
    Basis basis = new Basis();
    for (Row row : rows) {
      if (row.slack.basic) {
        basis.variables.add(row.slack);
      } else {
        basis.tightRows.add(row);
      }
    }
    for (Variable column : columns) {
      if (column.basic) {
        basis.variables.add(column);
      }
    }
    basis.weights = new float[basis.variables.size()];
    for (int i = 0; i < basis.weights.length; i++) {
      basis.weights[i] = (float) basis.variables.get(i).weight;
    }
    return basis;
  }

  /** Goes back to an earlier basis, whose columns and tight rows must be in the program. */
  public void restore(Basis basis) {
    for (Row row : rows) {
      row.slack.basic = true;
      row.slack.weight = Variable.UNKNOWN_WEIGHT;
    }
    for (Variable column : columns) {
      column.basic = false;
      column.value = 0;
    }
    for (Row row : basis.tightRows) {
      row.slack.basic = false;
    }
    for (int i = 0; i < basis.weights.length; i++) {
      basis.variables.get(i).basic = true;
      basis.variables.get(i).weight = basis.weights[i];
    }
  }
}
