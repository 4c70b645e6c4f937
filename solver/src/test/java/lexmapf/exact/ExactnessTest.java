package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexmapf.lcbs.Lcbs;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both solvers, and every technique on and off, against exhaustive search. */
class ExactnessTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 200);

  /**
   * Without joint search nothing bounds a tree's size, so runs are cut off, after a fixed amount of
   * work. What they claim by then must be true, and most must have ended.
   */
  private static final int TREE_STEPS = 600;

  @ParameterizedTest
  @EnumSource
  void everySettingFindsTheOptimum(Family family) {
    List<Algorithm> trees = new ArrayList<>(List.of(new Lcbs()));
    trees.add(new LcbsPlus(EnumSet.allOf(Technique.class)));
    for (Technique technique : Technique.values()) {
      trees.add(new LcbsPlus(EnumSet.of(technique, Technique.JOINT_SEARCH)));
    }
    int solvable = 0;
    int[] ended = new int[trees.size()];
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = family.instance(seed);
      Optional<Cost> optimum = ExhaustiveSearch.optimum(instance);
      Result result = Search.run(new LcbsPlus(Set.of()), instance, Deadline.never());
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(optimum.isPresent() ? SearchStatus.SOLVED : SearchStatus.UNSOLVABLE);
      if (optimum.isPresent()) {
        solvable++;
        check(result, instance, optimum.get(), "seed " + seed);
        for (int i = 0; i < ended.length; i++) {
          result = Search.run(trees.get(i), instance, Deadline.afterChecks(TREE_STEPS));
          check(result, instance, optimum.get(), "seed " + seed + ", setting " + i);
          ended[i] += result.status() == SearchStatus.SOLVED ? 1 : 0;
        }
      }
    }
    assertThat(solvable).isGreaterThan(SEEDS / 2);
    for (int i = 0; i < ended.length; i++) {
      assertThat(ended[i]).as("runs ended by setting %d", i).isGreaterThan(solvable / 2);
    }
  }

  static void check(Result result, Instance instance, Cost optimum, String run) {
    assertThat(result.status()).as(run).isNotEqualTo(SearchStatus.UNSOLVABLE);
    for (Plan plan : result.plans()) {
      assertThat(PlanValidator.check(instance, plan))
          .as(run)
          .isEqualTo(new Validation.Valid(plan.cost()));
    }
    if (result.status() == SearchStatus.SOLVED) {
      assertThat(result.plans().get(0).cost()).as(run).isEqualTo(optimum);
    }
    if (result.lowerBound() != null) {
      assertThat(result.lowerBound()).as(run).isLessThanOrEqualTo(optimum);
    }
  }
}
