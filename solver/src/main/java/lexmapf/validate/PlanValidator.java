package lexmapf.validate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Places;
import lexmapf.problem.Plan;
import lexmapf.problem.TurnCost;
import org.jspecify.annotations.Nullable;

/** Checks that paths are walks from start to goal that never meet, and adds up their cost. */
public final class PlanValidator {
  private PlanValidator() {}

  /** Checks the paths, and that they cost what the plan says. */
  public static Validation check(Instance instance, Plan plan) {
    if (plan.cost().size() != instance.objectives().size()) {
      return new Validation.Invalid(
          "the cost has "
              + plan.cost().size()
              + " entries for "
              + instance.objectives().size()
              + " objectives");
    }
    return check(instance, plan.paths(), instance.values(plan.cost()));
  }

  /** Checks the paths, and that they cost {@code claimed} if that is given. */
  public static Validation check(
      Instance instance, List<Path> paths, @Nullable List<BigDecimal> claimed) {
    Validation verdict = check(instance, paths);
    if (claimed != null && verdict instanceof Validation.Valid valid) {
      List<BigDecimal> actual = instance.values(valid.cost());
      boolean same = actual.size() == claimed.size();
      for (int k = 0; same && k < actual.size(); k++) {
        same = actual.get(k).compareTo(claimed.get(k)) == 0;
      }
      if (!same) {
        return new Validation.Invalid(
            "the cost is given as " + claimed + ", but the paths cost " + actual);
      }
    }
    return verdict;
  }

  public static Validation check(Instance instance, List<Path> paths) {
    if (paths.size() != instance.agents().size()) {
      return new Validation.Invalid(
          "the number of paths is "
              + paths.size()
              + ", but the number of agents is "
              + instance.agents().size());
    }
    for (int agent = 0; agent < paths.size(); agent++) {
      Optional<String> fault = walkFault(instance, instance.agents().get(agent), paths.get(agent));
      if (fault.isPresent()) {
        return new Validation.Invalid("agent " + agent + " " + fault.get());
      }
    }
    Optional<Collision> collision = Collision.first(paths);
    if (collision.isPresent()) {
      return new Validation.Invalid(collision.get().describe(instance.places()));
    }
    try {
      long[] total = new long[instance.objectives().size()];
      for (Path path : paths) {
        addSteps(instance.graph(), path, total);
        TurnCost turn = instance.turnCost();
        if (turn != null && instance.places() instanceof GridMap map) {
          long charge = Math.multiplyExact(turn.units(), turns(map, path));
          total[turn.objective()] = Math.addExact(total[turn.objective()], charge);
        }
      }
      return new Validation.Valid(Cost.of(total));
    } catch (ArithmeticException e) {
      return new Validation.Invalid("the cost is too large to add exactly");
    }
  }

  private static Optional<String> walkFault(Instance instance, Agent agent, Path path) {
    Places places = instance.places();
    for (int time = 0; time <= path.end(); time++) {
      if (path.at(time) < 0 || path.at(time) >= places.vertexCount()) {
        String nowhere =
            places instanceof GridMap ? "on an obstacle or off the map" : "off the graph";
        return Optional.of("is " + nowhere + " at time " + time);
      }
    }
    if (path.at(0) != agent.start()) {
      return Optional.of(
          "starts at "
              + places.describe(path.at(0))
              + ", not at "
              + places.describe(agent.start()));
    }
    if (path.at(path.end()) != agent.goal()) {
      return Optional.of(
          "ends at "
              + places.describe(path.at(path.end()))
              + ", not at its goal "
              + places.describe(agent.goal()));
    }
    for (int time = 1, last = lastArrival(path); time <= last; time++) {
      int from = path.at(time - 1);
      int to = path.at(time);
      if (instance.graph().edge(from, to) < 0) {
        String step =
            from == to
                ? "wait at " + places.describe(to)
                : "move from " + places.describe(from) + " to " + places.describe(to);
        return Optional.of("cannot " + step + ", as it does at time " + time);
      }
    }
    return Optional.empty();
  }

  /** The time from which the agent stays on its goal, and pays no more. */
  private static int lastArrival(Path path) {
    int time = path.end();
    while (time > 0 && path.at(time - 1) == path.at(time)) {
      time--;
    }
    return time;
  }

  private static void addSteps(Graph graph, Path path, long[] total) {
    for (int time = 1, last = lastArrival(path); time <= last; time++) {
      int edge = graph.edge(path.at(time - 1), path.at(time));
      for (int k = 0; k < total.length; k++) {
        total[k] = Math.addExact(total[k], graph.cost(edge, k));
      }
    }
  }

  private static int turns(GridMap map, Path path) {
    int turns = 0;
    int lastDx = 0;
    int lastDy = 0;
    for (int time = 1; time <= path.end(); time++) {
      int dx = map.x(path.at(time)) - map.x(path.at(time - 1));
      int dy = map.y(path.at(time)) - map.y(path.at(time - 1));
      if (dx != 0 || dy != 0) {
        boolean hasMoved = lastDx != 0 || lastDy != 0;
        turns += hasMoved && (dx != lastDx || dy != lastDy) ? 1 : 0;
        lastDx = dx;
        lastDy = dy;
      }
    }
    return turns;
  }
}
