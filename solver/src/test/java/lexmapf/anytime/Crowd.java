package lexmapf.anytime;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchContext;
import lexmapf.testing.SmallInstances;
import org.jspecify.annotations.Nullable;

/** Kinds of seeded instance with more agents than exhaustive search can take. */
enum Crowd {
  TIME,
  WEIGHTED,
  SAFETY,
  FREE,
  TURNS,
  ROADMAP,
  TIME_LAST;

  Instance instance(int seed) {
    Random random = new Random(seed);
    if (this == ROADMAP) {
      return SmallInstances.roadmap(random, 80, 6, 3, 1, 4);
    }
    GridMap map =
        SmallInstances.map(
            "........", ".@...@..", "....@...", "..@.....", "......@.", ".@..@...", "........");
    if (this == TIME_LAST) {
      return timeLast(random, map, 14);
    }
    Layer first =
        switch (this) {
          case WEIGHTED -> SmallInstances.layer(random, map, 1, 5);
          case SAFETY, FREE -> SmallInstances.layer(random, map, 0, 1);
          default -> Layer.unit(map);
        };
    long least = this == FREE ? 0 : 1;
    List<Layer> layers =
        List.of(
            first,
            SmallInstances.layer(random, map, least, 2),
            SmallInstances.layer(random, map, least, 2),
            SmallInstances.layer(random, map, least, 5));
    Instance instance =
        SmallInstances.onGrid(map, layers, SmallInstances.agents(random, map.vertexCount(), 14));
    return this == TURNS ? SmallInstances.withTurnCost(instance, 1, 2) : instance;
  }

  /** Nine layers that cost 1 on a tenth of the vertices, and then time. */
  static Instance timeLast(Random random, GridMap map, int agents) {
    List<Layer> layers = new ArrayList<>();
    for (int k = 0; k < 9; k++) {
      layers.add(new Layer(random.longs(map.vertexCount(), 0, 10).map(c -> c / 9).toArray(), 0));
    }
    layers.add(Layer.unit(map));
    return SmallInstances.onGrid(
        map, layers, SmallInstances.agents(random, map.vertexCount(), agents));
  }

  static SearchContext context(Instance instance) {
    Deadline deadline = Deadline.never();
    return new SearchContext(instance, deadline, new Findings(deadline));
  }

  static Plan plan(SearchContext context, List<Path> paths) {
    return Route.plan(paths.stream().map(context::route).toList(), context.objectives());
  }

  /** The plan of unguided LaCAM, if there is one. */
  static @Nullable Plan firstPlan(SearchContext context) {
    if (!context.agents().stream().allMatch(agent -> agent.reachesGoal())) {
      return null;
    }
    Lacam lacam = new Lacam(context, new SplittableRandom(1));
    while (!lacam.isDone()) {
      lacam.step();
    }
    List<Path> paths = lacam.paths();
    return paths == null ? null : plan(context, paths);
  }
}
