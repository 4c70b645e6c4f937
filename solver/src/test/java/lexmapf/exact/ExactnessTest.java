package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexmapf.exact.tree.Technique;
import lexmapf.lcbs.Lcbs;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Claims;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both solvers, and every technique on and off, against exhaustive search. */
class ExactnessTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 120);

  /**
   * Without joint search nothing bounds a tree's size, so runs are cut off, after a fixed amount of
   * work. What they claim by then must be true, and a fair part must have ended.
   */
  private static final int TREE_STEPS = 150;

  @ParameterizedTest
  @EnumSource
  void everySettingFindsTheOptimum(Family family) {
    List<Algorithm> trees = new ArrayList<>(List.of(new Lcbs()));
    trees.add(new LcbsPlus(EnumSet.allOf(Technique.class)));
    for (Technique technique : Technique.values()) {
      trees.add(new LcbsPlus(EnumSet.of(technique, Technique.JOINT_SEARCH, Technique.PLAIN_TURNS)));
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
        Claims.check(result, instance, optimum.get(), "seed " + seed);
        for (int i = 0; i < ended.length; i++) {
          result = Search.run(trees.get(i), instance, Deadline.afterChecks(TREE_STEPS));
          Claims.check(result, instance, optimum.get(), "seed " + seed + ", setting " + i);
          ended[i] += result.status() == SearchStatus.SOLVED ? 1 : 0;
        }
      }
    }
    assertThat(solvable).isGreaterThan(SEEDS / 2);
    for (int i = 0; i < ended.length; i++) {
      assertThat(ended[i]).as("runs ended by setting %d", i).isGreaterThan(solvable / 10);
    }
  }
}
