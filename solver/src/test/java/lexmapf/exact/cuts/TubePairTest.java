package lexmapf.exact.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** The proof behind every tube cut, against a plain search of the tubes. */
class TubePairTest {
  private record Places(int first, int second) {}

  @Test
  void blockedMeansNoWayThroughAndWideningKeepsItSo() {
    int blocked = 0;
    int added = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      Instance instance =
          seed % 3 == 0
              ? SmallInstances.roadmap(random, 12, 2, 1, 1, 3)
              : SmallInstances.onGrid(random, SmallInstances.randomMap(random, 5, 4), 2, 1, 1, 3);
      SearchContext context =
          new SearchContext(instance, Deadline.never(), new Findings(Deadline.never()));
      TubePair pair = new TubePair(context.vertices());
      pair.reset(2 + random.nextInt(8));
      SearchAgent[] sides = new SearchAgent[2];
      for (int side = 0; side < 2; side++) {
        sides[side] = context.agents().get(side);
        layWalk(pair, side, sides[side].start(), instance.graph(), random);
      }
      assertThat(pair.isBlocked()).as("seed %d", seed).isEqualTo(!passable(pair, instance.graph()));
      if (pair.isBlocked() && sides[0].reachesGoal() && sides[1].reachesGoal()) {
        blocked++;
        added -= size(pair);
        new TubeWidener(context, 0, pair).widen(sides, random.nextInt(4));
        added += size(pair);
        assertThat(passable(pair, instance.graph())).as("seed %d, widened", seed).isFalse();
      }
    }
    assertThat(blocked).isGreaterThan(200);
    assertThat(added).isGreaterThan(5 * blocked);
  }

  private static void layWalk(TubePair pair, int side, int start, Graph graph, Random random) {
    int vertex = start;
    for (int layer = 0; layer < pair.length(); layer++) {
      pair.add(side, layer, vertex);
      vertex = graph.target(random.nextInt(graph.firstEdge(vertex), graph.endEdge(vertex)));
    }
  }

  private static int size(TubePair pair) {
    int size = 0;
    for (int layer = 0; layer < pair.length(); layer++) {
      size += pair.size(0, layer) + pair.size(1, layer);
    }
    return size;
  }

  private static boolean passable(TubePair pair, Graph graph) {
    Set<Places> reached = new HashSet<>(apart(pair, 0));
    for (int layer = 1; layer < pair.length(); layer++) {
      Set<Places> next = new HashSet<>();
      for (Places to : apart(pair, layer)) {
        for (Places from : reached) {
          if (steps(graph, from.first, to.first)
              && steps(graph, from.second, to.second)
              && !(from.first == to.second && from.second == to.first)) {
            next.add(to);
          }
        }
      }
      reached = next;
    }
    return !reached.isEmpty();
  }

  private static boolean steps(Graph graph, int from, int to) {
    return from == to || graph.edge(from, to) >= 0;
  }

  private static List<Places> apart(TubePair pair, int layer) {
    List<Places> all = new ArrayList<>();
    for (int i = 0; i < pair.size(0, layer); i++) {
      for (int j = 0; j < pair.size(1, layer); j++) {
        all.add(new Places(pair.vertex(0, layer, i), pair.vertex(1, layer, j)));
      }
    }
    all.removeIf(places -> places.first == places.second);
    return all;
  }
}
