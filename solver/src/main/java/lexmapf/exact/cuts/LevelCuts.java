package lexmapf.exact.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.exact.joint.JointSearch;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * If two agents by themselves must pay c in the first objective, then one paying at most x and the
 * other less than c - x cannot both happen. A joint search proves c. It knows no time, so these
 * cuts end the plateaus on which free waiting lets a fractional dodge every other cut by being
 * later.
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

  private final SearchContext context;
  private final Map<Long, Pair> pairs = new HashMap<>();

  public LevelCuts(SearchContext context) {
    this.context = context;
  }

  /**
   * Whether some step is free in the first objective. If none is, they cost more than they save.
   */
  public static boolean suit(SearchContext context) {
    Graph arcs = context.states().arcs();
    int arc = 0;
    while (arc < arcs.edgeCount() && arcs.cost(arc, 0) > 0) {
      arc++;
    }
    return arc < arcs.edgeCount();
  }

  @Override
  public void separate(FractionalPlan fractional, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : fractional.encounters()) {
      SearchAgent first = encounter.first();
      SearchAgent second = encounter.second();
      long key = ((long) first.index() << 32) | second.index();
      Pair pair = pairs.get(key);
      if (pair == null) {
        pair = new Pair();
        pair.atLeast = first.loneCost().get(0) + second.loneCost().get(0);
        pairs.put(key, pair);
      }
      if (pair.atLeast < pair.atMost) {
        learn(pair, fractional, encounter);
      }
      for (WeightedPath column : fractional.of(first)) {
        long level = column.route().cost().get(0);
        long otherLevel = pair.atLeast - 1 - level;
        if (weightUpTo(fractional.of(first), level) + weightUpTo(fractional.of(second), otherLevel)
            > 1 + MARGIN) {
          found.add(new EitherCheap(context, first, level, second, otherLevel));
          break;
        }
      }
    }
  }

  private void learn(Pair pair, FractionalPlan fractional, FractionalPlan.Encounter encounter) {
    double paid = 0;
    for (WeightedPath one : fractional.of(encounter.first())) {
      for (WeightedPath other : fractional.of(encounter.second())) {
        long sum = one.route().cost().get(0) + other.route().cost().get(0);
        paid += one.weight() * other.weight() * sum;
        if (sum < pair.atMost && !encounter.isBetween(one, other)) {
          pair.atMost = sum;
        }
      }
    }
    boolean doubtful = pair.atLeast < pair.atMost && paid < pair.atMost - 0.5;
    if (doubtful && ++pair.doubtfulRounds % ROUNDS == 0) {
      JointSearch search = new JointSearch(context, List.of(encounter.first(), encounter.second()));
      search.advanceTo(pair.budget);
      pair.budget *= 4;
      pair.atLeast = Math.max(pair.atLeast, search.leastFirstCost());
      if (search.isDone() || search.isAbandoned()) {
        pair.atMost = pair.atLeast;
      }
    }
  }

  private static double weightUpTo(List<WeightedPath> columns, long level) {
    double sum = 0;
    for (WeightedPath column : columns) {
      sum += column.route().cost().get(0) <= level ? column.weight() : 0;
    }
    return sum;
  }

  private record EitherCheap(
      SearchContext context,
      SearchAgent first,
      long firstLevel,
      SearchAgent second,
      long secondLevel)
      implements Cut {
    @Override
    public boolean covers(SearchAgent agent, Path path) {
      return (agent == first || agent == second)
          && context.route(path).cost().get(0) <= (agent == first ? firstLevel : secondLevel);
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      if (agent == first || agent == second) {
        penalties.onFirstCostUpTo(agent == first ? firstLevel : secondLevel, penalty);
      }
    }
  }
}
