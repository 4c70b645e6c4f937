package lexmapf.anytime;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Gap;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;

/**
 * Shares the work of improving a plan between the objectives that the surrogate weighs and the
 * rest. The longer the former have stood still, the more {@link Refinement} gets, and once they are
 * proven optimal it gets all.
 */
final class PlanImprover {
  private static final double LEAST_SHARE = 0.08;
  private static final double LARGEST_SHARE = 0.5;

  /** Refinement goes back to the best plan once it is owed this part of all work so far. */
  private static final double OVERDUE = 0.03;

  /** The search is stuck when the best plan has stood for this part of all work so far. */
  private static final double STUCK = 0.5;

  /** Annealing stays with one objective for this part of all work so far, and a little more. */
  private static final double EPOCH = 0.1;

  private static final long SHORTEST_EPOCH = 20_000;

  private final SearchContext context;
  private final Deadline deadline;
  private final SplittableRandom random;
  private final WorkingPlan plan;
  private final LargeNeighbourhoodSearch search;
  private final Refinement refinement;
  private final int last;
  private final long[] workAtLastGain;
  private long work;
  private long epochEnds;
  private int annealed;
  private double owedToRefinement;
  private boolean refining;

  PlanImprover(
      SearchContext context,
      SurrogateCosts costs,
      List<Path> paths,
      SafeIntervalSearch quick,
      SplittableRandom random) {
    this.context = context;
    this.random = random;
    deadline = context.deadline();
    plan = new WorkingPlan(context, costs, paths);
    Neighbourhoods neighbourhoods = new Neighbourhoods(context, costs, plan, random);
    search = new LargeNeighbourhoodSearch(context, costs, plan, neighbourhoods, quick, random);
    refinement = new Refinement(context, costs, plan, neighbourhoods, quick, random);
    last = costs.levels() - 1;
    workAtLastGain = new long[costs.levels()];
    annealed = last;
  }

  boolean isStuck() {
    return stalled(last) > STUCK;
  }

  /**
   * The part of all work for which the best plan has stood still, up to a level of the surrogate.
   */
  private double stalled(int level) {
    return (double) (work - workAtLastGain[level]) / (work + 1);
  }

  boolean hasUnrefinedPaths() {
    return isOutdone() || !plan.isAtBest() || refinement.hasNewPaths();
  }

  /** Whether another search has found a better plan. */
  private boolean isOutdone() {
    return known().cost().compareTo(plan.best().cost()) < 0;
  }

  private Plan known() {
    return Objects.requireNonNull(context.findings().best());
  }

  void step() {
    if (isOutdone()) {
      plan.become(known().paths());
    }
    long start = deadline.work();
    Cost before = plan.best().cost();
    int open =
        Gap.sharedObjectives(Objects.requireNonNull(context.findings().lowerBound()), before);
    boolean proven = open > last;
    if (work >= epochEnds && last > 0 && !proven) {
      beginEpoch(open);
    }
    boolean refined = proven || refine();
    if (proven) {
      refineProven();
    } else if (!refined) {
      search.step(annealed);
    }
    long spent = deadline.work() - start;
    work += spent;
    int gained = Gap.sharedObjectives(before, plan.best().cost());
    for (int level = gained; gained < before.size() && level <= last; level++) {
      workAtLastGain[level] = work;
    }
    double stalled = stalled(last);
    double share = proven ? 1 : LEAST_SHARE + (LARGEST_SHARE - LEAST_SHARE) * stalled * stalled;
    owedToRefinement += (share - (refined ? 1 : 0)) * spent;
  }

  /**
   * Annealing in one objective spoils the later ones, so epochs of it alternate with plain descent,
   * and only once that is stuck. The earlier an unproven objective, the more often it is annealed.
   */
  private void beginEpoch(int open) {
    epochEnds = work + SHORTEST_EPOCH + (long) (EPOCH * work);
    if (annealed == last) {
      annealed = Math.min(open, last);
      while (annealed < last && random.nextBoolean()) {
        annealed++;
      }
      annealed = stalled(annealed) > STUCK ? annealed : last;
    } else if (annealed < last) {
      if (Gap.sharedObjectives(plan.cost(), plan.best().cost()) <= annealed) {
        plan.become(plan.best().paths());
      }
      annealed = last;
    }
  }

  private void refineProven() {
    if (!plan.isAtBest()) {
      plan.become(plan.best().paths());
    }
    if (!refinement.respond()) {
      refinement.replanSeveral();
    }
  }

  private boolean refine() {
    if (owedToRefinement <= 0) {
      refining = false;
      return false;
    }
    if (!refining && owedToRefinement > OVERDUE * work) {
      refining = true;
      plan.become(plan.best().paths());
    }
    if (plan.isAtBest() && refinement.respond()) {
      return true;
    }
    if (refining) {
      refinement.replanSeveral();
    }
    return refining;
  }
}
