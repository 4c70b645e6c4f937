package lexmapf.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import lexmapf.format.Instances;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.text.CostColumn;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import org.jspecify.annotations.Nullable;

/** Builds problems on a four-connected grid. It can build several, but serves one thread. */
public final class GridBuilder {
  private final GridMap map;
  private final List<String> names = new ArrayList<>();
  private final List<Function<Rounding, Layer>> layers = new ArrayList<>();
  private final List<Agent> agents = new ArrayList<>();
  private final Warnings warnings = new Warnings();
  private List<String> order = List.of();
  private @Nullable String turnCost;
  private @Nullable Integer decimals;

  GridBuilder(List<String> rows) {
    map = Checks.refusing(() -> MapFile.of(rows));
  }

  /** Adds an objective on which every move and wait costs 1. */
  public GridBuilder objective(String name) {
    return add(name, rounding -> Layer.unit(map));
  }

  /**
   * Adds an objective on which a step that ends on (x, y) costs {@code costs[y][x]}. An obstacle
   * may have any value.
   */
  public GridBuilder objective(String name, double[][] costs) {
    Checks.require(
        costs.length == map.height()
            && Arrays.stream(costs).allMatch(row -> row.length == map.width()),
        name
            + ": the costs must have the map's "
            + Messages.count(map.height(), "row")
            + " of "
            + Messages.count(map.width(), "column"));
    CostColumn column = Checks.refusing(() -> column(name, costs));
    return add(
        name,
        rounding -> {
          CostColumn rounded = column.rounded(rounding, name);
          return new Layer(rounded.toArray(), rounded.scale());
        });
  }

  /** Charges one objective for each move whose direction differs from the agent's previous move. */
  public GridBuilder turnCost(String objective, double cost) {
    turnCost = objective + "=" + Checks.cost("the turn cost", cost);
    return this;
  }

  /** Rounds all costs to these places. Otherwise only those that cannot add exactly are rounded. */
  public GridBuilder decimals(int places) {
    decimals = Checks.refusing(() -> new Rounding(places, new Notices())).decimals();
    return this;
  }

  public GridBuilder agent(Square start, Square goal) {
    agents.add(new Agent(vertex("start", start), vertex("goal", goal)));
    return this;
  }

  /** Puts these objectives first, in this order. The others follow as they were added. */
  public GridBuilder order(String... objectives) {
    order = List.of(objectives);
    return this;
  }

  public Problem<Square> build() {
    Checks.objectives(names);
    Checks.agents(agents, map);
    GridMap grid = map;
    Rounding rounding = new Rounding(decimals, new Notices());
    List<Layer> rounded =
        Checks.refusing(() -> layers.stream().map(layer -> layer.apply(rounding)).toList());
    Instance instance =
        Checks.refusing(
            () -> Instances.onGrid(grid, names, rounded, agents, order, turnCost, rounding));
    warnings.give(rounding.notices());
    return new Problem<>(instance, vertex -> new Square(grid.x(vertex), grid.y(vertex)));
  }

  private GridBuilder add(String name, Function<Rounding, Layer> layer) {
    names.add(name);
    layers.add(layer);
    return this;
  }

  private CostColumn column(String name, double[][] costs) {
    CostColumn column = new CostColumn(name, map.vertexCount());
    for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
      double cost = costs[map.y(vertex)][map.x(vertex)];
      if (cost < 0 || !Double.isFinite(cost)) {
        throw new IllegalArgumentException(
            name
                + ": "
                + cost
                + " is no cost, but the square "
                + map.describe(vertex)
                + " is passable: give it a cost, or block the square in the map");
      }
      column.add(Checks.cost(name, cost));
    }
    return column;
  }

  private int vertex(String end, Square square) {
    String fault = ScenarioFile.fault(map, end, square.x(), square.y());
    if (fault != null) {
      throw new IllegalArgumentException(fault);
    }
    return map.vertex(square.x(), square.y());
  }
}
