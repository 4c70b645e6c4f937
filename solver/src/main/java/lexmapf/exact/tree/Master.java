package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.simplex.LexicographicSimplex;
import lexmapf.exact.simplex.Row;
import lexmapf.exact.simplex.Variable;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * The linear program over the paths and cuts known so far: each agent takes a mix of its paths, and
 * no cut is loaded above 1. A path costs its excess over the agent's lone optimum. An agent may
 * also be dropped at a high cost, so that there is always a solution.
 */
final class Master {
  /** Each cut is loosened by about this much, which makes the solver pick the lowest penalties. */
  private static final double PERTURBATION = 2e-7;

  private static final double LEAST_WEIGHT = 1e-3;

  /** After so many solves unused, a cut or a path is forgotten, since each slows every pivot. */
  private static final int CUT_LIFE = 10;

  private static final int PATH_LIFE = 50;
  private static final int SOLVES_PER_CLEANING = 5;

  /** A cut with its row and the penalty that its paths pay. */
  static final class CutRow {
    final Cut cut;
    final Row row;
    final Penalty penalty = new Penalty();
    long lastUsed;

    CutRow(Cut cut, Row row, long now) {
      this.cut = cut;
      this.row = row;
      lastUsed = now;
    }
  }

  private static final class Column {
    final SearchAgent agent;
    final Route route;
    final Variable variable;
    long lastUsed;

    Column(SearchAgent agent, Route route, Variable variable, long now) {
      this.agent = agent;
      this.route = route;
      this.variable = variable;
      lastUsed = now;
    }
  }

  private final SearchContext context;
  private final LexicographicSimplex simplex;
  private final Map<SearchAgent, Row> choices = new HashMap<>();
  private final List<CutRow> cutRows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Map<Path, Column> byPath = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private long solves;

  Master(SearchContext context, List<SearchAgent> group) {
    this.context = context;
    simplex = new LexicographicSimplex(context.deadline(), context.findings());
    for (SearchAgent agent : group) {
      double[] dropping = new double[context.objectives() + 1];
      dropping[0] =
          context.costs().dearestStep() * (100 + 4 * Math.ceil(Math.sqrt(context.vertexCount())));
      choices.put(agent, simplex.addRow(1, dropping, List.of()));
    }
  }

  /**
   * Adds a path unless it is known. Of equally cheap paths, one with few collisions is preferred.
   */
  boolean add(SearchAgent agent, Path path, int collisions) {
    if (byPath.containsKey(path)) {
      return false;
    }
    context.deadline().tick(cutRows.size() / 16);
    Route route = context.route(path);
    Cost excess = route.cost().minus(agent.loneCost());
    double[] cost = new double[excess.size() + 1];
    for (int k = 0; k < excess.size(); k++) {
      cost[k] = (double) excess.get(k);
    }
    cost[excess.size()] = collisions + random.nextDouble();
    List<Row> rows = new ArrayList<>();
    rows.add(choice(agent));
    for (CutRow cutRow : cutRows) {
      if (cutRow.cut.covers(agent, path)) {
        rows.add(cutRow.row);
      }
    }
    Column column = new Column(agent, route, simplex.addColumn(cost, rows), solves);
    columns.add(column);
    byPath.put(path, column);
    return true;
  }

  void add(Cut cut) {
    context.deadline().tick(columns.size() / 16);
    List<Variable> members = new ArrayList<>();
    for (Column column : columns) {
      if (cut.covers(column.agent, column.route.path())) {
        members.add(column.variable);
      }
    }
    double bound = 1 + PERTURBATION * (1 + random.nextDouble());
    cutRows.add(
        new CutRow(
            cut, simplex.addRow(bound, new double[context.objectives() + 1], members), solves));
  }

  /** Enables just the paths that all these branches allow. */
  void restrict(List<Branch> branches) {
    for (Column column : columns) {
      boolean allowed = true;
      for (int i = 0; allowed && i < branches.size(); i++) {
        allowed = branches.get(i).allows(column.agent, column.route.path());
      }
      simplex.setEnabled(column.variable, allowed);
    }
  }

  /** The optimal mix. An agent's support weigh less than 1 if it is partly dropped. */
  List<WeightedPath> solve() {
    simplex.solve();
    solves++;
    List<WeightedPath> support = new ArrayList<>();
    for (Column column : columns) {
      if (column.variable.isBasic()) {
        column.lastUsed = solves;
        if (column.variable.value() > LEAST_WEIGHT && column.variable.isEnabled()) {
          support.add(new WeightedPath(column.agent, column.route, column.variable.value()));
        }
      }
    }
    for (CutRow cutRow : cutRows) {
      cutRow.lastUsed = cutRow.row.isTight() ? solves : cutRow.lastUsed;
    }
    if (solves % SOLVES_PER_CLEANING == 0) {
      forgetIdle();
    }
    return support;
  }

  /** The row that makes an agent's support sum to 1. */
  Row choice(SearchAgent agent) {
    return Objects.requireNonNull(choices.get(agent));
  }

  List<CutRow> cutRows() {
    return cutRows;
  }

  /** The paths and cuts of the current basis. */
  WarmStart warmStart() {
    WarmStart warmStart = new WarmStart(new ArrayList<>(), new ArrayList<>());
    for (Column column : columns) {
      if (column.variable.isBasic()) {
        warmStart
            .columns()
            .add(new WeightedPath(column.agent, column.route, column.variable.value()));
      }
    }
    for (CutRow cutRow : cutRows) {
      if (cutRow.row.isTight()) {
        warmStart.cuts().add(cutRow.cut);
      }
    }
    return warmStart;
  }

  private void forgetIdle() {
    long since = solves - CUT_LIFE;
    long columnsSince = solves - PATH_LIFE;
    List<Row> rows = new ArrayList<>();
    for (CutRow cutRow : cutRows) {
      if (cutRow.lastUsed < since) {
        cutRow.penalty.lift();
        rows.add(cutRow.row);
      }
    }
    List<Variable> variables = new ArrayList<>();
    for (Column column : columns) {
      if (column.lastUsed < columnsSince) {
        byPath.remove(column.route.path());
        variables.add(column.variable);
      }
    }
    if (rows.isEmpty() && variables.isEmpty()) {
      return;
    }
    cutRows.removeIf(cutRow -> cutRow.lastUsed < since);
    columns.removeIf(column -> column.lastUsed < columnsSince);
    simplex.remove(rows, variables);
  }
}
