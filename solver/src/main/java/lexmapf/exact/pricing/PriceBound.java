package lexmapf.exact.pricing;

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
  final ArrivalPenalties arrivals;
  private final Distances steps;
  private final LazyCostToGo costToGo;
  private final @Nullable Distances surcharges;
  final long scale;
  private final int depth;
  private final int latestArrival;
  final long[] ceiling;

  /** Whether a price equal to the ceiling will do, as it will once a path has set the ceiling. */
  boolean inclusive;

  PriceBound(
      SearchContext context,
      SearchAgent agent,
      ArrivalPenalties arrivals,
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
    steps = agent.stepsToGoal();
    costToGo = agent.costToGo();
    depth = ceiling.length;
    boolean late = arrivals.freeFrom() >= agent.stepsToGoal(agent.start()) + LONG_DELAY;
    surcharges = late ? agent.surchargeToGo() : null;
  }

  boolean admits(long[] price, int state, int vertex, long leadingToGo, int time) {
    if (!isBelow(price, state, leadingToGo, PenaltyTable.FOR_EVER)) {
      return false;
    }
    if (time >= arrivals.freeFrom() && latestArrival == PenaltyTable.FOR_EVER) {
      return true;
    }
    int arrival = time + (int) steps.get(vertex);
    if (arrival > latestArrival || arrival >= arrivals.freeFrom()) {
      return arrival <= latestArrival;
    }
    return (arrivals.allows(arrival) && isBelow(price, state, leadingToGo, arrival))
        || isBelowIfLater(price, state, time, arrival + 1);
  }

  private boolean isBelow(long[] price, int state, long leadingToGo, int arrival) {
    for (int k = 0; k < depth; k++) {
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
