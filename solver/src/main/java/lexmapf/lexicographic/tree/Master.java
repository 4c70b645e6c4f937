package lexmapf.lexicographic.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import lexmapf.lexicographic.cuts.Cut;
import lexmapf.lexicographic.cuts.Share;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.lexicographic.simplex.LexicographicSimplex;
import lexmapf.lexicographic.simplex.Row;
import lexmapf.lexicographic.simplex.Variable;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.search.Route;

/**
 * The linear program over the paths and cuts known so far: each agent takes a mix of its paths, and
 * no cut is loaded above 1. A path costs its excess over the agent's lone optimum. An agent may
 * also be dropped at a high cost, so that there is always a solution.
 */
final class Master {
  /** Each cut is loosened by about this much, which makes the solver pick the lowest tolls. */
  private static final double PERTURBATION = 2e-7;

  private static final double LEAST_WEIGHT = 1e-3;

  /** After so many solves unused, a cut or a path is forgotten, since each slows every pivot. */
  private static final int CUT_LIFE = 10;

  private static final int PATH_LIFE = 50;
  private static final int SOLVES_PER_CLEANING = 5;

  /** A cut with its row and the toll that its paths pay. */
  static final class Limit {
    final Cut cut;
    final Row row;
    final Toll toll = new Toll();
    long lastUsed;

    Limit(Cut cut, Row row, long now) {
      this.cut = cut;
      this.row = row;
      lastUsed = now;
    }
  }

  private static final class Column {
    final Traveller traveller;
    final Route route;
    final Variable variable;
    long lastUsed;

    Column(Traveller traveller, Route route, Variable variable, long now) {
      this.traveller = traveller;
      this.route = route;
      this.variable = variable;
      lastUsed = now;
    }
  }

  private final Terrain terrain;
  private final LexicographicSimplex simplex;
  private final Map<Traveller, Row> choices = new HashMap<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Map<Path, Column> byPath = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private long solves;

  Master(Terrain terrain, List<Traveller> group) {
    this.terrain = terrain;
    simplex = new LexicographicSimplex(terrain.deadline(), terrain.findings());
    for (Traveller traveller : group) {
      double[] dropping = new double[terrain.objectives() + 1];
      dropping[0] = terrain.dropCost();
      choices.put(traveller, simplex.addRow(1, dropping, List.of()));
    }
  }

  /**
   * Adds a path unless it is known. Of equally cheap paths, one with few collisions is preferred.
   */
  boolean add(Traveller traveller, Path path, int collisions) {
    if (byPath.containsKey(path)) {
      return false;
    }
    terrain.deadline().tick(limits.size() / 16);
    Route route = terrain.route(path);
    Cost excess = route.cost().minus(traveller.loneCost());
    double[] cost = new double[excess.size() + 1];
    for (int k = 0; k < excess.size(); k++) {
      cost[k] = (double) excess.get(k);
    }
    cost[excess.size()] = collisions + random.nextDouble();
    List<Row> rows = new ArrayList<>();
    rows.add(choice(traveller));
    for (Limit limit : limits) {
      if (limit.cut.covers(traveller, path)) {
        rows.add(limit.row);
      }
    }
    Column column = new Column(traveller, route, simplex.addColumn(cost, rows), solves);
    columns.add(column);
    byPath.put(path, column);
    return true;
  }

  void add(Cut cut) {
    terrain.deadline().tick(columns.size() / 16);
    List<Variable> members = new ArrayList<>();
    for (Column column : columns) {
      if (cut.covers(column.traveller, column.route.path())) {
        members.add(column.variable);
      }
    }
    double bound = 1 + PERTURBATION * (1 + random.nextDouble());
    limits.add(
        new Limit(
            cut, simplex.addRow(bound, new double[terrain.objectives() + 1], members), solves));
  }

  /** Enables just the paths that all these branches allow. */
  void restrict(List<Branch> branches) {
    for (Column column : columns) {
      boolean allowed = true;
      for (int i = 0; allowed && i < branches.size(); i++) {
        allowed = branches.get(i).allows(column.traveller, column.route.path());
      }
      simplex.setEnabled(column.variable, allowed);
    }
  }

  /** The optimal mix. An agent's shares weigh less than 1 if it is partly dropped. */
  List<Share> solve() {
    simplex.solve();
    solves++;
    List<Share> shares = new ArrayList<>();
    for (Column column : columns) {
      if (column.variable.isBasic()) {
        column.lastUsed = solves;
        if (column.variable.value() > LEAST_WEIGHT && column.variable.isEnabled()) {
          shares.add(new Share(column.traveller, column.route, column.variable.value()));
        }
      }
    }
    for (Limit limit : limits) {
      limit.lastUsed = limit.row.isTight() ? solves : limit.lastUsed;
    }
    if (solves % SOLVES_PER_CLEANING == 0) {
      forgetIdle();
    }
    return shares;
  }

  /** The row that makes an agent's shares sum to 1. */
  Row choice(Traveller traveller) {
    return Objects.requireNonNull(choices.get(traveller));
  }

  List<Limit> limits() {
    return limits;
  }

  /** The paths and cuts of the current basis. */
  Lessons lessons() {
    Lessons lessons = new Lessons(new ArrayList<>(), new ArrayList<>());
    for (Column column : columns) {
      if (column.variable.isBasic()) {
        lessons.shares().add(new Share(column.traveller, column.route, column.variable.value()));
      }
    }
    for (Limit limit : limits) {
      if (limit.row.isTight()) {
        lessons.cuts().add(limit.cut);
      }
    }
    return lessons;
  }

  private void forgetIdle() {
    long since = solves - CUT_LIFE;
    long columnsSince = solves - PATH_LIFE;
    List<Row> rows = new ArrayList<>();
    for (Limit limit : limits) {
      if (limit.lastUsed < since) {
        limit.toll.lift();
        rows.add(limit.row);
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
    limits.removeIf(limit -> limit.lastUsed < since);
    columns.removeIf(column -> column.lastUsed < columnsSince);
    simplex.remove(rows, variables);
  }
}
