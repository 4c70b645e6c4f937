package lexmapf.singleagent;

import lexmapf.problem.Graph;
import lexmapf.search.BackwardDijkstra;
import lexmapf.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * One number per arc that the anytime search minimises in place of the cost vector: a weighted sum
 * of the first objectives.
 *
 * <p>Where the {@link LeadingCosts} make every step cost something, it is those, and orders paths
 * exactly as they do. Otherwise time comes too late to fit beside them, and {@link
 * SurrogateWeights} squeezes more objectives into the number, and time with them. The order is then
 * only nearly lexicographic, so it may steer a search but never proves anything.
 */
public final class SurrogateCosts {
  /** What a usual step of one level is worth in {@link #significance}, in those of the next. */
  private static final double LEVEL_RATIO = 3;

  private final SearchContext context;
  private final @Nullable SurrogateWeights weights;
  private final long[] byRow;
  private final long[] byArc;
  private final long[] units;
  private final long least;
  private final @Nullable Distances[] toGo;

  private SurrogateCosts(SearchContext context, @Nullable SurrogateWeights weights) {
    this.context = context;
    this.weights = weights;
    Graph arcs = context.states().arcs();
    LeadingCosts leading = context.leading();
    byRow = weights == null ? leading.byRow() : weights.byRow();
    byArc = weights == null ? leading.byArc() : LeadingCosts.byArc(arcs, byRow);
    long cheapest = byArc.length == 0 ? 1 : Long.MAX_VALUE;
    for (long number : byArc) {
      cheapest = Math.min(cheapest, number);
    }
    least = cheapest;
    units = new long[weights == null ? leading.count() : weights.levels()];
    int lastShift = context.costs().shiftOf(leading.count() - 1);
    for (int k = 0; k < units.length - 1; k++) {
      long weight =
          weights == null ? 1L << (context.costs().shiftOf(k) - lastShift) : weights.weight(k);
      units[k] = weight * context.usualStep(k);
    }
    units[units.length - 1] = Math.max(1, least);
    toGo = new Distances[context.agents().size()];
  }

  /** Costs under which no step is free. */
  public static SurrogateCosts of(SearchContext context) {
    boolean fits = context.leading().least() > 0;
    return new SurrogateCosts(context, fits ? null : SurrogateWeights.fitting(context));
  }

  /** The leading costs, though they may leave steps free. */
  public static SurrogateCosts exact(SearchContext context) {
    return new SurrogateCosts(context, null);
  }

  /** Whether a lower number always means a lexicographically lower cost. */
  public boolean isExact() {
    return weights == null;
  }

  /** Whether all steps cost the same. */
  public boolean isUniform() {
    return weights == null && context.leading().isUniform();
  }

  /** How many terms it has. Term k is objective k, but the last may count steps instead. */
  public int levels() {
    return units.length;
  }

  /** What a usual step in one term adds. */
  public long unit(int level) {
    return units[level];
  }

  public long ofArc(int arc) {
    return byArc[arc];
  }

  /** The cost of the cheapest step. */
  public long least() {
    return least;
  }

  /** No search makes a longer path, so that no sum overflows. */
  public int longestPath() {
    return weights == null
        ? (int) Math.min(ReservationTable.FOR_EVER, context.costs().maxSteps() / 2)
        : weights.longestPath();
  }

  /** That of an overlong route is capped. */
  public long of(Route route) {
    return weights == null ? context.leading().of(route.cost()) : weights.of(route);
  }

  /** The least cost to the agent's goal, by state. */
  public Distances toGo(SearchAgent agent) {
    if (weights == null) {
      return agent.leadingToGo();
    }
    Distances known = toGo[agent.index()];
    if (known == null) {
      known =
          Distances.of(
              BackwardDijkstra.distances(
                  context.states(), byRow, 1, agent.goal(), context.deadline()));
      toGo[agent.index()] = known;
    }
    return known;
  }

  /** The cost of the agent's best path when it is alone. */
  public long alone(SearchAgent agent) {
    return toGo(agent).get(agent.startState());
  }

  /**
   * How much a difference in cost matters, in steps. An earlier term counts more, but not so much
   * more that a search which goes by this would starve the later ones.
   */
  public double significance(long difference) {
    double worth = 1;
    int level = units.length - 1;
    for (;
        level > 0 && difference > units[level - 1] / (2 * context.usualStep(level - 1));
        level--) {
      worth *= LEVEL_RATIO;
    }
    return worth * (double) difference / (double) units[level];
  }
}
