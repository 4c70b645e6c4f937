package lexmapf.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.BackwardDijkstra;
import lexmapf.search.Deadline;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.Family;
import lexmapf.testing.SmallInstances;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GuidedRestartsTest {
  private static final int SEEDS = Integer.getInteger("lexmapf.seeds", 10);

  @ParameterizedTest
  @EnumSource
  void guidedLacamFindsAPlanJustWhenThereIsOne(Family family) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = family.instance(seed);
      SearchContext context = Crowd.context(instance);
      if (context.agents().stream().allMatch(SearchAgent::reachesGoal)) {
        SplittableRandom random = new SplittableRandom(seed);
        GuidanceGraph lanes = Lanes.find(context, SurrogateCosts.of(context), random);
        int[] starts = context.agents().stream().mapToInt(SearchAgent::start).toArray();
        Lacam lacam =
            new Lacam(context, starts, lanes, new LocalGuidance(context, lanes, random), random);
        while (!lacam.isDone()) {
          lacam.step();
        }
        Optional<Cost> optimum = ExhaustiveSearch.optimum(instance);
        assertThat(lacam.paths() != null).as("seed %d", seed).isEqualTo(optimum.isPresent());
        if (optimum.isPresent()) {
          assertThat(bestOfRestarts(instance, 12).cost()).isGreaterThanOrEqualTo(optimum.get());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void restartsImproveOnUnguidedLacam(Crowd crowd) {
    int improved = 0;
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = crowd.instance(seed);
      Cost first = Crowd.firstPlan(Crowd.context(instance)).cost();
      improved += bestOfRestarts(instance, 30).cost().compareTo(first) < 0 ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(crowd == Crowd.ROADMAP ? 0 : 3);
  }

  @Test
  void guidanceHalvesTheDelayInAFullWarehouse() {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < 19; y++) {
      rows.add("....." + (y % 3 == 0 ? "........." : "@@@@@@@@.").repeat(4) + "....");
    }
    GridMap map = SmallInstances.map(rows.toArray(String[]::new));
    Instance instance =
        SmallInstances.onGrid(
            map,
            List.of(Layer.unit(map)),
            SmallInstances.agents(new Random(1), map.vertexCount(), 120));
    SearchContext context = Crowd.context(instance);
    long alone = context.agents().stream().mapToLong(SearchAgent::loneLeadingCost).sum();
    assertThat(bestOfRestarts(instance, 8).cost().get(0) - alone)
        .isLessThan((Crowd.firstPlan(context).cost().get(0) - alone) / 2);
  }

  @Test
  void guidanceKeepsACrowdOutOfAHazard() {
    GridMap map =
        SmallInstances.map(Collections.nCopies(14, ".".repeat(14)).toArray(String[]::new));
    long[] hazard = new long[map.vertexCount()];
    Arrays.setAll(hazard, v -> Math.abs(map.x(v) - 7) < 3 && Math.abs(map.y(v) - 7) < 3 ? 1 : 0);
    Instance instance =
        SmallInstances.onGrid(
            map,
            List.of(new Layer(hazard, 0), Layer.unit(map)),
            SmallInstances.agents(new Random(1), map.vertexCount(), 60));
    assertThat(bestOfRestarts(instance, 8).cost().get(0))
        .isLessThan(Crowd.firstPlan(Crowd.context(instance)).cost().get(0) / 4);
  }

  @Test
  void bucketsGiveTheDistancesThatAHeapDoes() {
    for (int seed = 0; seed < 50; seed++) {
      long heaviest = seed % 2 == 0 ? 2 : DialSearch.HEAVIEST;
      Graph graph = SmallInstances.roadmap(new Random(seed), 40, 1, 1, 0, heaviest).graph();
      StateGraph states = StateGraph.of(graph);
      int[] weights = new int[graph.edgeCount()];
      long[] rows = new long[graph.costRowCount()];
      for (int edge = 0; edge < weights.length; edge++) {
        weights[edge] = (int) graph.cost(edge, 0);
        rows[graph.costRow(edge)] = weights[edge];
      }
      long[] expected = BackwardDijkstra.distances(states, rows, 1, 0, Deadline.never());
      DialSearch search = new DialSearch(states, Deadline.never());
      for (int vertex = 0; vertex < expected.length; vertex++) {
        search.run(weights, 0, vertex);
        assertThat((long) search.distance(vertex)).isEqualTo(expected[vertex]);
        search.run(weights, 0, DialSearch.NONE);
        assertThat(search.distances().get(vertex)).isEqualTo(expected[vertex]);
      }
    }
  }

  /** Checks every plan on the way. */
  private static Plan bestOfRestarts(Instance instance, int runs) {
    SearchContext context = Crowd.context(instance);
    Plan best = Crowd.firstPlan(context);
    GuidedRestarts restarts =
        new GuidedRestarts(context, SurrogateCosts.of(context), new SplittableRandom(1));
    while (restarts.runs() < runs) {
      List<Path> paths = restarts.step(best);
      if (paths != null) {
        Plan plan = Crowd.plan(context, paths);
        assertThat(PlanValidator.check(instance, plan))
            .isEqualTo(new Validation.Valid(plan.cost()));
        best = plan.cost().compareTo(best.cost()) < 0 ? plan : best;
      }
    }
    return best;
  }
}
