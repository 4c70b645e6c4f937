package lexmapf.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.search.Algorithm;
import lexmapf.search.Result;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Cases;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways in which a search can end, and the awkward instances that lead there. */
class EndingsTest {
  static Stream<String> fronts() {
    return AlgorithmSpec.names().stream().filter(name -> AlgorithmSpec.of(name).returnsFront());
  }

  static Stream<String> baselines() {
    return Stream.concat(fronts(), Stream.of("weighted-cbs"));
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void aParkedAgentStepsAside(String name) {
    GridMap map = SmallInstances.map(".....", "@@@.@");
    Instance instance = onUnitLayers(map, new Agent(3, 3), new Agent(0, 4));
    assertThat(Cases.costs(Cases.run(create(name), instance))).containsExactly(Cost.of(8, 8));
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void anUnreachableGoalIsUnsolvable(String name) {
    Instance instance = onUnitLayers(SmallInstances.map("..@."), new Agent(1, 0), new Agent(0, 2));
    assertThat(Cases.run(create(name), instance).status()).isEqualTo(SearchStatus.UNSOLVABLE);
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void noAgentsCostNothing(String name) {
    Instance instance = onUnitLayers(SmallInstances.map(".."));
    assertThat(Cases.costs(Cases.run(create(name), instance))).containsExactly(Cost.zero(2));
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void costsTooLargeToAddAreRefused(String name) {
    GridMap map = SmallInstances.map("....", "....");
    long large = Long.MAX_VALUE / 2;
    Instance instance = SmallInstances.onGrid(new Random(1), map, 4, 2, large, large);
    assertThatThrownBy(() -> Cases.run(create(name), instance))
        .isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @MethodSource("fronts")
  void theTimeLimitHoldsInsideALowLevelSearch(String name) {
    GridMap map =
        SmallInstances.map(Collections.nCopies(60, ".".repeat(60)).toArray(String[]::new));
    Instance instance =
        SmallInstances.onGrid(new Random(1), map, 1, 10, 1, 1000)
            .withAgents(List.of(new Agent(0, map.vertexCount() - 1)));
    Result result = Cases.run(create(name), instance, Duration.ofMillis(100));
    assertThat(result.status()).isEqualTo(SearchStatus.TIMEOUT);
  }

  /**
   * The agents swap ends of a corridor that is free in the second objective, by a bay that is not.
   * No plan rules out a free one, so the search finds the bay and then never ends.
   */
  @ParameterizedTest
  @MethodSource("fronts")
  void plansInHandSurviveTheTimeLimit(String name) {
    GridMap map = SmallInstances.map("...", "@.@");
    Instance instance =
        SmallInstances.onGrid(
            map,
            List.of(Layer.unit(map), new Layer(new long[] {0, 0, 0, 1}, 0)),
            List.of(new Agent(0, 2), new Agent(2, 0)));
    Result result = Cases.run(create(name), instance, Duration.ofMillis(50));
    for (long millis = 200; result.plans().isEmpty() && millis < 60_000; millis *= 4) {
      result = Cases.run(create(name), instance, Duration.ofMillis(millis));
    }
    assertThat(result.status()).isEqualTo(SearchStatus.PARTIAL);
    assertThat(Cases.costs(result)).containsExactly(Cost.of(7, 1));
    assertThat(result.lowerBound()).isBetween(Cost.of(4, 0), Cost.of(7, 1));
    assertThat(result.epsilon()).as("an unfinished search promises no coverage").isNull();
  }

  @Test
  void noEpsilonIsReportedWhereNoneCovers() {
    GridMap map = SmallInstances.map("..", "..");
    List<Layer> layers =
        List.of(new Layer(new long[] {0, 1, 0, 0}, 0), new Layer(new long[] {0, 0, 1, 0}, 0));
    Instance instance = SmallInstances.onGrid(map, layers, List.of(new Agent(0, 3)));
    Result one = Cases.run(ParetoCbs.atMost(1, true, true), instance);
    assertThat(one.status()).isEqualTo(SearchStatus.SOLVED);
    assertThat(one.plans()).hasSize(1);
    assertThat(one.epsilon()).isNull();
    Result two = Cases.run(ParetoCbs.atMost(2, true, true), instance);
    assertThat(Cases.costs(two)).containsExactly(Cost.of(0, 1), Cost.of(1, 0));
    assertThat(two.epsilon()).isEqualTo(BigDecimal.ZERO);
  }

  private static Algorithm create(String name) {
    return AlgorithmSpec.of(name).create();
  }

  private static Instance onUnitLayers(GridMap map, Agent... agents) {
    return SmallInstances.onGrid(map, List.of(Layer.unit(map), Layer.unit(map)), List.of(agents));
  }
}
