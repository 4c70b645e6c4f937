package lexmapf.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Objective;
import lexmapf.problem.TurnCost;
import lexmapf.problem.VertexNames;

/** Seeded instances small enough for exhaustive search. Some are unsolvable. */
public final class SmallInstances {
  private SmallInstances() {}

  /** A map drawn as rows, with '.' for a passable square. */
  public static GridMap map(String... rows) {
    int width = rows[0].length();
    boolean[] passable = new boolean[width * rows.length];
    for (int square = 0; square < passable.length; square++) {
      passable[square] = rows[square / width].charAt(square % width) == '.';
    }
    return new GridMap(width, rows.length, passable);
  }

  /** A map with about a fifth of its squares blocked, and at least five passable. */
  public static GridMap randomMap(Random random, int width, int height) {
    while (true) {
      boolean[] passable = new boolean[width * height];
      for (int square = 0; square < passable.length; square++) {
        passable[square] = random.nextInt(5) > 0;
      }
      GridMap map = new GridMap(width, height, passable);
      if (map.vertexCount() >= 5) {
        return map;
      }
    }
  }

  /** A layer uniform in {@code low..high}. */
  public static Layer layer(Random random, GridMap map, long low, long high) {
    return new Layer(random.longs(map.vertexCount(), low, high + 1).toArray(), 0);
  }

  public static Instance onGrid(GridMap map, List<Layer> layers, List<Agent> agents) {
    return new Instance(map, map.graph(layers), objectives(layers.size()), agents, null);
  }

  /** Random agents on a map whose layers are uniform in {@code low..high}. */
  public static Instance onGrid(
      Random random, GridMap map, int agents, int objectives, long low, long high) {
    List<Layer> layers =
        IntStream.range(0, objectives).mapToObj(k -> layer(random, map, low, high)).toList();
    return onGrid(map, layers, agents(random, map.vertexCount(), agents));
  }

  public static Instance withTurnCost(Instance instance, int objective, long units) {
    return new Instance(
        instance.places(),
        instance.graph(),
        instance.objectives(),
        instance.agents(),
        new TurnCost(objective, units));
  }

  /** A one-way ring with random chords and a cost for each edge. Some vertices allow no wait. */
  public static Instance roadmap(
      Random random, int vertices, int agents, int objectives, long low, long high) {
    Graph.Builder graph = new Graph.Builder(vertices, objectives);
    for (int from = 0; from < vertices; from++) {
      for (int to = 0; to < vertices; to++) {
        double chance = to == (from + 1) % vertices ? 1 : to == from ? 0.85 : 1.5 / vertices;
        if (random.nextDouble() < chance) {
          graph.addEdge(
              from, to, graph.addCostRow(random.longs(objectives, low, high + 1).toArray()));
        }
      }
    }
    return new Instance(
        new VertexNames(IntStream.range(0, vertices).mapToObj(v -> "v" + v).toList()),
        graph.build(),
        objectives(objectives),
        agents(random, vertices, agents),
        null);
  }

  public static List<Agent> agents(Random random, int vertices, int count) {
    List<Integer> starts = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    List<Integer> goals = new ArrayList<>(starts);
    Collections.shuffle(starts, random);
    Collections.shuffle(goals, random);
    return IntStream.range(0, count).mapToObj(i -> new Agent(starts.get(i), goals.get(i))).toList();
  }

  private static List<Objective> objectives(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> new Objective("c" + k, 0)).toList();
  }
}
