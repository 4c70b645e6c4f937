package lexmapf.anytime;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.search.StateGraph;

/**
 * The least that one agent can pay while the others keep their paths, by a plain Dijkstra search.
 */
final class BestDeviation {
  private record Label(int state, int time, Cost cost) {}

  private BestDeviation() {}

  static Cost of(Instance instance, StateGraph graph, List<Path> paths, int agent) {
    List<Path> others =
        IntStream.range(0, paths.size()).filter(i -> i != agent).mapToObj(paths::get).toList();
    int horizon = Path.lastEnd(paths) + 1;
    int goal = instance.agents().get(agent).goal();
    Graph arcs = graph.arcs();
    Set<List<Integer>> closed = new HashSet<>();
    PriorityQueue<Label> open = new PriorityQueue<>(Comparator.comparing(Label::cost));
    open.add(new Label(graph.startState(paths.get(agent).at(0)), 0, Cost.zero(arcs.objectives())));
    while (true) {
      Label label = open.remove();
      int here = graph.vertex(label.state);
      if (here == goal && others.stream().allMatch(path -> path.lastVisit(goal) < label.time)) {
        return label.cost;
      }
      if (!closed.add(List.of(label.state, Math.min(label.time, horizon)))) {
        continue;
      }
      for (int arc = arcs.firstEdge(label.state); arc < arcs.endEdge(label.state); arc++) {
        int there = graph.vertex(arcs.target(arc));
        int time = label.time + 1;
        if (others.stream()
            .noneMatch(
                p -> p.at(time) == there || (p.at(time) == here && p.at(time - 1) == there))) {
          long[] step = new long[arcs.objectives()];
          for (int k = 0; k < step.length; k++) {
            step[k] = arcs.cost(arc, k);
          }
          open.add(new Label(arcs.target(arc), time, label.cost.plus(Cost.of(step))));
        }
      }
    }
  }
}
