package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lexmapf.exact.tree.Technique;
import lexmapf.lcbs.Lcbs;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Claims;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** Instances beyond exhaustive search, on which lcbs is the oracle. */
class LargerInstancesTest {
  private static final Algorithm PLUS = new LcbsPlus(Set.of());

  private static Instance instance(int seed, int agents) {
    Random random = new Random(seed);
    GridMap map = SmallInstances.randomMap(random, 10, 10);
    long large = seed % 3 == 2 ? 1_000_000_000L : 5;
    List<Layer> layers =
        List.of(
            seed % 3 == 0 ? Layer.unit(map) : SmallInstances.layer(random, map, large / 5, large),
            SmallInstances.layer(random, map, 0, 2),
            SmallInstances.layer(random, map, 1, large));
    return SmallInstances.onGrid(
        map, layers, SmallInstances.agents(random, map.vertexCount(), agents));
  }

  @Test
  void everySettingAgreesWithThePapersAlgorithm() {
    int compared = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance instance = instance(seed, 8);
      Result plain = Search.run(new Lcbs(), instance, Deadline.afterChecks(3000));
      if (plain.status() == SearchStatus.SOLVED) {
        compared++;
        Technique off = List.of(Technique.values()).get(seed % Technique.values().length);
        for (Algorithm algorithm : List.of(PLUS, new LcbsPlus(EnumSet.of(off)))) {
          Result result = Search.run(algorithm, instance, Deadline.never());
          Claims.check(result, instance, plain.plans().get(0).cost(), "seed " + seed);
        }
      }
    }
    assertThat(compared).isGreaterThan(60);
  }

  @Test
  void whatIsEasyForThePapersAlgorithmEndsWithLittleWork() {
    int easy = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Instance instance =
          seed % 2 == 0
              ? SmallInstances.roadmap(random, 25, 5, 2, 0, 1)
              : SmallInstances.onGrid(random, SmallInstances.randomMap(random, 6, 6), 5, 2, 0, 1);
      Result plain = Search.run(new Lcbs(), instance, Deadline.afterChecks(1000));
      if (plain.status() == SearchStatus.SOLVED) {
        easy++;
        Result result = Search.run(PLUS, instance, Deadline.afterChecks(20_000));
        assertThat(result.status()).as("seed %d", seed).isEqualTo(SearchStatus.SOLVED);
        Claims.check(result, instance, plain.plans().get(0).cost(), "seed " + seed);
      }
    }
    assertThat(easy).isGreaterThan(30);
  }

  @Test
  void costsNearABillionSeldomNeedAPlainSplit() {
    Algorithm tree = new LcbsPlus(Set.of(Technique.JOINT_SEARCH, Technique.PLAIN_TURNS));
    long splits = 0;
    long rounds = 0;
    for (int seed = 2; seed < 180; seed += 3) {
      Result result = Search.run(tree, instance(seed, 10), Deadline.afterChecks(2000));
      splits += result.statistics().getOrDefault("plain_splits", 0L);
      rounds += result.statistics().getOrDefault("pricing_rounds", 0L);
    }
    assertThat(50 * splits).isLessThan(rounds);
  }

  @Test
  void scalingALayerChangesOnlyTheCost() {
    Instance instance = instance(0, 14);
    Result plain = Search.run(PLUS, instance, Deadline.never());
    Result scaled = Search.run(PLUS, Family.scaled(instance, 1_000_000), Deadline.never());
    assertThat(scaled.statistics())
        .containsKey("high_level_expanded")
        .isEqualTo(plain.statistics());
    assertThat(scaled.plans().get(0).cost())
        .isEqualTo(plain.plans().get(0).cost().times(new long[] {1_000_000, 1, 1}))
        .isEqualTo(scaled.lowerBound());
  }

  @Test
  void twoPairsPassThroughALongCorridor() {
    String rooms = "..." + "@".repeat(40) + "...";
    GridMap map = SmallInstances.map(rooms, ".".repeat(46), rooms);
    List<Agent> agents = new ArrayList<>();
    for (int y = 0; y <= 2; y += 2) {
      agents.add(new Agent(map.vertex(0, y), map.vertex(45, y)));
      agents.add(new Agent(map.vertex(45, y), map.vertex(0, y)));
    }
    Instance instance = SmallInstances.onGrid(map, List.of(Layer.unit(map)), agents);
    Result result = Search.run(PLUS, instance, Deadline.afterChecks(100_000));
    assertThat(result.status()).isEqualTo(SearchStatus.SOLVED);
    Claims.check(result, instance, Cost.of(276), "corridor");
  }

  @Test
  void corridorCutsHoldInAnAisleThatOnlyAHazardNarrows() {
    GridMap map = SmallInstances.map(".".repeat(30), ".".repeat(30));
    long[] hazard = new long[map.vertexCount()];
    for (int x = 2; x < 28; x++) {
      hazard[map.vertex(x, 0)] = 1;
    }
    Instance instance =
        SmallInstances.onGrid(
            map,
            List.of(new Layer(hazard, 0), Layer.unit(map)),
            List.of(
                new Agent(map.vertex(0, 1), map.vertex(29, 0)),
                new Agent(map.vertex(29, 1), map.vertex(0, 0))));
    Set<Technique> without = EnumSet.of(Technique.JOINT_SEARCH, Technique.PLAIN_TURNS);
    Result result = Search.run(new LcbsPlus(without), instance, Deadline.afterChecks(1000));
    assertThat(result.status()).isEqualTo(SearchStatus.SOLVED);
    Claims.check(result, instance, ExhaustiveSearch.optimum(instance).orElseThrow(), "aisle");
    without.add(Technique.CORRIDOR_CUTS);
    assertThat(Search.run(new LcbsPlus(without), instance, Deadline.afterChecks(1000)).status())
        .isEqualTo(SearchStatus.PARTIAL);
  }

  @Test
  void theSameInputGivesTheSamePlan() {
    for (Algorithm algorithm : List.of(PLUS, new Lcbs())) {
      Result first = Search.run(algorithm, instance(0, 8), Deadline.never());
      Result second = Search.run(algorithm, instance(0, 8), Deadline.never());
      assertThat(second.plans()).hasSize(1).isEqualTo(first.plans());
      assertThat(second.statistics()).isEqualTo(first.statistics());
    }
  }

  @Test
  void aRunCutOffAnywhereLeavesATrueBoundAndAValidPlan() {
    Instance instance = instance(0, 14);
    Cost optimum = Search.run(PLUS, instance, Deadline.never()).plans().get(0).cost();
    Set<SearchStatus> seen = EnumSet.noneOf(SearchStatus.class);
    for (int checks = 0; !seen.contains(SearchStatus.SOLVED); checks += 1 + checks / 8) {
      Result result = Search.run(PLUS, instance, Deadline.afterChecks(checks));
      Claims.check(result, instance, optimum, checks + " checks");
      assertThat(result.plans().isEmpty() || result.lowerBound() != null).isTrue();
      seen.add(result.status());
    }
    assertThat(seen)
        .containsExactly(SearchStatus.SOLVED, SearchStatus.PARTIAL, SearchStatus.TIMEOUT);
  }
}
