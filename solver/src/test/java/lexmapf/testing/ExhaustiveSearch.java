package lexmapf.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;

/**
 * The oracle: Dijkstra's search over all agents' joint states, with no heuristic and no code in
 * common with the algorithms. An agent on its goal may park, after which it pays nothing and never
 * moves.
 */
public final class ExhaustiveSearch {
  private record Pose(int vertex, int dx, int dy, boolean parked) {}

  private record Label(List<Pose> poses, Cost cost) {}

  private final Instance instance;
  private final boolean bestOnly;
  private final PriorityQueue<Label> open = new PriorityQueue<>(Comparator.comparing(Label::cost));
  private final Map<List<Pose>, List<Cost>> generated = new HashMap<>();
  private final List<Cost> front = new ArrayList<>();

  private ExhaustiveSearch(Instance instance, boolean bestOnly) {
    this.instance = instance;
    this.bestOnly = bestOnly;
  }

  /** The lexicographic optimum, or nothing if the instance is unsolvable. */
  public static Optional<Cost> optimum(Instance instance) {
    return new ExhaustiveSearch(instance, true).run().stream().findFirst();
  }

  /** The Pareto front in lexicographic order, empty if the instance is unsolvable. */
  public static List<Cost> front(Instance instance) {
    return new ExhaustiveSearch(instance, false).run();
  }

  private List<Cost> run() {
    offer(
        instance.agents().stream().map(agent -> new Pose(agent.start(), 0, 0, false)).toList(),
        Cost.zero(instance.objectives().size()));
    while (!open.isEmpty() && (front.isEmpty() || !bestOnly)) {
      Label label = open.poll();
      if (!generated.get(label.poses()).contains(label.cost()) || beaten(label.cost(), front)) {
        continue;
      }
      if (IntStream.range(0, label.poses().size()).allMatch(i -> onGoal(label.poses(), i))) {
        front.add(label.cost());
      } else {
        extend(label.poses(), new ArrayList<>(), label.cost());
      }
    }
    return front;
  }

  private boolean onGoal(List<Pose> poses, int agent) {
    return poses.get(agent).vertex() == instance.agents().get(agent).goal();
  }

  private void extend(List<Pose> before, List<Pose> after, Cost cost) {
    int agent = after.size();
    if (agent == before.size()) {
      offer(List.copyOf(after), cost);
      return;
    }
    Pose pose = before.get(agent);
    if (onGoal(before, agent)) {
      step(before, after, new Pose(pose.vertex(), 0, 0, true), cost);
    }
    Graph graph = instance.graph();
    int end = pose.parked() ? 0 : graph.endEdge(pose.vertex());
    for (int edge = graph.firstEdge(pose.vertex()); edge < end; edge++) {
      long[] units = new long[graph.objectives()];
      for (int k = 0; k < units.length; k++) {
        units[k] = graph.cost(edge, k);
      }
      int to = graph.target(edge);
      Pose next = new Pose(to, pose.dx(), pose.dy(), false);
      if (instance.turnCost() != null && to != pose.vertex()) {
        GridMap map = (GridMap) instance.places();
        int dx = map.x(to) - map.x(pose.vertex());
        int dy = map.y(to) - map.y(pose.vertex());
        next = new Pose(to, dx, dy, false);
        if ((pose.dx() != 0 || pose.dy() != 0) && (dx != pose.dx() || dy != pose.dy())) {
          units[instance.turnCost().objective()] += instance.turnCost().units();
        }
      }
      step(before, after, next, cost.plus(Cost.of(units)));
    }
  }

  private void step(List<Pose> before, List<Pose> after, Pose next, Cost cost) {
    int from = before.get(after.size()).vertex();
    for (int other = 0; other < after.size(); other++) {
      int there = after.get(other).vertex();
      if (there == next.vertex()
          || (there == from && before.get(other).vertex() == next.vertex())) {
        return;
      }
    }
    after.add(next);
    extend(before, after, cost);
    after.remove(after.size() - 1);
  }

  private void offer(List<Pose> poses, Cost cost) {
    List<Cost> known = generated.computeIfAbsent(poses, key -> new ArrayList<>());
    if (!beaten(cost, known)) {
      known.removeIf(other -> noWorse(cost, other));
      known.add(cost);
      open.add(new Label(poses, cost));
    }
  }

  private boolean beaten(Cost cost, List<Cost> others) {
    return others.stream().anyMatch(other -> noWorse(other, cost));
  }

  private boolean noWorse(Cost a, Cost b) {
    return bestOnly
        ? a.compareTo(b) <= 0
        : IntStream.range(0, a.size()).allMatch(k -> a.get(k) <= b.get(k));
  }
}
