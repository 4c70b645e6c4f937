package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.CutPool;
import lexmapf.exact.cuts.WeightedPath;
import lexmapf.exact.simplex.LinearProgram;
import lexmapf.exact.simplex.Row;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.exact.simplex.Variable;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master problem: the linear program over the paths and cuts known so far. Each
 * agent takes a mix of its paths, or is {@link DropCost dropped}, and no cut is loaded above its
 * capacity. A path costs its excess over the agent's optimum when alone.
 */
final class Master {
  /** After so many solves unused, a cut or a path is forgotten, since each slows every pivot. */
  private static final int CUT_LIFE = 3;

  private static final int PATH_LIFE = 15;
  private static final int SOLVES_PER_CLEANING = 3;

  /** A basis, with the paths and cuts that it needs. */
  record Snapshot(LinearProgram.Basis basis, List<Column> columns, List<CutRow> cutRows) {}

  /** What belongs to one agent: the row that makes its weights sum to 1, its paths and its cuts. */
  record Block(Row choice, DropCost drop, List<Column> columns, List<CutRow> cutRows) {}

  private final SearchContext context;
  private final LinearProgram program;
  private final @Nullable CutPool pool;
  private final Map<SearchAgent, Block> blocks = new HashMap<>();
  private final List<SearchAgent> group;
  private final List<CutRow> cutRows = new ArrayList<>();
  private final List<CutRow> sharedRows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Map<Path, Column> byPath = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] noCost;
  private final Cost loneCost;
  private MasterSolution solution;
  private long solves;

  Master(TreeSettings settings, List<SearchAgent> group) {
    pool = settings.pool();
    context = settings.context();
    this.group = group;
    program = new LinearProgram(context.deadline(), context.findings());
    noCost = new double[context.objectives() + 1];
    Cost alone = Cost.zero(context.objectives());
    for (SearchAgent agent : group) {
      alone = alone.plus(agent.loneCost());
      DropCost drop = new DropCost(context, settings.leading().timeLike());
      Row choice = new Row(1, drop.vector());
      program.add(choice);
      blocks.put(agent, new Block(choice, drop, new ArrayList<>(), new ArrayList<>()));
    }
    loneCost = alone;
    solution = new MasterSolution(List.of(), loneCost, new double[0], true);
  }

  /** The sum of the agents' optima when each is alone. */
  Cost loneCost() {
    return loneCost;
  }

  MasterSolution solution() {
    return solution;
  }

  Block of(SearchAgent agent) {
    return Objects.requireNonNull(blocks.get(agent));
  }

  List<CutRow> cutRows() {
    return cutRows;
  }

  /**
   * Adds a path unless it is known. Of equally cheap paths, one with few collisions is preferred.
   */
  boolean add(SearchAgent agent, Path path, double collisions) {
    if (byPath.containsKey(path)) {
      return false;
    }
    Route route = context.route(path);
    Cost excess = route.cost().minus(agent.loneCost());
    double[] cost = new double[excess.size() + 1];
    for (int k = 0; k < excess.size(); k++) {
      cost[k] = (double) excess.get(k);
    }
    cost[excess.size()] = collisions + random.nextDouble();
    activate(new Column(agent, route, new Variable(cost)));
    return true;
  }

  void add(Cut cut) {
    activate(new CutRow(cut, new Row(cut.capacity(), noCost)));
  }

  private void activate(Column column) {
    Block block = of(column.agent);
    context
        .deadline()
        .tick(sharedRows.size() / 8 + block.cutRows.size() + column.route.path().end());
    program.add(column.variable);
    column.variable.add(block.choice);
    for (List<CutRow> rows : List.of(sharedRows, block.cutRows)) {
      for (int i = 0; i < rows.size(); i++) {
        link(column, rows.get(i));
      }
    }
    column.active = true;
    column.lastUsed = solves;
    columns.add(column);
    block.columns.add(column);
    byPath.put(column.route.path(), column);
  }

  private void activate(CutRow cutRow) {
    program.add(cutRow.row);
    cutRow.active = true;
    cutRow.lastUsed = solves;
    list(cutRow);
    if (cutRow.agents.isEmpty()) {
      link(columns, cutRow);
    }
    for (SearchAgent agent : cutRow.agents) {
      link(of(agent).columns, cutRow);
    }
  }

  private void link(List<Column> candidates, CutRow cutRow) {
    context.deadline().tick(candidates.size() / 6);
    for (int i = 0; i < candidates.size(); i++) {
      link(candidates.get(i), cutRow);
    }
  }

  private static void link(Column column, CutRow cutRow) {
    if (cutRow.cut.covers(column.agent, column.route)) {
      column.variable.add(cutRow.row);
    }
  }

  /** Enables just the paths that all these branches allow. */
  void restrict(List<Branch> branches) {
    context.deadline().tick(columns.size() * branches.size() / 4);
    for (Column column : columns) {
      boolean allowed = true;
      for (int i = 0; allowed && i < branches.size(); i++) {
        allowed = branches.get(i).allows(column.agent, column.route);
      }
      column.variable.setEnabled(allowed);
    }
  }

  /** Finds the optimal mix in so many objectives. */
  void solve(int depth) {
    program.solve(depth);
    solves++;
    List<WeightedPath> support = new ArrayList<>();
    for (Column column : columns) {
      if (column.variable.isBasic()) {
        column.lastUsed = solves;
        if (column.variable.value() > Tolerances.WHOLE && column.variable.isEnabled()) {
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
    solution = new MasterSolution(support, loneCost, excess(depth), dropsAgents());
  }

  private double[] excess(int depth) {
    double[] sums = new double[depth];
    for (SearchAgent agent : group) {
      of(agent).choice.addDualTo(sums);
    }
    for (CutRow cutRow : cutRows) {
      cutRow.row.addDualTo(sums);
    }
    return sums;
  }

  /** Stabilises the duals for the turn to the {@code next} objective. */
  void box(int next) {
    for (SearchAgent agent : group) {
      of(agent).drop.box(of(agent).choice, next);
    }
  }

  void unbox() {
    restoreBoxes(List.of());
  }

  List<DropCost.@Nullable Box> boxes() {
    List<DropCost.@Nullable Box> boxes = new ArrayList<>();
    for (SearchAgent agent : group) {
      boxes.add(of(agent).drop.save());
    }
    return boxes;
  }

  /** Goes back to earlier {@link #boxes}. An empty list stands for none. */
  void restoreBoxes(List<DropCost.@Nullable Box> boxes) {
    for (int i = 0; i < group.size(); i++) {
      of(group.get(i)).drop.restore(boxes.isEmpty() ? null : boxes.get(i));
    }
  }

  boolean drops(SearchAgent agent) {
    return of(agent).choice.slack().value() > Tolerances.WHOLE;
  }

  private boolean dropsAgents() {
    boolean drops = false;
    for (SearchAgent agent : group) {
      drops |= drops(agent);
    }
    return drops;
  }

  Snapshot snapshot() {
    Snapshot snapshot = new Snapshot(program.basis(), new ArrayList<>(), new ArrayList<>());
    for (Column column : columns) {
      if (column.variable.isBasic()) {
        snapshot.columns.add(column);
      }
    }
    for (CutRow cutRow : cutRows) {
      if (cutRow.row.isTight()) {
        snapshot.cutRows.add(cutRow);
      }
    }
    return snapshot;
  }

  void restore(Snapshot snapshot) {
    for (Column column : snapshot.columns) {
      if (!column.active) {
        activate(column);
      }
      column.lastUsed = solves;
    }
    for (CutRow cutRow : snapshot.cutRows) {
      if (!cutRow.active) {
        activate(cutRow);
      }
      cutRow.lastUsed = solves;
    }
    program.restore(snapshot.basis);
  }

  private void forgetIdle() {
    List<CutRow> allRows = List.copyOf(cutRows);
    List<Column> allColumns = List.copyOf(columns);
    cutRows.clear();
    sharedRows.clear();
    columns.clear();
    for (SearchAgent agent : group) {
      of(agent).cutRows.clear();
      of(agent).columns.clear();
    }
    List<Row> idleRows = new ArrayList<>();
    for (CutRow cutRow : allRows) {
      cutRow.active = cutRow.lastUsed >= solves - CUT_LIFE;
      if (cutRow.active) {
        list(cutRow);
      } else {
        cutRow.penalty.lift();
        idleRows.add(cutRow.row);
        if (pool != null && !cutRow.pooled && CutPool.takes(cutRow.cut)) {
          cutRow.pooled = true;
          pool.add(cutRow.cut);
        }
      }
    }
    List<Variable> idleVariables = new ArrayList<>();
    for (Column column : allColumns) {
      column.active = column.lastUsed >= solves - PATH_LIFE;
      if (column.active) {
        columns.add(column);
        of(column.agent).columns.add(column);
      } else {
        byPath.remove(column.route.path(), column);
        idleVariables.add(column.variable);
      }
    }
    program.remove(idleRows, idleVariables);
  }

  private void list(CutRow cutRow) {
    cutRows.add(cutRow);
    if (cutRow.agents.isEmpty()) {
      sharedRows.add(cutRow);
    }
    for (SearchAgent agent : cutRow.agents) {
      of(agent).cutRows.add(cutRow);
    }
  }
}
