package lexmapf.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm solves. Objectives stand highest priority first, in the order of the graph's
 * cost vectors. No two agents share a start or a goal.
 */
public record Instance(
    Places places,
    Graph graph,
    List<Objective> objectives,
    List<Agent> agents,
    @Nullable TurnCost turnCost) {

  public Instance {
    objectives = List.copyOf(objectives);
    agents = List.copyOf(agents);
    if (objectives.size() != graph.objectives() || places.vertexCount() != graph.vertexCount()) {
      throw new IllegalArgumentException("the graph does not fit its objectives or places");
    }
    if (turnCost != null && !(places instanceof GridMap)) {
      throw new BadInputException("a turn cost needs a grid map: a graph has no directions");
    }
  }

  public List<String> objectiveNames() {
    List<String> names = new ArrayList<>();
    for (Objective objective : objectives) {
      names.add(objective.name());
    }
    return List.copyOf(names);
  }

  /** The numbers that a cost's units stand for. */
  public List<BigDecimal> values(Cost cost) {
    List<BigDecimal> values = new ArrayList<>();
    for (int k = 0; k < cost.size(); k++) {
      values.add(objectives.get(k).value(cost.get(k)));
    }
    return List.copyOf(values);
  }

  /** The same problem for other agents. */
  public Instance withAgents(List<Agent> others) {
    return new Instance(places, graph, objectives, others, turnCost);
  }
}
