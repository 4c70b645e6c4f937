package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Path;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds an agent's path of least <em>price</em>: its cost times a scale, plus its penalties, in
 * lexicographic order. A path ends with its last move onto the goal.
 */
public final class Pricer {
  /** In steps: the first ceiling that {@link #cheapest} tries, and the factor between tries. */
  private static final int FIRST_SLACK = 1;

  private static final int SLACK_GROWTH = 4;

  /** In steps: the least slack under a ceiling for which intervals are used. */
  private static final int LONG_SLACK = 4;

  private final SearchContext context;
  private final StateGraph graph;
  private final LeadingObjectives leading;
  private final @Nullable TightArcs[] tightArcs;
  private final boolean intervals;
  private final PenalisedVertices penalised;
  private final Findings.Counter searches;
  private final Findings.Counter expansions;
  private final PenaltyCounter counter;
  private final ArrivalPenalties arrivals;
  private final LabelStore labels;
  private final MddSearch diagrams;
  private final PenaltyTable nothing = new PenaltyTable();

  /** With {@code intervals}, long delays are searched as {@link LabelSearch} describes. */
  public Pricer(SearchContext context, boolean intervals) {
    this.context = context;
    graph = context.states();
    leading = LeadingObjectives.of(graph.arcs());
    tightArcs = new TightArcs[context.agents().size()];
    boolean waitsEverywhere = true;
    for (int state = 0; state < graph.stateCount(); state++) {
      waitsEverywhere &= context.waitArc(state) >= 0;
    }
    this.intervals = intervals && waitsEverywhere;
    penalised = new PenalisedVertices(context.vertices());
    searches = context.findings().counter("low_level_searches");
    expansions = context.findings().counter("low_level_expanded");
    counter = new PenaltyCounter(context.vertices().arcs(), context.leading());
    arrivals = new ArrivalPenalties(context);
    labels = new LabelStore(graph, counter);
    diagrams = new MddSearch(context, counter);
  }

  public LeadingObjectives leading() {
    return leading;
  }

  /** The largest scale at which paths of a likely length can be priced without overflow. */
  public long largestScale() {
    long steps = 2L * graph.stateCount() + 1024;
    return Math.max(1, Penalty.LARGEST_PRICE / steps / context.costs().dearestStep());
  }

  /**
   * Looks for the cheapest path whose price is below {@code ceiling}, in as many objectives as that
   * has. Of equally cheap ones it takes the one with the fewest conflicts.
   */
  public PricingResult price(
      SearchAgent agent,
      PenaltyTable shared,
      PenaltyTable own,
      long scale,
      long[] ceiling,
      ConflictAvoidanceTable avoidance) {
    PriceBound bound = begin(agent, shared, own, scale, ceiling);
    labels.clear(bound.settled, ceiling.length, scale, Math.max(shared.horizon, own.horizon));
    boolean overIntervals = suitsIntervals(agent, own, scale, ceiling);
    if (overIntervals) {
      long leastStep = scale * context.leastStep(0);
      penalised.load(agent, shared, own, leastStep == 0 ? Long.MAX_VALUE : ceiling[0] / leastStep);
    }
    Path path =
        new LabelSearch(
                context, agent, counter, labels, bound, overIntervals ? penalised : null, avoidance)
            .run();
    expansions.add(labels.size());
    return new PricingResult(bound.ceiling, path, counter.touched());
  }

  /** The cheapest route that the bans allow, or null if there is none. */
  public @Nullable Route cheapest(
      SearchAgent agent, PenaltyTable bans, ConflictAvoidanceTable avoidance) {
    int timeLike = leading.timeLike();
    long[] ceiling = agent.loneCost().toArray();
    ceiling[ceiling.length - 1]++;
    Path path = price(agent, nothing, bans, 1, ceiling, avoidance).path();
    for (long slack = FIRST_SLACK; path == null && slack <= bans.horizon; slack *= SLACK_GROWTH) {
      ceiling[timeLike] =
          agent.loneCost().get(timeLike) + (slack + 1) * context.usualStep(timeLike);
      path = price(agent, nothing, bans, 1, ceiling, avoidance).path();
    }
    if (path == null) {
      Arrays.fill(ceiling, Long.MAX_VALUE);
      path = price(agent, nothing, bans, 1, ceiling, avoidance).path();
    }
    return path == null ? null : context.route(path);
  }

  /**
   * A tube that holds each path of at most this price, up to its last arrival, or null if there are
   * too many. The ceiling may have fewer objectives than the penalties.
   */
  public @Nullable Tube diagram(
      SearchAgent agent, PenaltyTable shared, PenaltyTable own, long scale, long[] ceiling) {
    return diagrams.run(agent, begin(agent, shared, own, scale, ceiling));
  }

  private PriceBound begin(
      SearchAgent agent, PenaltyTable shared, PenaltyTable own, long scale, long[] ceiling) {
    searches.increment();
    counter.begin(shared, own, ceiling.length);
    arrivals.load(agent.goal(), shared, own, counter, ceiling.length, scale);
    return new PriceBound(
        context, agent, arrivals, tightArcs(agent), own.latestArrival, scale, ceiling.clone());
  }

  /** Null unless there are more leading objectives than one word holds. */
  private @Nullable TightArcs tightArcs(SearchAgent agent) {
    if (tightArcs[agent.index()] == null && leading.count() > context.leading().count()) {
      tightArcs[agent.index()] = new TightArcs(graph.arcs(), agent.costToGo());
    }
    return tightArcs[agent.index()];
  }

  /** Whether the ceiling leaves so long a delay that intervals pay. */
  private boolean suitsIntervals(SearchAgent agent, PenaltyTable own, long scale, long[] ceiling) {
    if (!intervals
        || own.within != null
        || !own.waypoints.isEmpty()
        || !own.required.isEmpty()
        || !own.levels.isEmpty()
        || !own.landmarks.isEmpty()) {
      return false;
    }
    int timeLike = leading.timeLike();
    for (int k = 0; k < timeLike; k++) {
      if (ceiling[k] / scale > agent.loneCost().get(k)) {
        return true;
      }
    }
    long slack = ceiling[timeLike] / scale - agent.loneCost().get(timeLike);
    return slack >= LONG_SLACK * context.usualStep(timeLike);
  }
}
