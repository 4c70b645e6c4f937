package lexmapf.api;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import lexmapf.format.Names;
import lexmapf.format.SizeLimits;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Places;
import lexmapf.text.CostFields;
import lexmapf.text.Messages;

/** The checks that both builders make. */
final class Checks {
  private Checks() {}

  /** Runs a step, whose refusal reaches callers as a standard exception. */
  static <T> T refusing(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  /** The decimal that a double stands for, so that 0.1 + 0.2 is 0.3. */
  static BigDecimal cost(String objective, double cost) {
    return cost >= 0 && cost <= Integer.MAX_VALUE && cost == Math.rint(cost)
        ? BigDecimal.valueOf((long) cost)
        : refusing(() -> CostFields.parse(objective, Double.toString(cost)));
  }

  static void objectives(List<String> names) {
    require(!names.isEmpty(), "a problem needs at least one objective");
    require(
        names.size() <= SizeLimits.MAX_OBJECTIVES,
        SizeLimits.exceeded(names.size(), "objectives", SizeLimits.MAX_OBJECTIVES));
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      require(
          Names.isObjectiveName(name),
          Messages.quote(name)
              + " cannot name an objective: use no , = / or \\, and not digits alone");
      require(seen.add(name), "two objectives are named " + Messages.quote(name));
    }
  }

  static void agents(List<Agent> agents, Places places) {
    require(!agents.isEmpty(), "a problem needs at least one agent");
    require(
        agents.size() <= SizeLimits.MAX_AGENTS,
        SizeLimits.exceeded(agents.size(), "agents", SizeLimits.MAX_AGENTS));
    Set<Integer> starts = new HashSet<>();
    Set<Integer> goals = new HashSet<>();
    for (Agent agent : agents) {
      require(
          starts.add(agent.start()),
          "two agents share the start " + places.describe(agent.start()));
      require(
          goals.add(agent.goal()), "two agents share the goal " + places.describe(agent.goal()));
    }
  }
}
