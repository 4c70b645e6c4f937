package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import lexmapf.exact.tree.Technique;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Claims;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LandmarkCutsTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 120);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theyEndSearchesThatWouldWaitForEverAndKeepTheOptimum(boolean turns) {
    Set<Technique> treeAlone =
        EnumSet.of(
            Technique.ANYTIME, Technique.JOINT_SEARCH, Technique.PLAIN_TURNS, Technique.LEVEL_CUTS);
    Set<Technique> uncut = EnumSet.copyOf(treeAlone);
    uncut.add(Technique.LANDMARK_CUTS);
    int gained = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = Family.TIME_LATE.instance(seed);
      instance = instance.withAgents(instance.agents().subList(0, 2));
      instance = turns ? SmallInstances.withTurnCost(instance, seed % 4, 1) : instance;
      Optional<Cost> optimum = ExhaustiveSearch.optimum(instance);
      if (optimum.isPresent()) {
        Result result = solve(instance, treeAlone);
        Claims.check(result, instance, optimum.get(), "seed " + seed);
        gained += ended(result) - ended(solve(instance, uncut));
      }
    }
    assertThat(gained).isPositive();
  }

  private static Result solve(Instance instance, Set<Technique> without) {
    return Search.run(new LcbsPlus(without), instance, Deadline.afterChecks(500));
  }

  private static int ended(Result result) {
    return result.status() == SearchStatus.SOLVED ? 1 : 0;
  }
}
