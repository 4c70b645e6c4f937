package lexmapf.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.problem.TurnCost;
import lexmapf.text.CostColumn;
import lexmapf.text.CostFields;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Puts an instance together. An {@code order} lists objectives by name or by position from 1,
 * highest priority first, and those that it leaves out follow as they were given.
 */
public final class Instances {
  static final String MAKESPAN = "makespan";
  static final String ONLY_SUMS =
      "every objective is a sum over the agents, and the layer 'unit' gives the sum of costs.";

  private Instances() {}

  /** An instance on a grid, with a {@code turnCost} of the form {@code OBJECTIVE=COST} or none. */
  public static Instance onGrid(
      GridMap map,
      List<String> names,
      List<Layer> layers,
      List<Agent> agents,
      List<String> order,
      @Nullable String turnCost) {
    return onGrid(map, names, layers, agents, order, turnCost, Rounding.silent());
  }

  public static Instance onGrid(
      GridMap map,
      List<String> names,
      List<Layer> layers,
      List<Agent> agents,
      List<String> order,
      @Nullable String turnCost,
      Rounding rounding) {
    SizeLimits.checkObjectives(layers.size());
    for (String name : names) {
      if (name.equalsIgnoreCase(MAKESPAN)) {
        rounding.notices().add(Notices.Kind.MAKESPAN, name, "this is only a name: " + ONLY_SUMS);
      }
    }
    List<Integer> priorities = Names.priorities(order, names);
    List<Layer> ranked = new ArrayList<>();
    for (int index : priorities) {
      ranked.add(layers.get(index));
    }
    TurnCost turn = null;
    if (turnCost != null) {
      int equals = turnCost.indexOf('=');
      if (equals < 0) {
        throw new BadInputException(
            "the turn cost "
                + Messages.quote(turnCost)
                + " must name its objective, as in "
                + names.get(0)
                + "=0.5");
      }
      int rank =
          priorities.indexOf(
              Names.objective(turnCost.substring(0, equals), names, "the turn cost"));
      BigDecimal cost = CostFields.parse("the turn cost", turnCost.substring(equals + 1));
      turn = chargeTurns(map, ranked, rank, cost, rounding);
    }
    List<Objective> objectives = new ArrayList<>();
    for (int rank = 0; rank < ranked.size(); rank++) {
      objectives.add(new Objective(names.get(priorities.get(rank)), ranked.get(rank).scale()));
    }
    return new Instance(map, map.graph(ranked), objectives, agents, turn);
  }

  public static Instance onRoadmap(Roadmap roadmap, List<Agent> agents, List<String> order) {
    List<Integer> priorities =
        Names.priorities(order, roadmap.objectives().stream().map(Objective::name).toList());
    Graph graph = order.isEmpty() ? roadmap.graph() : reordered(roadmap.graph(), priorities);
    List<Objective> objectives = priorities.stream().map(roadmap.objectives()::get).toList();
    return new Instance(roadmap.names(), graph, objectives, agents, null);
  }

  /** Brings the turn cost and its layer, which is replaced in {@code layers}, to the same units. */
  private static TurnCost chargeTurns(
      GridMap map, List<Layer> layers, int rank, BigDecimal cost, Rounding rounding) {
    Layer layer = layers.get(rank);
    CostColumn column = new CostColumn("the turn cost", map.vertexCount() + 1);
    for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
      column.add(BigDecimal.valueOf(layer.units(vertex), layer.scale()));
    }
    column.add(cost);
    column = column.rounded(rounding, "the turn cost and its layer");
    layers.set(rank, new Layer(Arrays.copyOf(column.toArray(), map.vertexCount()), column.scale()));
    return new TurnCost(rank, column.units(map.vertexCount()));
  }

  private static Graph reordered(Graph graph, List<Integer> priorities) {
    return graph.withCosts(
        graph.objectives(), row -> priorities.stream().mapToLong(k -> row[k]).toArray());
  }
}
