package lexmapf.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Objective;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Gap;
import lexmapf.search.Result;
import lexmapf.search.SearchStatus;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/** The answer for a person. */
final class Summary {
  private static final int MOST_OF_A_FRONT = 10;

  private static final MathContext PERCENT = new MathContext(3, RoundingMode.UP);

  private Summary() {}

  static String of(SolveOutput answer) {
    Result result = answer.result();
    List<String> lines = new ArrayList<>();
    lines.add(
        result.status().label()
            + ": "
            + meaning(answer)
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
    Gap gap = result.gap();
    boolean open = result.limit() != null || answer.algorithm().hasGap();
    if (instance != null && open && result.lowerBound() != null) {
      String bound = bound(instance, result.lowerBound(), gap == null ? 0 : gap.provenObjectives());
      if (!bound.isEmpty()) {
        lines.add("lower bound: " + bound);
      }
      if (gap != null) {
        String next = openObjective(instance, result);
        lines.add(
            "proven optimal: "
                + gap.provenObjectives()
                + " of "
                + Messages.count(instance.objectives().size(), "objective")
                + (next == null ? "" : "; " + next));
      }
    }
    return String.join(System.lineSeparator(), lines);
  }

  /** Each entry after its objective's name. */
  static String cost(Instance instance, Cost cost) {
    return bound(instance, cost, cost.size());
  }

  /** Leaves out each 0 after the proven objectives, since it says nothing. */
  private static String bound(Instance instance, Cost cost, int proven) {
    List<String> entries = new ArrayList<>();
    List<BigDecimal> values = instance.values(cost);
    for (int k = 0; k < cost.size(); k++) {
      if (k < proven || cost.get(k) > 0) {
        entries.add(instance.objectives().get(k).name() + " = " + values.get(k).toPlainString());
      }
    }
    return String.join(", ", entries);
  }

  /** The cost, bound and gap of the first objective that is not proven optimal, if any is known. */
  static @Nullable String openObjective(Instance instance, Result result) {
    Gap gap = result.gap();
    Cost bound = result.lowerBound();
    if (gap == null || bound == null || gap.provenObjectives() == bound.size()) {
      return null;
    }
    int k = gap.provenObjectives();
    Objective objective = instance.objectives().get(k);
    BigDecimal percent = gap.relative().movePointRight(2).round(PERCENT).stripTrailingZeros();
    String cost =
        objective.name()
            + " = "
            + objective.value(result.plans().get(0).cost().get(k)).toPlainString();
    if (bound.get(k) == 0) {
      return cost + ", no bound above 0";
    }
    return cost
        + ", bound "
        + objective.value(bound.get(k)).toPlainString()
        + ", gap "
        + percent.toPlainString()
        + "%";
  }

  private static String meaning(SolveOutput answer) {
    Result result = answer.result();
    if (result.reason() != null) {
      return "no plan exists, because " + result.reason();
    } else if (result.limit() == null) {
      return answer.algorithm().hasGap() ? "the plan is within the gap" : "the search ended";
    }
    String found = result.plans().isEmpty() ? "no plan was found" : "the best found";
    if (answer.interrupted()) {
      return found + " before the interrupt";
    }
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
