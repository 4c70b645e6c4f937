package lexmapf.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Plan;
import lexmapf.search.Result;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Cases;
import lexmapf.testing.Cases.Case;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.SharedData;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each Pareto algorithm's guarantee, against fronts from exhaustive search. */
class GuaranteesTest {
  private static final int NEVER_REACHED = 1_000_000;

  /** Reference cases with time only for the default settings. */
  private static final Set<String> SLOW =
      Set.of(
          "random-6", "random-18", "random-43", "random-51", "random-53", "random-59", "random-60");

  /** Reference cases that would take most of the suite's time by themselves. */
  private static final Set<String> LEFT_OUT = Set.of("random-28", "random-45");

  static List<AlgorithmSpec> settings() {
    List<AlgorithmSpec> settings = new ArrayList<>();
    for (String without : List.of("", "eager-update")) {
      settings.add(AlgorithmSpec.of("bb-mo-cbs", Map.of("without", without)));
      for (String epsilon : List.of("0", "0.03", "0.25")) {
        settings.add(
            AlgorithmSpec.of("bb-mo-cbs-eps", Map.of("epsilon", epsilon, "without", without)));
      }
    }
    for (String without :
        List.of("", "eager-update", "conflict-merging", "eager-update,conflict-merging")) {
      for (String epsilon : List.of("0", "0.03", "0.1", "0.5")) {
        settings.add(
            AlgorithmSpec.of("bb-mo-cbs-pex", Map.of("epsilon", epsilon, "without", without)));
      }
      for (int k : new int[] {1, 2, 5, NEVER_REACHED}) {
        settings.add(AlgorithmSpec.of("bb-mo-cbs-k", Map.of("k", "" + k, "without", without)));
      }
    }
    return settings;
  }

  @ParameterizedTest
  @MethodSource("settings")
  void holdOnSeededInstances(AlgorithmSpec spec) {
    int approximated = 0;
    for (Case instance : Cases.SEEDED) {
      approximated += check(spec, instance).equals(instance.front()) ? 0 : 1;
    }
    assertThat(approximated > 0).as("some front is thinned").isNotEqualTo(findsWholeFront(spec));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void holdOnTheReferenceCases(AlgorithmSpec spec) throws IOException {
    for (Case instance : referenceCases(/* slow= */ false)) {
      check(spec, instance);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bb-mo-cbs", "bb-mo-cbs-eps", "bb-mo-cbs-pex", "bb-mo-cbs-k"})
  void holdOnTheSlowReferenceCases(String name) throws IOException {
    for (Case instance : referenceCases(/* slow= */ true)) {
      check(AlgorithmSpec.of(name), instance);
    }
  }

  /**
   * The first and last combination merge, and the two between them in lexicographic order are far
   * from both. A merge that took them away as well would leave one plan.
   */
  @Test
  void pexKeepsTheCombinationsBetweenTwoThatMerge() {
    Instance instance =
        SmallInstances.onGrid(
            SmallInstances.map("..@..", "..@.."),
            List.of(
                new Layer(new long[] {1, 49, 1, 49, 50, 1, 50, 1}, 0),
                new Layer(new long[] {1, 19, 1, 79, 79, 1, 20, 1}, 0),
                new Layer(new long[] {1, 79, 1, 19, 19, 1, 78, 1}, 0)),
            List.of(new Agent(0, 5), new Agent(2, 7)));
    List<Cost> front = ExhaustiveSearch.front(instance);
    assertThat(front)
        .containsExactly(
            Cost.of(100, 100, 100),
            Cost.of(101, 41, 159),
            Cost.of(101, 160, 40),
            Cost.of(102, 101, 99));
    assertThat(check(AlgorithmSpec.of("bb-mo-cbs-pex"), new Case("two rooms", instance, front)))
        .isEqualTo(front.subList(0, 3));
  }

  @Test
  void moCbsFindsTheFrontOfSeededInstances() {
    assertThat(checkMoCbs(Cases.SEEDED)).isGreaterThan(Cases.SEEDED.size() / 2);
  }

  @Test
  void moCbsFindsTheFrontOfReferenceCases() throws IOException {
    assertThat(checkMoCbs(referenceCases(/* slow= */ false))).isGreaterThan(30);
  }

  /** MO-CBS multiplies its nodes at every split, so it gets the cases that need few splits. */
  private static int checkMoCbs(List<Case> cases) {
    int checked = 0;
    for (Case given : cases) {
      Result bundled = Cases.run(ParetoCbs.exact(true), given.instance());
      if (bundled.statistics().get("high_level_expanded") <= 12) {
        check(AlgorithmSpec.of("mo-cbs"), given);
        checked++;
      }
    }
    return checked;
  }

  private static List<Case> referenceCases(boolean slow) throws IOException {
    List<Case> cases =
        SharedData.tinyCases().stream()
            .filter(tiny -> !tiny.front().isEmpty() && isPositive(tiny.instance().graph()))
            .filter(tiny -> !LEFT_OUT.contains(tiny.name()) && SLOW.contains(tiny.name()) == slow)
            .map(tiny -> new Case(tiny.name(), tiny.instance(), tiny.front()))
            .toList();
    assertThat(cases).hasSizeGreaterThanOrEqualTo(slow ? SLOW.size() : 50);
    return cases;
  }

  private static List<Cost> check(AlgorithmSpec spec, Case given) {
    ParetoCbs algorithm = (ParetoCbs) spec.create();
    List<ApexPathPair<Plan>> solutions = new ArrayList<>();
    Result result =
        Cases.run(
            (instance, deadline, findings) ->
                solutions.addAll(algorithm.solve(instance, deadline, findings).pairs()),
            given.instance());
    List<Cost> costs = Cases.costs(result);
    BigDecimal epsilon = result.epsilon();
    assertThat(result.status()).as(given.name()).isEqualTo(SearchStatus.SOLVED);
    assertThat(solutions.stream().map(pair -> Cost.of(pair.cost))).isEqualTo(costs);
    assertThat(result.lowerBound()).as(given.name()).isLessThanOrEqualTo(given.front().get(0));
    if (findsWholeFront(spec)) {
      assertThat(costs).as(given.name()).isEqualTo(given.front());
      assertThat(epsilon).isZero();
    } else if (spec.parameters().containsKey("k")) {
      assertThat(costs).hasSizeLessThanOrEqualTo(Integer.parseInt(spec.parameters().get("k")));
    } else {
      assertThat(epsilon).as(given.name()).isEqualTo(spec.parameters().get("epsilon"));
    }
    for (Cost optimal : given.front()) {
      assertThat(costs).as(given.name()).anyMatch(cost -> covers(cost, optimal, epsilon));
      assertThat(solutions)
          .as(given.name())
          .anyMatch(pair -> Cases.noWorse(Cost.of(pair.apex), optimal));
    }
    assertThat(solutions)
        .as(given.name())
        .allMatch(pair -> covers(Cost.of(pair.cost), Cost.of(pair.apex), epsilon));
    return costs;
  }

  private static boolean findsWholeFront(AlgorithmSpec spec) {
    return spec.isExact() || ("" + NEVER_REACHED).equals(spec.parameters().get("k"));
  }

  private static boolean covers(Cost cost, Cost apex, BigDecimal epsilon) {
    BigDecimal factor = BigDecimal.ONE.add(epsilon);
    return IntStream.range(0, cost.size())
        .allMatch(
            k ->
                BigDecimal.valueOf(cost.get(k))
                        .compareTo(factor.multiply(BigDecimal.valueOf(apex.get(k))))
                    <= 0);
  }

  private static boolean isPositive(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .allMatch(e -> IntStream.range(0, graph.objectives()).allMatch(k -> graph.cost(e, k) > 0));
  }
}
