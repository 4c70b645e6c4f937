package lexmapf.lexicographic.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.lexicographic.joint.JointSearch;
import lexmapf.lexicographic.pricing.Terrain;
import lexmapf.lexicographic.pricing.Toll;
import lexmapf.lexicographic.pricing.Tolls;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;

/**
 * If two agents by themselves must pay c in the first objective, then one paying at most x and the
 * other less than c - x cannot both happen. A joint search proves c. It knows no time, so these
 * cuts end the plateaus on which free waiting lets a flow dodge every other cut by being later.
 */
public final class LevelCuts implements Separator {
  /** A pair is searched after it has been in doubt for so many rounds, and again as often. */
  private static final int ROUNDS = 3;

  private static final long FIRST_BUDGET = 20_000;

  /** What is known of the least that two agents pay together in the first objective. */
  private static final class Pair {
    long atLeast;
    long atMost = Long.MAX_VALUE;
    int doubtfulRounds;
    long budget = FIRST_BUDGET;
  }

  private final Terrain terrain;
  private final Map<Long, Pair> pairs = new HashMap<>();

  public LevelCuts(Terrain terrain) {
    this.terrain = terrain;
  }

  /**
   * Whether some step is free in the first objective. If none is, they cost more than they save.
   */
  public static boolean suit(Terrain terrain) {
    Graph arcs = terrain.states().arcs();
    int arc = 0;
    while (arc < arcs.edgeCount() && arcs.cost(arc, 0) > 0) {
      arc++;
    }
    return arc < arcs.edgeCount();
  }

  @Override
  public void separate(Flow flow, List<Cut> found) {
    for (Flow.Encounter encounter : flow.encounters()) {
      Traveller first = encounter.first();
      Traveller second = encounter.second();
      long key = ((long) first.index() << 32) | second.index();
      Pair pair = pairs.get(key);
      if (pair == null) {
        pair = new Pair();
        pair.atLeast = first.loneCost().get(0) + second.loneCost().get(0);
        pairs.put(key, pair);
      }
      if (pair.atLeast < pair.atMost) {
        learn(pair, flow, encounter);
      }
      for (Share share : flow.of(first)) {
        long level = share.route().cost().get(0);
        long otherLevel = pair.atLeast - 1 - level;
        if (weightUpTo(flow.of(first), level) + weightUpTo(flow.of(second), otherLevel)
            > 1 + MARGIN) {
          found.add(new EitherCheap(terrain, first, level, second, otherLevel));
          break;
        }
      }
    }
  }

  private void learn(Pair pair, Flow flow, Flow.Encounter encounter) {
    double paid = 0;
    for (Share one : flow.of(encounter.first())) {
      for (Share other : flow.of(encounter.second())) {
        long sum = one.route().cost().get(0) + other.route().cost().get(0);
        paid += one.weight() * other.weight() * sum;
        if (sum < pair.atMost && !encounter.isBetween(one, other)) {
          pair.atMost = sum;
        }
      }
    }
    boolean doubtful = pair.atLeast < pair.atMost && paid < pair.atMost - 0.5;
    if (doubtful && ++pair.doubtfulRounds % ROUNDS == 0) {
      JointSearch search = new JointSearch(terrain, List.of(encounter.first(), encounter.second()));
      search.advanceTo(pair.budget);
      pair.budget *= 4;
      pair.atLeast = Math.max(pair.atLeast, search.leastFirstCost());
      if (search.isDone() || search.isAbandoned()) {
        pair.atMost = pair.atLeast;
      }
    }
  }

  private static double weightUpTo(List<Share> shares, long level) {
    double sum = 0;
    for (Share share : shares) {
      sum += share.route().cost().get(0) <= level ? share.weight() : 0;
    }
    return sum;
  }

  private record EitherCheap(
      Terrain terrain, Traveller first, long firstLevel, Traveller second, long secondLevel)
      implements Cut {
    @Override
    public boolean covers(Traveller traveller, Path path) {
      return (traveller == first || traveller == second)
          && terrain.route(path).cost().get(0) <= (traveller == first ? firstLevel : secondLevel);
    }

    @Override
    public void charge(Traveller traveller, Tolls tolls, Toll toll) {
      if (traveller == first || traveller == second) {
        tolls.onFirstCostUpTo(traveller == first ? firstLevel : secondLevel, toll);
      }
    }
  }
}
