package lexmapf.exact.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.exact.joint.JointSearch;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Plan;
import lexmapf.search.Route;
import lexmapf.singleagent.LeadingCosts;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * If two agents by themselves must pay c in the free objectives, then one paying at most x and the
 * other less than c - x cannot both happen. A joint search proves c. It knows no time, so these
 * cuts end the plateaus on which free waiting lets a mix dodge every other cut by being later.
 */
public final class LevelCuts implements Separator {
  /** A pair is searched after it has been in doubt for so many rounds, and again as often. */
  private static final int ROUNDS = 3;

  /** Few pairs are forced to pay, so their searches get only a part of all the work. */
  private static final int WORK_PER_SEARCHED = 16;

  private static final long FIRST_BUDGET = 20_000;

  /** What is known of the least that two agents pay together. */
  private static final class Pair {
    long atLeast;
    long atMost = Long.MAX_VALUE;
    @Nullable Plan checkedAgainst;
    int doubtfulRounds;
    long budget = FIRST_BUDGET;
  }

  private final SearchContext context;
  private final LeadingCosts leading;
  private final Map<Long, Pair> pairs = new HashMap<>();
  private final WorkShare share;

  public LevelCuts(SearchContext context) {
    this.context = context;
    leading = context.leading();
    share = new WorkShare(context.deadline(), WORK_PER_SEARCHED);
  }

  @Override
  public void separate(FractionalPlan plan, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : plan.encounters()) {
      SearchAgent first = encounter.first();
      SearchAgent second = encounter.second();
      Pair pair = pairs.get(encounter.key());
      if (pair == null) {
        pair = new Pair();
        pair.atLeast = leading.free(first.loneLeadingCost() + second.loneLeadingCost());
        pairs.put(encounter.key(), pair);
      }
      if (pair.atLeast < pair.atMost) {
        learn(pair, plan, encounter);
      }
      for (WeightedPath path : plan.of(first)) {
        long level = level(leading, path.route());
        long otherLevel = pair.atLeast - 1 - level;
        if (otherLevel >= leading.free(second.loneLeadingCost())) {
          Cut cut = new EitherCheap(leading, first, level, second, otherLevel);
          if (plan.load(cut) > 1 + Tolerances.VIOLATION) {
            found.add(cut);
            break;
          }
        }
      }
    }
  }

  private void learn(Pair pair, FractionalPlan plan, FractionalPlan.Encounter encounter) {
    long cheapest = Long.MAX_VALUE;
    for (WeightedPath one : plan.of(encounter.first())) {
      for (WeightedPath other : plan.of(encounter.second())) {
        long sum = level(leading, one.route()) + level(leading, other.route());
        cheapest = Math.min(cheapest, sum);
        if (sum < pair.atMost && !encounter.isBetween(one, other)) {
          pair.atMost = sum;
        }
      }
    }
    Plan best = context.findings().best();
    if (best != null && !best.equals(pair.checkedAgainst)) {
      pair.checkedAgainst = best;
      pair.atMost =
          Math.min(
              pair.atMost, levelIn(best, encounter.first()) + levelIn(best, encounter.second()));
    }
    boolean doubtful = pair.atLeast < pair.atMost && cheapest < pair.atMost;
    if (doubtful && ++pair.doubtfulRounds >= ROUNDS && !share.isUsedUp()) {
      long start = context.deadline().work();
      pair.doubtfulRounds = 0;
      JointSearch search = new JointSearch(context, List.of(encounter.first(), encounter.second()));
      search.advanceTo(pair.budget);
      share.chargeSince(start);
      pair.budget *= 4;
      pair.atLeast = Math.max(pair.atLeast, search.leastFreeCost());
      if (search.isDone() || search.isAbandoned()) {
        pair.atMost = pair.atLeast;
      }
    }
  }

  private long levelIn(Plan plan, SearchAgent agent) {
    return level(leading, context.route(plan.paths().get(agent.index())));
  }

  private static long level(LeadingCosts leading, Route route) {
    return leading.free(leading.of(route.cost()));
  }

  private record EitherCheap(
      LeadingCosts leading,
      SearchAgent first,
      long firstLevel,
      SearchAgent second,
      long secondLevel)
      implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of(first, second);
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return level(leading, route) <= (agent == first ? firstLevel : secondLevel);
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onFreeCostUpTo(agent == first ? firstLevel : secondLevel, penalty);
    }

    @Override
    public boolean isEvent() {
      return false;
    }
  }
}
