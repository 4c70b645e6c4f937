package lexmapf.attempt.answer;

import java.math.BigDecimal;
import java.util.List;
import java.util.TreeSet;
import lexmapf.format.plan.PlanFile;
import lexmapf.outcome.Answer;
import lexmapf.outcome.Check;
import lexmapf.outcome.Costs;
import lexmapf.outcome.PlanText;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Plan;
import lexmapf.validate.ClaimValidator;
import lexmapf.validate.Validation;
import org.jspecify.annotations.Nullable;

/**
 * Validates the plans of one answer as they are read. Of a front only the costs are kept, so its
 * size does not matter.
 */
final class CheckedPlans {
  private final Instance instance;
  private final TreeSet<Cost> front = new TreeSet<>();
  private int frontPlans;
  private @Nullable Plan best;
  private String fault = "";

  CheckedPlans(Instance instance) {
    this.instance = instance;
  }

  void addBest(PlanFile.Claim claim) {
    Cost cost = costOf(claim, "");
    best = cost == null ? null : new Plan(claim.paths(), cost);
  }

  void addToFront(PlanFile.Claim claim) {
    Cost cost = costOf(claim, "plan " + ++frontPlans + " of the front: ");
    if (cost != null) {
      front.add(cost);
    }
  }

  /** A front that comes without its plans cannot be checked, and is dropped. */
  void requireFront(List<List<BigDecimal>> claimed) {
    TreeSet<List<BigDecimal>> given = new TreeSet<>(Costs::compare);
    given.addAll(claimed);
    if (frontPlans > 0 && (given.size() != front.size() || !given.containsAll(frontValues()))) {
      fail("the front is not the costs of the returned plans");
    }
  }

  void fail(String reason) {
    fault = fault.isEmpty() ? reason : fault;
  }

  /** {@code said} holds the bound, the epsilon and the statistics that the solver gave. */
  Reply reply(Answer said, Reply.Claims claims) {
    Plan plan = best;
    if (plan == null) {
      if (frontPlans > 0) {
        fail("there are 'plans' but no 'paths'");
      }
      return new Reply(fault.isEmpty() ? Check.NO_PLAN : Check.FAILED, fault, said, claims);
    }
    List<BigDecimal> cost = instance.values(plan.cost());
    if (!front.isEmpty() && !front.first().equals(plan.cost())) {
      fail(
          "the plan costs "
              + cost
              + ", but the best of the front costs "
              + instance.values(front.first()));
    }
    if (said.lowerBound() != null && Costs.compare(said.lowerBound(), cost) > 0) {
      fail("the lower bound " + said.lowerBound() + " is above the plan's cost " + cost);
    }
    if (!fault.isEmpty()) {
      return new Reply(Check.FAILED, fault, said, claims);
    }
    String text = PlanText.encode(instance.places(), plan.paths());
    return new Reply(
        Check.PASSED,
        "",
        new Answer(
            cost,
            text,
            front.isEmpty() ? null : frontValues(),
            said.lowerBound(),
            said.epsilon(),
            said.statistics()),
        claims);
  }

  private @Nullable Cost costOf(PlanFile.Claim claim, String which) {
    Validation verdict = ClaimValidator.check(instance, claim);
    if (verdict instanceof Validation.Invalid invalid) {
      fail(which + invalid.reason());
      return null;
    }
    return ((Validation.Valid) verdict).cost();
  }

  private List<List<BigDecimal>> frontValues() {
    return front.stream().map(instance::values).toList();
  }
}
