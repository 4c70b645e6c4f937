package lexmapf.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.search.Result;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Cases;
import lexmapf.testing.Cases.Case;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class WeightedCbsTest {
  @Test
  void findsTheLeastWeightedSumOfTheFront() {
    Random random = new Random(1);
    for (Case given : Cases.SEEDED) {
      if (given.name().startsWith("huge")) {
        continue; // Their weighted sums are too large, and are refused.
      }
      Instance instance = withRandomScales(given.instance(), random);
      List<BigDecimal> weights =
          IntStream.range(0, 10)
              .mapToObj(k -> BigDecimal.valueOf(random.nextInt(4) + (k == 0 ? 1 : 0), k % 2))
              .toList();
      Result result = Cases.run(new WeightedCbs(weights), instance);
      BigDecimal least =
          given.front().stream()
              .map(cost -> sum(cost, weights, instance))
              .min(Comparator.naturalOrder())
              .orElseThrow();
      assertThat(result.status()).as(given.name()).isEqualTo(SearchStatus.SOLVED);
      assertThat(result.plans()).hasSize(1);
      assertThat(sum(result.plans().get(0).cost(), weights, instance))
          .as(given.name())
          .isEqualByComparingTo(least);
      assertThat(result.lowerBound()).isNull();
    }
  }

  @Test
  void weighsEveryObjectiveAlikeByDefault() {
    GridMap map = SmallInstances.map("..", "..");
    List<Layer> layers =
        List.of(new Layer(new long[] {1, 1, 3, 1}, 0), new Layer(new long[] {1, 4, 1, 1}, 0));
    Instance instance = SmallInstances.onGrid(map, layers, List.of(new Agent(0, 3)));
    assertThat(Cases.costs(Cases.run(new WeightedCbs(List.of()), instance)))
        .containsExactly(Cost.of(4, 2));
  }

  private static Instance withRandomScales(Instance instance, Random random) {
    List<Objective> objectives =
        instance.objectives().stream()
            .map(objective -> new Objective(objective.name(), random.nextInt(2)))
            .toList();
    return new Instance(
        instance.places(), instance.graph(), objectives, instance.agents(), instance.turnCost());
  }

  private static BigDecimal sum(Cost cost, List<BigDecimal> weights, Instance instance) {
    return IntStream.range(0, cost.size())
        .mapToObj(k -> instance.objectives().get(k).value(cost.get(k)).multiply(weights.get(k)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
