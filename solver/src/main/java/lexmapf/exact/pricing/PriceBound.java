package lexmapf.exact.pricing;

import lexmapf.problem.Graph;
import lexmapf.search.PackedCosts;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.LazyCostToGo;
import lexmapf.singleagent.LeadingCosts;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a partial path can still end below a ceiling. Penalties are positive, so the agent's
 * cost-to-go when alone is a bound. Where arrivals are penalised, the path either arrives as early
 * as it can and pays for that, or arrives later and pays for each further step. Objectives are
 * compared one by one, so the lazy heuristic is asked only on a tie in the leading ones.
 */
final class PriceBound {
  /** From so many steps of penalised delay on, a second heuristic is worth its Dijkstra search. */
  private static final int LONG_DELAY = 6;

  private final SearchContext context;
  private final LeadingCosts leading;
  private final PackedCosts costs;
  private final Graph arcs;
  private final int firstShift;
  final ArrivalPenalties arrivals;
  private final Distances steps;
  private final LazyCostToGo costToGo;
  private final @Nullable Distances surcharges;
  final long scale;
  private final int depth;
  private final int latestArrival;
  final long[] ceiling;
  private final @Nullable TightArcs tightArcs;

  /**
   * In so many objectives the ceiling leaves no slack. All that it admits meets it exactly in
   * those, so they need not be compared again.
   */
  final int settled;

  /** Whether a price equal to the ceiling will do, as it will once a path has set the ceiling. */
  boolean inclusive;

  PriceBound(
      SearchContext context,
      SearchAgent agent,
      ArrivalPenalties arrivals,
      @Nullable TightArcs tightArcs,
      int latestArrival,
      long scale,
      long[] ceiling) {
    this.context = context;
    this.arrivals = arrivals;
    this.latestArrival = latestArrival;
    this.scale = scale;
    this.ceiling = ceiling;
    leading = context.leading();
    costs = context.costs();
    arcs = context.states().arcs();
    firstShift = leading.firstShift();
    steps = agent.stepsToGoal();
    costToGo = agent.costToGo();
    depth = ceiling.length;
    this.tightArcs = tightArcs;
    int k = 0;
    while (tightArcs != null
        && k < Math.min(depth - 1, TightArcs.MOST)
        && ceiling[k] == scale * agent.loneCost().get(k)) {
      k++;
    }
    settled = k;
    boolean late = arrivals.freeFrom() >= agent.stepsToGoal(agent.start()) + LONG_DELAY;
    surcharges = late ? agent.surchargeToGo() : null;
  }

  /**
   * Whether an admitted price at {@code prices[at]} can, by this arc and with no more penalties.
   */
  boolean admitsArc(long[] prices, int at, int state, int arc, int target, long leadingToGo) {
    long number = leadingToGo + leading.ofArc(arc);
    long bound = prices[at] + scale * (number >>> firstShift);
    if (bound != ceiling[0]) {
      return bound < ceiling[0];
    } else if (tightArcs != null && !tightArcs.isTight(state, arc, settled)) {
      return false;
    }
    for (int k = Math.max(1, settled); k < depth; k++) {
      long rest =
          k < leading.count()
              ? leading.objective(number, k)
              : arcs.cost(arc, k) + costToGo.get(target, k);
      bound = prices[at + k] + scale * rest;
      if (bound != ceiling[k]) {
        return bound < ceiling[k];
      }
    }
    return inclusive;
  }

  boolean admits(long[] price, int state, int vertex, long leadingToGo, int time) {
    return isBelow(price, state, leadingToGo, PenaltyTable.FOR_EVER, 0)
        && admitsArrival(price, state, vertex, leadingToGo, time);
  }

  /** The same, for a path that can if its time of arrival is ignored. */
  boolean admitsArrival(long[] price, int state, int vertex, long leadingToGo, int time) {
    if (time >= arrivals.freeFrom() && latestArrival == PenaltyTable.FOR_EVER) {
      return true;
    }
    int arrival = time + (int) steps.get(vertex);
    if (arrival > latestArrival || arrival >= arrivals.freeFrom()) {
      return arrival <= latestArrival;
    }
    return (arrivals.allows(arrival)
            && arrivals.isFreeIn(settled, arrival)
            && isBelow(price, state, leadingToGo, arrival, settled))
        || isBelowIfLater(price, state, time, arrival + 1);
  }

  private boolean isBelow(long[] price, int state, long leadingToGo, int arrival, int first) {
    for (int k = first; k < depth; k++) {
      long toGo = k < leading.count() ? leading.objective(leadingToGo, k) : costToGo.get(state, k);
      long bound = price[k] + scale * toGo + arrivals.amount(arrival, k);
      if (bound != ceiling[k]) {
        return bound < ceiling[k];
      }
    }
    return inclusive;
  }

  private boolean isBelowIfLater(long[] price, int state, int time, int arrival) {
    long surcharge = surcharges == null ? 0 : surcharges.get(state);
    for (int k = 0; k < depth; k++) {
      long rest = costs.ofFirstWord(surcharge, k) - context.leastStep(k) * time;
      long bound = price[k] + scale * rest + arrivals.leastFrom(arrival, k);
      if (bound != ceiling[k]) {
        return bound < ceiling[k];
      }
    }
    return inclusive;
  }
}
