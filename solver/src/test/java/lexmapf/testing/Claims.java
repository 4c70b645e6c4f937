package lexmapf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Plan;
import lexmapf.search.Gap;
import lexmapf.search.Result;
import lexmapf.search.SearchStatus;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;

/** Holds a result's plans, bound and status against a known optimum. */
public final class Claims {
  private Claims() {}

  public static void check(Result result, Instance instance, Cost optimum, String run) {
    assertThat(result.status()).as(run).isNotEqualTo(SearchStatus.UNSOLVABLE);
    checkPlans(result, instance, run);
    if (result.status() == SearchStatus.SOLVED) {
      assertThat(result.plans().get(0).cost()).as(run).isEqualTo(optimum);
    }
    if (result.lowerBound() != null) {
      assertThat(result.lowerBound()).as(run).isLessThanOrEqualTo(optimum);
    }
    Gap gap = result.gap();
    for (int k = 0; gap != null && k < gap.provenObjectives(); k++) {
      assertThat(result.plans().get(0).cost().get(k)).as(run).isEqualTo(optimum.get(k));
    }
  }

  public static void checkPlans(Result result, Instance instance, String run) {
    for (Plan plan : result.plans()) {
      assertThat(PlanValidator.check(instance, plan))
          .as(run)
          .isEqualTo(new Validation.Valid(plan.cost()));
    }
  }
}
