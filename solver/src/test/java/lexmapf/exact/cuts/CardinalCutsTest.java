package lexmapf.exact.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.ConflictDetector;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** Cardinal cuts against the lists of all shortest paths of two agents. */
class CardinalCutsTest {
  @Test
  void aPairGetsACutJustIfAllItsShortestPathsCollide() {
    int dependent = 0;
    int independent = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Instance instance =
          seed % 4 == 0
              ? SmallInstances.roadmap(random, 10, 2, 1, 1, 1)
              : SmallInstances.onGrid(random, SmallInstances.randomMap(random, 5, 5), 2, 1, 1, 1);
      SearchContext context =
          new SearchContext(instance, Deadline.never(), new Findings(Deadline.never()));
      if (context.agents().stream().allMatch(SearchAgent::reachesGoal)) {
        List<List<Path>> pairs = pairsOfShortestPaths(context);
        ConflictDetector detector = new ConflictDetector(context.vertexCount());
        List<List<Path>> colliding =
            pairs.stream().filter(pair -> detector.first(pair) != null).toList();
        if (!colliding.isEmpty()) {
          boolean all = colliding.size() == pairs.size();
          assertThat(cuts(context, colliding.get(0))).as("seed %d", seed).hasSize(all ? 1 : 0);
          dependent += all ? 1 : 0;
          independent += all ? 0 : 1;
        }
      }
    }
    assertThat(dependent).isGreaterThan(50);
    assertThat(independent).isGreaterThan(50);
  }

  private static List<Cut> cuts(SearchContext context, List<Path> paths) {
    List<WeightedPath> columns = new ArrayList<>();
    for (SearchAgent agent : context.agents()) {
      columns.add(new WeightedPath(agent, context.route(paths.get(agent.index())), 1));
    }
    List<Cut> cuts = new ArrayList<>();
    new CardinalCuts(context)
        .separate(
            new FractionalPlan(columns, new int[context.vertexCount()], Deadline.never()), cuts);
    return cuts;
  }

  private static List<List<Path>> pairsOfShortestPaths(SearchContext context) {
    List<List<Path>> byAgent = new ArrayList<>();
    for (SearchAgent agent : context.agents()) {
      byAgent.add(new ArrayList<>());
      list(context.vertices().arcs(), agent, new int[] {agent.start()}, byAgent.get(agent.index()));
    }
    return byAgent.get(0).stream()
        .flatMap(one -> byAgent.get(1).stream().map(other -> List.of(one, other)))
        .toList();
  }

  private static void list(Graph graph, SearchAgent agent, int[] begun, List<Path> paths) {
    int last = begun[begun.length - 1];
    if (last == agent.goal()) {
      paths.add(Path.of(begun));
    }
    for (int edge = graph.firstEdge(last); edge < graph.endEdge(last); edge++) {
      if (agent.stepsToGoal(graph.target(edge)) < agent.stepsToGoal(last)) {
        int[] longer = Arrays.copyOf(begun, begun.length + 1);
        longer[begun.length] = graph.target(edge);
        list(graph, agent, longer, paths);
      }
    }
  }
}
