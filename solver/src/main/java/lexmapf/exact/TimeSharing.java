package lexmapf.exact;

import lexmapf.anytime.AnytimeSearch;
import lexmapf.problem.Cost;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import lexmapf.search.Gap;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Gives the anytime search its turns while the exact one runs. Each gets work in proportion to the
 * rate at which it has lately narrowed the gap: one by lowering the cost, the other by raising the
 * bound. While neither does, the exact search gets nearly all, since only it can end the run.
 */
final class TimeSharing implements Runnable {
  private static final double LEAST_SHARE = 0.03;
  private static final double LARGEST_SHARE = 0.97;

  /** While the best plan has paths that were planned for the proven objectives only. */
  private static final double SHARE_TO_REFINE = 0.5;

  private static final double SHARE_IN_PUZZLE = 0.9;
  private static final double SHARE_WITHOUT_PLAN = 0.75;

  /** What the search for a first plan may spend per agent before the exact search starts. */
  private static final long HEAD_START = 100_000;

  /** Turns are no shorter, so that easy instances end before one, and caches stay warm. */
  private static final long SHORTEST_TURN = 20_000;

  /** The share is set anew whenever the work has grown by this factor. */
  private static final double PERIOD = 1.25;

  /** How much of the earlier periods' gains and work still counts. */
  private static final double MEMORY = 0.5;

  /** The part of the gap that the exact search is taken to close, though its bound stands still. */
  private static final double CREDIT = 0.005;

  /**
   * With a gap of so many steps the anytime search gets at most half, and less if it is smaller.
   */
  private static final int NEAR = 150;

  /** The same as a part of the cost, for an objective that few steps pay. */
  private static final double NEAR_PART = 0.15;

  /** Gains may be rare, so it keeps this share while the gap is above so much of the cost. */
  private static final double SHARE_UNTIL_CLOSE = 0.1;

  private static final double CLOSE = 0.009;

  /** Beyond a gap of so many steps no proof is in sight, and a rise in the bound counts little. */
  private static final int HOPELESS = 300;

  private final SearchContext context;
  private final Deadline deadline;
  private final Findings findings;
  private final AnytimeSearch anytime;
  private final Findings.Counter anytimeWork;
  private final Side improving = new Side();
  private final Side proving = new Side();
  private double share = 0.5;
  private boolean unrefined;
  private double owed;
  private long turnEnded;
  private long periodEnds;
  private @Nullable Cost cost;
  private @Nullable Cost bound;

  private static final class Side {
    double gain;
    double work = 1;

    void fade() {
      gain *= MEMORY;
      work *= MEMORY;
    }
  }

  /** {@code jointly} allows joint search on a puzzle, where agents fill most of the vertices. */
  TimeSharing(SearchContext context, long seed, boolean jointly) {
    this.context = context;
    deadline = context.deadline();
    findings = context.findings();
    boolean puzzle = 2 * context.agents().size() > context.vertexCount();
    anytime = new AnytimeSearch(context, seed, jointly && puzzle);
    anytimeWork = findings.counter("anytime_work");
  }

  /** Searches for a first plan, for a bounded effort. */
  void findFirstPlan() {
    long end = deadline.work() + HEAD_START * context.agents().size();
    while (findings.best() == null && deadline.work() < end) {
      anytime.step();
    }
    turnEnded = deadline.work();
  }

  @Override
  public void run() {
    long start = deadline.work();
    proving.work += (double) (start - turnEnded);
    double now = findings.best() == null ? SHARE_WITHOUT_PLAN : unrefined ? SHARE_TO_REFINE : share;
    owed += (start - turnEnded) * now / (1 - now);
    turnEnded = start;
    if (owed >= SHORTEST_TURN) {
      while (deadline.work() < start + owed) {
        anytime.step();
      }
      turnEnded = deadline.work();
      owed -= (double) (turnEnded - start);
      improving.work += (double) (turnEnded - start);
      anytimeWork.add(turnEnded - start);
      if (turnEnded > periodEnds) {
        periodEnds = (long) (PERIOD * turnEnded);
        adapt();
      }
      unrefined =
          findings.best() != null && isProvenAsFarAsWeighed() && anytime.hasUnrefinedPaths();
    }
  }

  private boolean isProvenAsFarAsWeighed() {
    Plan best = findings.best();
    Cost least = findings.lowerBound();
    return best != null
        && least != null
        && Gap.sharedObjectives(least, best.cost()) >= anytime.weighedObjectives();
  }

  private void adapt() {
    Plan best = findings.best();
    Cost newBound = findings.lowerBound();
    if (best == null || newBound == null) {
      return;
    }
    int open = Gap.sharedObjectives(newBound, best.cost());
    if (anytime.isSolvingPuzzle() || isProvenAsFarAsWeighed()) {
      share = anytime.isSolvingPuzzle() ? SHARE_IN_PUZZLE : LEAST_SHARE;
      return;
    }
    double gap = (double) (best.cost().get(open) - newBound.get(open));
    double near =
        Math.min((double) NEAR * context.usualStep(open), NEAR_PART * best.cost().get(open));
    share = gap / (gap + near);
    double least =
        Math.max(
            share * share, gap > CLOSE * best.cost().get(open) ? SHARE_UNTIL_CLOSE : LEAST_SHARE);
    if (cost != null && bound != null && anytime.isImproving()) {
      improving.gain += (double) Math.max(0, cost.get(open) - best.cost().get(open));
      proving.gain += (double) Math.max(0, newBound.get(open) - bound.get(open));
      double fall = improving.gain / improving.work;
      double hope = 1 / (1 + Math.pow(gap / ((double) HOPELESS * context.usualStep(open)), 2));
      double rise = hope * (proving.gain + CREDIT * gap) / proving.work;
      share = Math.min(share, fall / (fall + rise));
    }
    share = Math.min(LARGEST_SHARE, Math.max(least, share));
    cost = best.cost();
    bound = newBound;
    improving.fade();
    proving.fade();
  }
}
