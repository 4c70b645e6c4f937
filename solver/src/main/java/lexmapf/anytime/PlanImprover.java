package lexmapf.anytime;

import java.util.List;
import java.util.SplittableRandom;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchContext;

/**
 * Shares the work of improving a plan between the leading objectives and the rest. The longer the
 * leading ones have stood still, the more {@link Refinement} gets.
 */
final class PlanImprover {
  private static final double LEAST_SHARE = 0.08;
  private static final double LARGEST_SHARE = 0.5;

  /** Refinement goes back to the best plan once it is owed this part of all work so far. */
  private static final double OVERDUE = 0.03;

  private final SearchContext context;
  private final Deadline deadline;
  private final WorkingPlan plan;
  private final LargeNeighbourhoodSearch search;
  private final Refinement refinement;
  private long work;
  private long workAtLastGain;
  private double owedToRefinement;
  private boolean refining;

  PlanImprover(
      SearchContext context, List<Path> paths, SafeIntervalSearch quick, SplittableRandom random) {
    this.context = context;
    deadline = context.deadline();
    plan = new WorkingPlan(context, paths);
    Neighbourhoods neighbourhoods = new Neighbourhoods(context, plan, random);
    search = new LargeNeighbourhoodSearch(context, plan, neighbourhoods, quick, random);
    refinement = new Refinement(context, plan, neighbourhoods, quick, random);
  }

  void step() {
    Plan known = context.findings().best();
    if (known != null && known.cost().compareTo(plan.best().cost()) < 0) {
      plan.become(known.paths());
    }
    long start = deadline.work();
    Cost before = plan.best().cost();
    boolean refined = refine();
    if (!refined) {
      search.step();
    }
    long spent = deadline.work() - start;
    work += spent;
    for (int k = 0; k < context.leading().count(); k++) {
      workAtLastGain = plan.best().cost().get(k) == before.get(k) ? workAtLastGain : work;
    }
    double stalled = (double) (work - workAtLastGain) / (work + 1);
    double share = LEAST_SHARE + (LARGEST_SHARE - LEAST_SHARE) * stalled * stalled;
    owedToRefinement += (share - (refined ? 1 : 0)) * spent;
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
