package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import lexmapf.exact.tree.Technique;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Claims;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The techniques that act once the first objectives are settled, on layers with many ties. */
class LaterObjectivesTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 120);
  private static final Set<Technique> TREE_ALONE =
      Set.of(Technique.JOINT_SEARCH, Technique.PLAIN_TURNS, Technique.ANYTIME);

  @Test
  void fixingKeepsTheOptimumOfExhaustiveSearch() {
    long fixings = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = instance(seed, 4, 3);
      Optional<Cost> optimum = ExhaustiveSearch.optimum(instance);
      if (optimum.isPresent()) {
        Result result = solve(instance, TREE_ALONE);
        Claims.check(result, instance, optimum.get(), "seed " + seed);
        fixings += result.statistics().getOrDefault("fixings", 0L);
      }
    }
    assertThat(fixings).isGreaterThan(SEEDS / 4);
  }

  @Test
  void laterCutsAndPartialRoundsChangeNoOptimumInCrowds() {
    Set<Technique> plainer = EnumSet.copyOf(TREE_ALONE);
    plainer.addAll(
        List.of(
            Technique.PARTIAL_PRICING,
            Technique.REDUCED_COST_FIXING,
            Technique.CUT_BRANCHING,
            Technique.DEFERRED_SEPARATION,
            Technique.EARLY_BRANCHING,
            Technique.ZERO_HALF_CUTS,
            Technique.CUT_POOL));
    long cutSplits = 0;
    long zeroHalfCuts = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = instance(seed, 10, 14);
      Result plain = solve(instance, plainer);
      if (plain.status() == SearchStatus.SOLVED) {
        Result result = solve(instance, TREE_ALONE);
        Claims.check(result, instance, plain.plans().get(0).cost(), "seed " + seed);
        cutSplits += result.statistics().getOrDefault("cut_splits", 0L);
        zeroHalfCuts += result.statistics().getOrDefault("zero_half_cuts", 0L);
      }
    }
    assertThat(cutSplits).isPositive();
    assertThat(zeroHalfCuts).isGreaterThan(SEEDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut_splits", "zero_half_cuts", "skipped_separations"})
  void runsThatUseATechniqueKeepTheOptimumOfExhaustiveSearch(String statistic) {
    GridMap map = SmallInstances.map("....", "....");
    Set<Technique> without = EnumSet.copyOf(TREE_ALONE);
    if (statistic.equals("cut_splits")) {
      without.add(Technique.ZERO_HALF_CUTS); // They leave so small an instance nothing to split.
    }
    checkThoseWith(
        statistic,
        without,
        3 * SEEDS,
        seed -> {
          Random random = new Random(seed * 0x9E3779B97F4A7C15L);
          return SmallInstances.onGrid(
              map,
              List.of(Layer.unit(map), SmallInstances.layer(random, map, 1, 9)),
              SmallInstances.agents(random, map.vertexCount(), 4));
        });
  }

  @Test
  void plainSplitsKeepTheOptimumOfExhaustiveSearch() {
    checkThoseWith("plain_splits", TREE_ALONE, 10 * SEEDS, Family.HUGE_COSTS::instance);
  }

  /** Checks the solved runs that count the statistic, of which there must be a fair number. */
  private static void checkThoseWith(
      String statistic, Set<Technique> without, int seeds, IntFunction<Instance> of) {
    int checked = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Instance instance = of.apply(seed);
      Result result = Search.run(new LcbsPlus(without), instance, Deadline.afterChecks(150));
      if (result.statistics().containsKey(statistic) && result.status() == SearchStatus.SOLVED) {
        Cost optimum = ExhaustiveSearch.optimum(instance).orElseThrow();
        Claims.check(result, instance, optimum, "seed " + seed);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(SEEDS / 20);
  }

  private static Result solve(Instance instance, Set<Technique> without) {
    return Search.run(new LcbsPlus(without), instance, Deadline.afterChecks(1500));
  }

  /** Time comes first or, for every third seed, after a sparse hazard. */
  private static Instance instance(int seed, int side, int agents) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    GridMap map = SmallInstances.randomMap(random, side, side);
    List<Layer> layers = new ArrayList<>();
    if (seed % 3 == 0) {
      layers.add(
          new Layer(random.longs(map.vertexCount(), -20, 2).map(c -> Math.max(0, c)).toArray(), 0));
    }
    layers.add(Layer.unit(map));
    while (layers.size() < 6) {
      layers.add(SmallInstances.layer(random, map, 0, 1));
    }
    return SmallInstances.onGrid(
        map, layers, SmallInstances.agents(random, map.vertexCount(), agents));
  }
}
