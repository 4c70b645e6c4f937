package lexmapf.testing;

import static lexmapf.testing.SmallInstances.agents;
import static lexmapf.testing.SmallInstances.layer;
import static lexmapf.testing.SmallInstances.map;
import static lexmapf.testing.SmallInstances.onGrid;
import static lexmapf.testing.SmallInstances.randomMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lexmapf.generate.SeededLayer;
import lexmapf.problem.Agent;
import lexmapf.problem.Graph;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;

/** Kinds of seeded small instance, each aimed at one way in which a search can go wrong. */
public enum Family {
  RANDOM,
  TEN_OBJECTIVES,
  ONE_OBJECTIVE,
  CROWDED,
  CORRIDOR,
  OPEN_CROSSING,
  GOAL_IN_PASSAGE,
  ZERO_COSTS,
  HUGE_COSTS,
  TURNS,
  ROADMAP,
  TWO_FREE_OBJECTIVES,
  LONG_CORRIDOR,
  AISLE_BESIDE_A_HAZARD,
  SCALED,
  TIME_LATE;

  public Instance instance(int seed) {
    Random random = new Random(1_000_003L * seed + name().hashCode());
    int agents = 2 + random.nextInt(2);
    return switch (this) {
      case RANDOM -> onGrid(random, randomMap(random, 4, 4), agents, 3, 1, 5);
      case TEN_OBJECTIVES -> onGrid(random, randomMap(random, 4, 3), agents, 10, 1, 2);
      case ONE_OBJECTIVE -> onGrid(random, randomMap(random, 4, 4), agents, 1, 1, 1);
      case CROWDED -> onGrid(random, map("...", "...", "..@"), 4, 2, 1, 3);
      case CORRIDOR -> timeFirst(random, map("..@@@..", ".......", "@.@@@.@"), agents);
      case OPEN_CROSSING -> crossing(random);
      case GOAL_IN_PASSAGE -> passage(random);
      case ZERO_COSTS -> onGrid(random, randomMap(random, 4, 3), agents, 3, 0, 1);
      case HUGE_COSTS ->
          onGrid(random, randomMap(random, 4, 3), agents, 3, 999_999_999_997L, 999_999_999_999L);
      case TURNS ->
          SmallInstances.withTurnCost(
              onGrid(random, randomMap(random, 4, 3), 2, 2, 1, 2), random.nextInt(2), 2);
      case ROADMAP -> SmallInstances.roadmap(random, 8, agents, 3, 1, 4);
      case TWO_FREE_OBJECTIVES -> hazards(random, randomMap(random, 4, 3), agents);
      case TIME_LATE -> timeLate(random, randomMap(random, 4, 3), agents);
      case LONG_CORRIDOR -> corridor(random, agents);
      case AISLE_BESIDE_A_HAZARD -> aisle(random, agents);
      case SCALED -> scaled(RANDOM.instance(seed), 1_000_000);
    };
  }

  private static Instance timeFirst(Random random, GridMap map, int agents) {
    return timeFirst(random, map, agents(random, map.vertexCount(), agents));
  }

  private static Instance timeFirst(Random random, GridMap map, List<Agent> agents) {
    return onGrid(
        map, List.of(Layer.unit(map), layer(random, map, 1, 3), layer(random, map, 1, 5)), agents);
  }

  /** Two agents start on one diagonal, so all their shortest paths meet where they cross. */
  private static Instance crossing(Random random) {
    GridMap map = map("......", "......", "......", "......", "......", "......");
    int offset = 1 + random.nextInt(2);
    return timeFirst(
        random,
        map,
        List.of(
            new Agent(map.vertex(offset, 0), map.vertex(3 + random.nextInt(2), 5)),
            new Agent(map.vertex(0, offset), map.vertex(5, 3 + random.nextInt(2)))));
  }

  private static Instance hazards(Random random, GridMap map, int agents) {
    List<Layer> layers = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      layers.add(
          new Layer(random.longs(map.vertexCount(), -5, 3).map(c -> Math.max(0, c)).toArray(), 0));
    }
    layers.add(Layer.unit(map));
    return onGrid(map, layers, agents(random, map.vertexCount(), agents));
  }

  /** Three to eight sparse layers, which are too many for one word, then time and one more. */
  private static Instance timeLate(Random random, GridMap map, int agents) {
    List<Layer> layers = new ArrayList<>();
    for (int k = random.nextInt(3, 9); k > 0; k--) {
      layers.add(SeededLayer.SPARSE.of(map, random.nextLong()));
    }
    layers.add(Layer.unit(map));
    layers.add(layer(random, map, 0, 3));
    return onGrid(map, layers, agents(random, map.vertexCount(), agents));
  }

  /** Two agents meet head on, and a third may start or park anywhere. */
  private static Instance corridor(Random random, int agents) {
    GridMap map = map("..@@@@..", "........");
    List<Agent> all = new ArrayList<>();
    all.add(new Agent(map.vertex(random.nextInt(2), 0), map.vertex(7, 0)));
    all.add(new Agent(map.vertex(6, random.nextInt(2)), map.vertex(random.nextInt(3), 1)));
    all.add(new Agent(map.vertex(random.nextInt(6), 1), map.vertex(3 + random.nextInt(5), 1)));
    return random.nextBoolean()
        ? timeFirst(random, map, all.subList(0, agents))
        : onGrid(
            map,
            List.of(layer(random, map, 1, 3), layer(random, map, 0, 4)),
            all.subList(0, agents));
  }

  /** Two agents meet head on in the lower row, and stepping aside into the upper one costs. */
  private static Instance aisle(Random random, int agents) {
    GridMap map = map(".......", ".......");
    long[] aside = new long[map.vertexCount()];
    for (int x = 2; x < 6; x++) {
      aside[map.vertex(x, 0)] = random.nextLong(1, 10);
    }
    Layer time = Layer.unit(map);
    long[] both = Arrays.stream(aside).map(cost -> cost + 1).toArray();
    List<Agent> all =
        List.of(
            new Agent(map.vertex(0, random.nextInt(2)), map.vertex(6, 0)),
            new Agent(map.vertex(6, random.nextInt(2)), map.vertex(random.nextInt(2), 0)),
            new Agent(map.vertex(1 + random.nextInt(5), 1), map.vertex(random.nextInt(7), 1)));
    return onGrid(
        map,
        List.of(new Layer(random.nextBoolean() ? aside : both, 0), time, layer(random, map, 1, 3)),
        all.subList(0, agents));
  }

  /** The same instance with its first objective times a factor. */
  public static Instance scaled(Instance instance, long factor) {
    Graph graph =
        instance
            .graph()
            .withCosts(
                instance.objectives().size(),
                row -> {
                  row[0] *= factor;
                  return row;
                });
    return new Instance(instance.places(), graph, instance.objectives(), instance.agents(), null);
  }

  private static Instance passage(Random random) {
    GridMap map = map("..@@..", "......", "@@.@@.");
    Agent through = new Agent(map.vertex(0, random.nextInt(2)), map.vertex(5, random.nextInt(3)));
    Agent parker =
        new Agent(map.vertex(1 + random.nextInt(5), 1), map.vertex(1 + random.nextInt(4), 1));
    Agent back = new Agent(map.vertex(4, 0), map.vertex(random.nextInt(2), 0));
    List<Agent> agents = List.of(through, parker, back).subList(0, 2 + random.nextInt(2));
    return random.nextBoolean()
        ? timeFirst(random, map, agents)
        : onGrid(map, List.of(layer(random, map, 1, 4), layer(random, map, 1, 4)), agents);
  }
}
