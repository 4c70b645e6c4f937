package lexmapf.anytime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan and improves it, a short step at a time, and hands each to the findings. First LaCAM
 * searches, joined by prioritised planning if it is slow. With a plan in hand, prioritised planning
 * gets one try at a better start, and if it finds no room, guided restarts of LaCAM. Local search
 * takes over from there.
 */
public final class AnytimeSearch {
  public static final long DEFAULT_SEED = 1;

  /** LaCAM runs alone for this much work per agent, and then has three quarters of it. */
  private static final long HEAD_START = 20_000;

  private static final int LACAM_TURNS = 3;

  /** With a plan in hand, prioritised planning may fail once for every so many agents. */
  private static final int AGENTS_PER_FAILURE = 8;

  /**
   * A first cost of more than so many times its bound shows that prioritised planning had no room.
   */
  private static final double FAR = 1.4;

  /** Before local search, no further guided run starts after this much work on them. */
  private static final long GUIDED_WORK = 8_000_000;

  /** While local search is stuck, the joint search gets this many times its work. */
  private static final int JOINT_TURNS = 8;

  /** And failing that, guided restarts get one part in so many. */
  private static final int WORK_PER_RESTART_WORK = 4;

  private final SearchContext context;
  private final Deadline deadline;
  private final Findings findings;
  private final SplittableRandom random;
  private final SurrogateCosts costs;
  private final SafeIntervalSearch quick;
  private final Bounds bounds;
  private final boolean jointly;
  private Stage stage = Stage.FIRST_PLAN;
  private @Nullable Lacam lacam;
  private @Nullable PrioritizedPlanner prioritized;
  private @Nullable GuidedRestarts restarts;
  private @Nullable PlanImprover improver;
  private @Nullable TightSearch tight;
  private long lacamWork;
  private long prioritizedWork;
  private long guidedWork;
  private long stuckWork;
  private long escapeWork;

  private enum Stage {
    FIRST_PLAN,
    PRIORITIZED,
    GUIDED,
    LOCAL_SEARCH
  }

  /**
   * Ends the search as unsolvable if an agent has no path at all.
   *
   * @param jointly whether it may solve a tiny instance by joint search
   */
  public AnytimeSearch(SearchContext context, long seed, boolean jointly) {
    this.jointly = jointly && TightSearch.suits(context);
    this.context = context;
    deadline = context.deadline();
    findings = context.findings();
    random = new SplittableRandom(seed);
    costs = SurrogateCosts.of(context);
    quick = new SafeIntervalSearch(context, costs, random);
    context.requireReachableGoals();
    bounds = new Bounds(context);
  }

  /** Whether it has got as far as local search. */
  public boolean isImproving() {
    return improver != null;
  }

  /** Whether some path of the best plan has yet to be planned for all objectives. */
  public boolean hasUnrefinedPaths() {
    return improver == null || improver.hasUnrefinedPaths();
  }

  /** Whether its joint search is under way. */
  public boolean isSolvingPuzzle() {
    return tight != null && !tight.hasEnded();
  }

  /** How many objectives local search weighs, beyond which it only refines. */
  public int weighedObjectives() {
    return Math.min(costs.levels(), context.objectives());
  }

  /** Does a little work. Ends the search as unsolvable if LaCAM proves it so. */
  public void step() {
    Plan best = findings.best();
    if (best == null) {
      searchForFirstPlan();
    } else if (stage == Stage.FIRST_PLAN) {
      lacam = null;
      stage = Stage.PRIORITIZED;
      bounds.reportLeading();
    } else if (!bounds.step(best)) {
      switch (stage) {
        case PRIORITIZED -> startByPriority();
        case GUIDED -> startByGuidance(best);
        default -> improve(best);
      }
    }
  }

  private void searchForFirstPlan() {
    long start = deadline.work();
    if (lacamWork > HEAD_START * context.agents().size() + LACAM_TURNS * prioritizedWork) {
      report(prioritized().step());
      prioritizedWork += deadline.work() - start + 1;
      return;
    }
    Lacam search = lacam == null ? new Lacam(context, random) : lacam;
    lacam = search;
    if (!search.isDone()) {
      search.step();
      lacamWork += deadline.work() - start;
    } else if (!report(search.paths())) {
      throw findings.unsolvable(List.of());
    }
  }

  private PrioritizedPlanner prioritized() {
    if (prioritized == null) {
      prioritized = new PrioritizedPlanner(context, quick);
    }
    return prioritized;
  }

  private void startByPriority() {
    if (report(prioritized().step())) {
      prioritized = null;
      stage = isFarFromBound() ? Stage.GUIDED : Stage.LOCAL_SEARCH;
    } else if (prioritized().failures() > context.agents().size() / AGENTS_PER_FAILURE) {
      prioritized = null;
      stage = Stage.GUIDED;
    }
  }

  private boolean isFarFromBound() {
    long cost = Objects.requireNonNull(findings.best()).cost().get(0);
    return cost > FAR * Objects.requireNonNull(findings.lowerBound()).get(0);
  }

  private void startByGuidance(Plan best) {
    long start = deadline.work();
    int runs = restarts().runs();
    report(restarts().step(best));
    guidedWork += deadline.work() - start;
    if (restarts().runs() > runs && (restarts().hasEndedRound() || guidedWork > GUIDED_WORK)) {
      stage = Stage.LOCAL_SEARCH;
    }
  }

  private GuidedRestarts restarts() {
    if (restarts == null) {
      restarts = new GuidedRestarts(context, costs, random);
    }
    return restarts;
  }

  private void improve(Plan best) {
    if (improver == null) {
      improver = new PlanImprover(context, costs, best.paths(), quick, random);
    }
    long start = deadline.work();
    if (!improver.isStuck()) {
      improver.step();
    } else if (escape(best)) {
      escapeWork += deadline.work() - start + 1;
    } else {
      improver.step();
      stuckWork += deadline.work() - start + 1;
    }
  }

  /** Tries what local search cannot do, if that is due, and says whether it was. */
  private boolean escape(Plan best) {
    if (tight == null && jointly) {
      tight = new TightSearch(context);
    }
    if (tight != null && !tight.hasEnded() && escapeWork < JOINT_TURNS * stuckWork) {
      tight.step();
      return true;
    } else if (restarts != null && WORK_PER_RESTART_WORK * escapeWork < stuckWork) {
      report(restarts.step(best));
      return true;
    }
    return false;
  }

  /** Hands on the paths, if there are any. */
  private boolean report(@Nullable List<Path> paths) {
    if (paths == null) {
      return false;
    }
    List<Route> routes = new ArrayList<>();
    for (Path path : paths) {
      routes.add(context.route(path));
    }
    findings.improve(Route.plan(routes, context.objectives()));
    return true;
  }
}
