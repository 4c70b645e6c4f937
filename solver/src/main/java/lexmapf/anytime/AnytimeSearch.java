package lexmapf.anytime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan and improves it, a short step at a time, and hands each to the findings. First LaCAM
 * searches, joined by prioritised planning if it is slow. With a plan in hand, prioritised planning
 * gets one try at a better start. Local search takes over from there.
 */
public final class AnytimeSearch {
  public static final long DEFAULT_SEED = 1;

  /** LaCAM runs alone for this much work per agent, and then has three quarters of it. */
  private static final long HEAD_START = 20_000;

  private static final int LACAM_TURNS = 3;

  /** With a plan in hand, prioritised planning may fail once for every so many agents. */
  private static final int AGENTS_PER_FAILURE = 8;

  private final SearchContext context;
  private final Findings findings;
  private final SplittableRandom random;
  private final SafeIntervalSearch quick;
  private @Nullable Lacam lacam;
  private @Nullable PrioritizedPlanner prioritized;
  private @Nullable PlanImprover improver;
  private long lacamWork;
  private long prioritizedWork;
  private boolean bounded;

  /** Ends the search as unsolvable if an agent has no path at all. */
  public AnytimeSearch(SearchContext context, long seed) {
    random = new SplittableRandom(seed);
    this.context = context;
    findings = context.findings();
    quick = new SafeIntervalSearch(context, random);
    context.requireReachableGoals();
    long steps = 0;
    for (SearchAgent agent : context.agents()) {
      steps += agent.stepsToGoal(agent.start());
    }
    long[] bound = context.leading().toCost(context.leading().least()).toArray();
    bound[0] = Math.multiplyExact(bound[0], steps);
    Arrays.fill(bound, 1, bound.length, 0);
    findings.lowerBound(Cost.of(bound));
  }

  /** Whether it has got as far as local search. */
  public boolean isImproving() {
    return improver != null;
  }

  /** Does a little work. Ends the search as unsolvable if LaCAM proves it so. */
  public void step() {
    Plan best = findings.best();
    if (improver != null) {
      improver.step();
    } else if (best == null) {
      searchForFirstPlan();
    } else if (!bounded) {
      lacam = null;
      bounded = true;
      reportBound();
    } else if (prioritize()
        || prioritized().failures() > context.agents().size() / AGENTS_PER_FAILURE) {
      prioritized = null;
      improver = new PlanImprover(context, best.paths(), quick, random);
    }
  }

  private void searchForFirstPlan() {
    Deadline deadline = context.deadline();
    long start = deadline.work();
    if (lacamWork > HEAD_START * context.agents().size() + LACAM_TURNS * prioritizedWork) {
      prioritize();
      prioritizedWork += deadline.work() - start + 1;
      return;
    }
    Lacam search = lacam == null ? new Lacam(context, random) : lacam;
    lacam = search;
    if (!search.isDone()) {
      search.step();
      lacamWork += deadline.work() - start;
      return;
    }
    List<Path> paths = search.paths();
    if (paths == null) {
      throw findings.unsolvable(List.of());
    }
    report(paths);
  }

  private PrioritizedPlanner prioritized() {
    if (prioritized == null) {
      prioritized = new PrioritizedPlanner(context, quick);
    }
    return prioritized;
  }

  /** Plans one more agent, and says whether that was the last. */
  private boolean prioritize() {
    List<Path> paths = prioritized().step();
    if (paths != null) {
      report(paths);
    }
    return paths != null;
  }

  private void report(List<Path> paths) {
    List<Route> routes = new ArrayList<>();
    for (Path path : paths) {
      routes.add(context.route(path));
    }
    findings.improve(Route.plan(routes, context.objectives()));
  }

  /** The sum of the agents' least leading costs. */
  private void reportBound() {
    Cost bound = Cost.zero(context.objectives());
    for (SearchAgent agent : context.agents()) {
      bound = bound.plus(context.leading().toCost(agent.loneLeadingCost()));
    }
    findings.lowerBound(bound);
  }
}
