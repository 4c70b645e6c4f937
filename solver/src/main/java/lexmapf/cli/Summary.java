package lexmapf.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Result;
import lexmapf.search.SearchStatus;
import lexmapf.text.Messages;

/** The answer for a person. */
final class Summary {
  private static final int MOST_OF_A_FRONT = 10;

  private Summary() {}

  static String of(SolveOutput answer) {
    Result result = answer.result();
    List<String> lines = new ArrayList<>();
    lines.add(
        result.status().label()
            + ": "
            + meaning(result)
            + " ("
            + answer.algorithm().label()
            + ", "
            + BigDecimal.valueOf(Math.round(result.seconds() * 100), 2)
            + " s)");
    Instance instance = answer.instance();
    if (instance != null && !result.plans().isEmpty()) {
      Plan best = result.plans().get(0);
      lines.add("cost: " + cost(instance, best.cost()));
      lines.add(
          "plan: "
              + Messages.count(best.paths().size(), "agent")
              + ", "
              + Messages.count(Path.lastEnd(best.paths()), "time step")
              + " (--json prints the paths)");
      if (answer.algorithm().returnsFront()) {
        addFront(lines, instance, result);
      }
    }
    if (instance != null && result.limit() != null && result.lowerBound() != null) {
      lines.add("lower bound: " + cost(instance, result.lowerBound()));
    }
    return String.join(System.lineSeparator(), lines);
  }

  /** Each entry after its objective's name. */
  static String cost(Instance instance, Cost cost) {
    List<String> entries = new ArrayList<>();
    List<BigDecimal> values = instance.values(cost);
    for (int k = 0; k < cost.size(); k++) {
      entries.add(instance.objectives().get(k).name() + " = " + values.get(k).toPlainString());
    }
    return String.join(", ", entries);
  }

  private static String meaning(Result result) {
    if (result.limit() == null) {
      return result.plans().isEmpty() ? "no plan exists" : "the search ended";
    }
    String found = result.plans().isEmpty() ? "no plan was found" : "the best found";
    return found
        + (result.limit() == SearchStatus.TIMEOUT
            ? " within the time limit, which --time-limit raises"
            : " within the heap, which java -Xmx raises");
  }

  private static void addFront(List<String> lines, Instance instance, Result result) {
    List<Plan> plans = result.plans();
    lines.add(
        "front: "
            + Messages.count(plans.size(), "plan")
            + (result.epsilon() == null ? "" : ", epsilon " + result.epsilon().toPlainString()));
    for (Plan plan : plans.subList(0, Math.min(plans.size(), MOST_OF_A_FRONT))) {
      lines.add("  " + cost(instance, plan.cost()));
    }
    if (plans.size() > MOST_OF_A_FRONT) {
      lines.add("  and " + (plans.size() - MOST_OF_A_FRONT) + " more");
    }
  }
}
