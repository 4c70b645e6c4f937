package lexmapf.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.format.Instances;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.text.CostColumn;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/** Builds problems on a four-connected grid. It can build several, but serves one thread. */
public final class GridBuilder {
  private final GridMap map;
  private final List<String> names = new ArrayList<>();
  private final List<Layer> layers = new ArrayList<>();
  private final List<Agent> agents = new ArrayList<>();
  private List<String> order = List.of();
  private @Nullable String turnCost;

  GridBuilder(List<String> rows) {
    map = Checks.refusing(() -> MapFile.of(rows));
  }

  /** Adds an objective on which every move and wait costs 1. */
  public GridBuilder objective(String name) {
    return add(name, Layer.unit(map));
  }

  /** Adds an objective on which a step that ends on (x, y) costs {@code costs[y][x]}. */
  public GridBuilder objective(String name, double[][] costs) {
    Checks.require(
        costs.length == map.height()
            && Arrays.stream(costs).allMatch(row -> row.length == map.width()),
        name
            + ": the costs must have the map's "
            + Messages.count(map.height(), "row")
            + " of "
            + Messages.count(map.width(), "column"));
    return add(name, Checks.refusing(() -> layer(name, costs)));
  }

  /** Charges one objective for each move whose direction differs from the agent's previous move. */
  public GridBuilder turnCost(String objective, double cost) {
    turnCost = objective + "=" + Checks.cost("the turn cost", cost);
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
    Instance instance =
        Checks.refusing(() -> Instances.onGrid(grid, names, layers, agents, order, turnCost));
    return new Problem<>(instance, vertex -> new Square(grid.x(vertex), grid.y(vertex)));
  }

  private GridBuilder add(String name, Layer layer) {
    names.add(name);
    layers.add(layer);
    return this;
  }

  private Layer layer(String name, double[][] costs) {
    CostColumn column = new CostColumn(name, map.vertexCount());
    for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
      column.add(Checks.cost(name, costs[map.y(vertex)][map.x(vertex)]));
    }
    return new Layer(column.toArray(), column.scale());
  }

  private int vertex(String end, Square square) {
    String fault = ScenarioFile.fault(map, end, square.x(), square.y());
    if (fault != null) {
      throw new IllegalArgumentException(fault);
    }
    return map.vertex(square.x(), square.y());
  }
}
