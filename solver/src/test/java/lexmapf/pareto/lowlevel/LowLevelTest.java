package lexmapf.pareto.lowlevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.problem.Agent;
import lexmapf.problem.Cost;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Path;
import lexmapf.search.Constraint;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.testing.Cases;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** One agent alone allows larger maps, and so larger fronts, than a joint search does. */
class LowLevelTest {
  private final Deadline deadline = Deadline.never();
  private final Findings findings = new Findings(deadline);

  @Test
  void bothSearchesCoverTheFrontEvenWithFreeSteps() {
    ApproximationFactor factor = ApproximationFactor.onePlus(new BigDecimal("0.2"));
    int merged = 0;
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      GridMap map = SmallInstances.randomMap(random, 7, 6);
      Instance instance = SmallInstances.onGrid(random, map, 1, 1 + seed % 10, 0, 9);
      List<Cost> front = ExhaustiveSearch.front(instance);
      TimeExpandedGraph space = new TimeExpandedGraph(instance, deadline);
      LowLevel apex = new ApexSearch(space, seed % 3 == 0, deadline, findings);
      for (LowLevel exact : List.of(new NamoaDr(space, false, deadline, findings), apex)) {
        assertThat(costs(exact.plan(0, Constraints.NONE, List.of(), ApproximationFactor.ONE)))
            .isEqualTo(front);
      }
      List<ApexPathPair<Path>> pairs = apex.plan(0, Constraints.NONE, List.of(), factor);
      assertThat(pairs).allMatch(pair -> factor.covers(pair.cost, pair.apex));
      for (Cost optimal : front) {
        assertThat(pairs).anyMatch(pair -> Cases.noWorse(Cost.of(pair.apex), optimal));
      }
      merged += front.size() - pairs.size();
    }
    assertThat(merged).isGreaterThan(100);
  }

  @Test
  void onlyAConstraintOnTheGoalDelaysArrival() {
    GridMap map = SmallInstances.map("....");
    TimeExpandedGraph space = space(map, Layer.unit(map), new Agent(0, 1));
    for (LowLevel search :
        List.of(
            new NamoaDr(space, false, deadline, findings),
            new ApexSearch(space, true, deadline, findings))) {
      Constraints elsewhere = Constraints.NONE.with(new Constraint.Vertex(3, 9));
      Constraints onGoal = elsewhere.with(new Constraint.Vertex(1, 5));
      assertThat(costs(search.plan(0, elsewhere, List.of(), ApproximationFactor.ONE)))
          .containsExactly(Cost.of(1));
      assertThat(costs(search.plan(0, onGoal, List.of(), ApproximationFactor.ONE)))
          .containsExactly(Cost.of(6));
    }
  }

  @Test
  void aLongWaitOutlastsTheTablesOfTheHeuristic() {
    GridMap map =
        SmallInstances.map(Collections.nCopies(100, ".".repeat(100)).toArray(String[]::new));
    List<Agent> agents = IntStream.range(0, 7).mapToObj(i -> new Agent(2 * i, 2 * i + 1)).toList();
    Instance instance =
        SmallInstances.onGrid(map, Collections.nCopies(10, Layer.unit(map)), agents);
    LowLevel search =
        new NamoaDr(new TimeExpandedGraph(instance, deadline), false, deadline, findings);
    for (int agent : new int[] {0, 1, 2, 3, 4, 5, 6, 0}) {
      Constraints late = Constraints.NONE.with(new Constraint.Vertex(2 * agent + 1, 25));
      assertThat(costs(search.plan(agent, late, List.of(), ApproximationFactor.ONE)))
          .containsExactly(Cost.of(LongStream.generate(() -> 26).limit(10).toArray()));
    }
  }

  @Test
  void aDearerPathRepresentsACheaperOneThatCollides() {
    GridMap map = SmallInstances.map("..", "..");
    TimeExpandedGraph space =
        space(map, new Layer(new long[] {10, 10, 11, 10}, 0), new Agent(0, 3));
    List<Path> parked = List.of(Path.of(1));
    ApproximationFactor factor = ApproximationFactor.onePlus(new BigDecimal("0.05"));
    List<ApexPathPair<Path>> pairs =
        new ApexSearch(space, true, deadline, findings).plan(0, Constraints.NONE, parked, factor);
    assertThat(pairs).hasSize(1);
    assertThat(pairs.get(0).representative).isEqualTo(Path.of(0, 2, 3));
    assertThat(pairs.get(0).apex).containsExactly(20);
    pairs =
        new ApexSearch(space, false, deadline, findings).plan(0, Constraints.NONE, parked, factor);
    assertThat(pairs).extracting(pair -> pair.representative).containsExactly(Path.of(0, 1, 3));
  }

  @Test
  void theCounterCountsMeetingsSwapsAndParking() {
    ConflictCounter counter = new ConflictCounter(6);
    counter.replace(List.of(Path.of(5, 4)));
    counter.replace(List.of(Path.of(0, 1, 2, 3)));
    assertThat(counter.collisions(5, 4, 1, false)).as("replaced").isZero();
    assertThat(counter.collisions(2, 1, 1, false)).as("meeting").isOne();
    assertThat(counter.collisions(2, 1, 2, false)).as("swap").isOne();
    assertThat(counter.collisions(0, 1, 2, false)).as("following").isZero();
    assertThat(counter.collisions(4, 3, 9, false)).as("the other has parked").isOne();
    assertThat(counter.collisions(4, 2, 1, false)).as("passing first").isZero();
    assertThat(counter.collisions(4, 2, 1, true)).as("parking in the way").isOne();
  }

  private TimeExpandedGraph space(GridMap map, Layer layer, Agent agent) {
    return new TimeExpandedGraph(
        SmallInstances.onGrid(map, List.of(layer), List.of(agent)), deadline);
  }

  private static List<Cost> costs(List<ApexPathPair<Path>> pairs) {
    return pairs.stream().map(pair -> Cost.of(pair.cost)).toList();
  }
}
