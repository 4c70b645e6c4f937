package lexmapf.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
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
import lexmapf.search.Deadline;
import lexmapf.search.Result;
import lexmapf.search.Search;
import lexmapf.search.SearchStatus;
import lexmapf.testing.Claims;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A safety layer that is zero nearly everywhere, but that the optimum has to touch. */
class PlateauTest {
  private static final int SIDE = 12;
  private static final int CHECKS = 3000;

  /**
   * Two agents must pass each other in an aisle whose only bay is a hazard, and whose one door is
   * another. A crowd in the hall beyond the door keeps the group too large for joint search.
   */
  @ParameterizedTest
  @CsvSource({
    "1, LEVEL_CUTS",
    "2, LEVEL_CUTS",
    "3, LEVEL_CUTS",
    "1, LANDMARK_CUTS",
    "2, LANDMARK_CUTS",
    "3, LANDMARK_CUTS"
  })
  void aForcedHazardIsPaidInsideALargeGroup(int seed, Technique notNeeded) {
    String[] rows = new String[SIDE];
    Arrays.fill(rows, ".".repeat(SIDE));
    rows[0] = "@@@.@@@@@@@@";
    rows[1] = ".......@@@@@";
    rows[2] = "@@@@@@.@@@@@";
    GridMap map = SmallInstances.map(rows);
    long[] hazard = new long[map.vertexCount()];
    hazard[map.vertex(3, 0)] = 2;
    hazard[map.vertex(6, 2)] = 3;
    List<Layer> layers = List.of(new Layer(hazard, 0), Layer.unit(map));
    List<Agent> pair =
        List.of(
            new Agent(map.vertex(0, 1), map.vertex(5, 1)),
            new Agent(map.vertex(5, 1), map.vertex(0, 1)));
    int hall = map.vertex(0, 3);
    List<Agent> crowd =
        SmallInstances.agents(new Random(seed), map.vertexCount() - hall, 12).stream()
            .map(agent -> new Agent(hall + agent.start(), hall + agent.goal()))
            .toList();
    List<Agent> all = new ArrayList<>(pair);
    all.addAll(crowd);
    Instance instance = SmallInstances.onGrid(map, layers, all);

    // The crowd has no reason to use the door, so the two optima add up.
    Cost ofPair = ExhaustiveSearch.optimum(instance.withAgents(pair)).orElseThrow();
    Result ofCrowd = Search.run(new Lcbs(), instance.withAgents(crowd), Deadline.never());
    Result result =
        Search.run(
            new LcbsPlus(Set.of(Technique.INDEPENDENCE, notNeeded)),
            instance,
            Deadline.afterChecks(CHECKS));

    Result uncut =
        Search.run(
            new LcbsPlus(
                Set.of(Technique.INDEPENDENCE, Technique.LEVEL_CUTS, Technique.LANDMARK_CUTS)),
            instance,
            Deadline.afterChecks(CHECKS));

    assertThat(uncut.lowerBound().get(0)).as("bound without either kind of cut").isZero();
    assertThat(ofPair.get(0)).isEqualTo(2);
    assertThat(result.status()).isEqualTo(SearchStatus.SOLVED);
    Claims.check(result, instance, ofPair.plus(ofCrowd.plans().get(0).cost()), "plateau");
  }
}
