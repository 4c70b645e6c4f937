package lexmapf.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import lexmapf.exact.LcbsPlus;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Algorithm;
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.search.StateGraph;
import lexmapf.search.Trace;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import lexmapf.testing.Claims;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexLnsTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 30);
  private static final Algorithm LNS = new LexLns(null);
  private static final Algorithm FIRST_PLAN = new LexLns(BigDecimal.ONE);

  @ParameterizedTest
  @EnumSource
  void findsAPlanJustWhenThereIsOneAndClaimsNothingFalse(Family family) {
    int optimal = 0;
    int solvable = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = family.instance(seed);
      Optional<Cost> optimum = ExhaustiveSearch.optimum(instance);
      Result first = Search.run(FIRST_PLAN, instance, Deadline.never());
      assertThat(first.status())
          .as("seed %d", seed)
          .isEqualTo(optimum.isPresent() ? SearchStatus.SOLVED : SearchStatus.UNSOLVABLE);
      Claims.checkPlans(first, instance, "seed " + seed);
      if (optimum.isPresent()) {
        Result result = Search.run(LNS, instance, Deadline.afterChecks(150));
        Claims.check(result, instance, optimum.get(), "seed " + seed);
        solvable++;
        optimal += result.plans().stream().anyMatch(p -> p.cost().equals(optimum.get())) ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThan(solvable / 2);
  }

  @ParameterizedTest
  @EnumSource
  void givenTimeNoAgentCanLowerTheCostByItself(Crowd crowd) {
    for (int seed = 0; seed < 3; seed++) {
      Instance instance = crowd.instance(seed);
      Result result = Search.run(LNS, instance, Deadline.afterChecks(20_000));
      Claims.checkPlans(result, instance, "seed " + seed);
      List<Path> paths = result.plans().get(0).paths();
      StateGraph graph = StateGraph.of(instance, Deadline.never());
      for (int agent = 0; agent < paths.size(); agent++) {
        assertThat(graph.route(paths.get(agent)).cost())
            .as("seed %d, agent %d", seed, agent)
            .isEqualTo(BestDeviation.of(instance, graph, paths, agent));
      }
    }
  }

  @Test
  void aLongerRunPassesThroughTheSamePlans() {
    Instance instance = Crowd.TIME.instance(0);
    for (Algorithm algorithm : List.of(LNS, new LcbsPlus(Set.of()))) {
      List<Cost> shorter = costs(Search.run(algorithm, instance, Deadline.afterChecks(150)));
      List<Cost> again = costs(Search.run(algorithm, instance, Deadline.afterChecks(150)));
      List<Cost> longer = costs(Search.run(algorithm, instance, Deadline.afterChecks(3000)));
      assertThat(again).isNotEmpty().isEqualTo(shorter);
      assertThat(longer).startsWith(shorter.get(0)).isSortedAccordingTo((a, b) -> b.compareTo(a));
      assertThat(longer.get(longer.size() - 1)).isLessThan(shorter.get(shorter.size() - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.15", "0.3", "1"})
  void aGapEndsTheRunAtTheFirstPlanWithinIt(BigDecimal gap) {
    Instance instance = Crowd.TIME.instance(1);
    for (Algorithm algorithm : List.of(new LexLns(gap), new LcbsPlus(Set.of(), gap))) {
      Result result = Search.run(algorithm, instance, Deadline.afterChecks(100_000));
      assertThat(result.status()).isEqualTo(SearchStatus.SOLVED);
      assertThat(firstGap(result.lowerBound(), result.plans().get(0).cost()))
          .isLessThanOrEqualTo(gap.doubleValue());
      for (Trace.Point point : result.trace().subList(0, result.trace().size() - 1)) {
        assertThat(firstGap(point.lowerBound(), point.cost())).isGreaterThan(gap.doubleValue());
      }
    }
  }

  /** Not {@link Result#gap}, which is of a later objective once the first is proven. */
  private static double firstGap(Cost bound, Cost cost) {
    return (double) (cost.get(0) - bound.get(0)) / cost.get(0);
  }

  @Test
  void sevenAgentsOnNineSquaresGetAPlanSoonAndThenTheOptimum() {
    GridMap map = SmallInstances.map("....", ".@.@", "...@");
    int[][] trips = {
      {0, 0, 2, 2},
      {1, 0, 2, 1},
      {2, 0, 1, 0},
      {2, 1, 0, 0},
      {2, 2, 0, 1},
      {1, 2, 0, 2},
      {0, 2, 1, 2}
    };
    List<Agent> agents =
        List.of(trips).stream()
            .map(trip -> new Agent(map.vertex(trip[0], trip[1]), map.vertex(trip[2], trip[3])))
            .toList();
    Instance instance = SmallInstances.onGrid(map, List.of(Layer.unit(map)), agents);
    for (Algorithm algorithm : List.of(LNS, new LcbsPlus(Set.of()))) {
      Result result = Search.run(algorithm, instance, Deadline.afterChecks(3000));
      assertThat(result.plans()).hasSize(1);
      Claims.checkPlans(result, instance, "puzzle");
      Result solved = Search.run(algorithm, instance, Deadline.afterChecks(160_000));
      assertThat(solved.status()).isEqualTo(SearchStatus.SOLVED);
      Claims.check(solved, instance, Cost.of(127), "puzzle");
    }
  }

  /** The limit falls after the proof of time, and before that of the second objective. */
  @Test
  void onceTimeIsProvenTheNextObjectiveIsWithinOnePercentAndHasABound() {
    Random random = new Random(1);
    GridMap map =
        SmallInstances.map(Collections.nCopies(48, ".".repeat(48)).toArray(String[]::new));
    Instance instance =
        SmallInstances.onGrid(
            map,
            List.of(Layer.unit(map), SmallInstances.layer(random, map, 1, 5)),
            SmallInstances.agents(random, map.vertexCount(), 150));
    Result plus = Search.run(new LcbsPlus(Set.of()), instance, Deadline.afterChecks(8000));
    Cost lns = Search.run(LNS, instance, Deadline.afterChecks(8000)).plans().get(0).cost();
    assertThat(plus.gap().provenObjectives()).isEqualTo(1);
    assertThat(plus.plans().get(0).cost().get(1)).isLessThan(lns.get(1) * 101 / 100);
    assertThat(plus.gap().relative()).isLessThan(new BigDecimal("0.1"));
  }

  @Test
  void smallPuzzlesReachTheOptimum() {
    GridMap map = SmallInstances.map("...", "...", "@.@");
    for (int seed = 0; seed < 8; seed++) {
      Instance instance = SmallInstances.onGrid(new Random(seed), map, 5, 2, 1, 3);
      Result result = Search.run(LNS, instance, Deadline.afterChecks(100_000));
      assertThat(result.status()).isNotEqualTo(SearchStatus.PARTIAL);
      assertThat(result.plans().stream().map(Plan::cost).findFirst())
          .isEqualTo(ExhaustiveSearch.optimum(instance));
    }
  }

  @Test
  void withTimeLastLocalSearchReachesTheOptimum() {
    GridMap map = SmallInstances.map(".....", ".@...", "...@.", "@....");
    int optimal = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = Crowd.timeLast(new Random(seed), map, 3);
      Cost optimum = ExhaustiveSearch.optimum(instance).orElseThrow();
      SearchContext context = Crowd.context(instance);
      SurrogateCosts costs = SurrogateCosts.of(context);
      SplittableRandom random = new SplittableRandom(seed);
      Plan first = Crowd.firstPlan(context);
      context.findings().lowerBound(Cost.zero(optimum.size()));
      context.findings().improve(first);
      PlanImprover improver =
          new PlanImprover(
              context,
              costs,
              first.paths(),
              new SafeIntervalSearch(context, costs, random),
              random);
      while (context.deadline().work() < 100_000) {
        improver.step();
      }
      assertThat(context.findings().best().cost()).isGreaterThanOrEqualTo(optimum);
      optimal += context.findings().best().cost().equals(optimum) ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(SEEDS / 3);
  }

  @Test
  void withTimeLastTheSurrogateWeighsEveryObjective() {
    SearchContext context = Crowd.context(Crowd.TIME_LAST.instance(0));
    SurrogateCosts costs = SurrogateCosts.of(context);
    assertThat(costs.levels()).isEqualTo(10);
    for (int level = 1; level < costs.levels(); level++) {
      assertThat(costs.unit(level - 1)).isGreaterThanOrEqualTo(32 * costs.unit(level));
    }
  }

  private static List<Cost> costs(Result result) {
    return result.trace().stream().map(Trace.Point::cost).toList();
  }
}
