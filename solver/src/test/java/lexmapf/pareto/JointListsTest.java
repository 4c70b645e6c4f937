package lexmapf.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.dominance.Vectors;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.pareto.variant.EpsVariant;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.search.Constraints;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.testing.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointListsTest {
  private static final int OBJECTIVES = 3;

  @ParameterizedTest
  @ValueSource(ints = {0, 60, JointLists.MOST_CACHED})
  void holdEveryUndominatedSumWhateverTheCacheKeeps(int mostCached) {
    Random random = new Random(1);
    Deadline deadline = Deadline.never();
    Variant variant = new EpsVariant(ApproximationFactor.ONE);
    Solutions none = new Solutions(variant, deadline, new Findings(deadline));
    JointLists lists = new JointLists(variant, OBJECTIVES, none, mostCached, deadline);
    List<AgentPaths> pool = new ArrayList<>();
    for (int agent = 0; agent < 5; agent++) {
      pool.add(part(agent, random));
    }
    for (int build = 0; build < 100; build++) {
      Collections.shuffle(pool, random);
      List<AgentPaths> parts = pool.subList(0, 4);
      assertThat(lists.build(parts.toArray(AgentPaths[]::new), build % 2 == 0))
          .extracting(entry -> Cost.of(entry.cost))
          .isEqualTo(undominatedSums(parts));
    }
  }

  private static AgentPaths part(int agent, Random random) {
    List<ApexPathPair<Path>> pairs = new ArrayList<>();
    for (int path = 0; path < 3; path++) {
      long[] cost = random.longs(OBJECTIVES, 1, 20).toArray();
      pairs.add(new ApexPathPair<>(Path.of(path), cost, cost, 0));
    }
    Collections.sort(pairs);
    return new AgentPaths(agent, Constraints.NONE, pairs, Map.of());
  }

  private static List<Cost> undominatedSums(List<AgentPaths> parts) {
    List<long[]> sums = List.of(new long[OBJECTIVES]);
    for (AgentPaths part : parts) {
      sums =
          sums.stream()
              .flatMap(sum -> part.pairs().stream().map(pair -> Vectors.sum(sum, pair.cost)))
              .sorted(Arrays::compare)
              .toList();
    }
    List<Cost> front = new ArrayList<>();
    for (long[] sum : sums) {
      if (front.stream().noneMatch(kept -> Cases.noWorse(kept, Cost.of(sum)))) {
        front.add(Cost.of(sum));
      }
    }
    return front;
  }
}
