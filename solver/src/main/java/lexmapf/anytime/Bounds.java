package lexmapf.anytime;

import java.util.List;
import java.util.Objects;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.Plan;
import lexmapf.search.BackwardDijkstra;
import lexmapf.search.Findings;
import lexmapf.search.Gap;
import lexmapf.search.PackedCosts;
import lexmapf.singleagent.BestResponseSearch;
import lexmapf.singleagent.ReservationTable;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import lexmapf.singleagent.SurrogateCosts;
import org.jspecify.annotations.Nullable;

/**
 * The lower bounds that the agents' own cheapest paths give, an agent at a time.
 *
 * <p>The sum of their lexicographically best paths bounds the whole vector. Once another search has
 * raised one entry above that, the later entries no longer hold. Each then falls back to its
 * <em>floor</em>: the sum of the agents' least costs in that objective by itself.
 */
final class Bounds {
  /**
   * The part of all work that it may take: for the objective that the gap is in, and for others.
   */
  private static final double URGENT_SHARE = 0.1;

  private static final double SHARE = 0.015;

  private final SearchContext context;
  private final Findings findings;
  private final List<SearchAgent> agents;
  private final long[] floors;

  /** For each objective, how many agents have their least cost in its floor. */
  private final int[] floored;

  private @Nullable Cost lastReported;
  private Cost loneSum;
  private int summed;
  private long work;
  private @Nullable Alone alone;
  private @Nullable DialSearch dial;
  private int rowsObjective = -1;
  private long[] rows = {};
  private int[] smallWeights = {};

  private record Alone(SurrogateCosts costs, BestResponseSearch search, ReservationTable nobody) {}

  /** Reports a first floor: the fewest steps at the least cost of a step. */
  Bounds(SearchContext context) {
    this.context = context;
    findings = context.findings();
    agents = context.agents();
    long steps = 0;
    for (SearchAgent agent : agents) {
      steps += agent.stepsToGoal(agent.start());
    }
    floors = new long[context.objectives()];
    for (int k = 0; k < floors.length; k++) {
      floors[k] = Math.multiplyExact(context.leastStep(k), steps);
    }
    floored = new int[floors.length];
    loneSum = Cost.zero(floors.length);
    findings.floors(Cost.of(floors));
    lastReported = findings.lowerBound();
  }

  /**
   * Reports the sum of the agents' least leading costs, if the search needs their tables anyway.
   */
  void reportLeading() {
    if (context.leading().least() > 0) {
      boolean ours = isOurs();
      Cost bound = Cost.zero(floors.length);
      for (SearchAgent agent : agents) {
        bound = bound.plus(context.leading().toCost(agent.loneLeadingCost()));
      }
      findings.lowerBound(bound);
      lastReported = ours ? findings.lowerBound() : null;
    }
  }

  /** Whether no other search has raised the bound. */
  private boolean isOurs() {
    return Objects.equals(findings.lowerBound(), lastReported);
  }

  /** Works on one agent's bound, if one is wanted and due, and says whether it did. */
  boolean step(Plan best) {
    long start = context.deadline().work();
    Cost bound = Objects.requireNonNull(findings.lowerBound());
    int open = Gap.sharedObjectives(bound, best.cost());
    if (isOurs()) {
      boolean urgent = open >= context.leading().count() || context.leading().least() == 0;
      if (summed == agents.size() || (!urgent && work > URGENT_SHARE * start)) {
        return false;
      }
      addLoneCost(agents.get(summed++));
    } else {
      int k = wantedFloor(bound, open);
      if (k < 0 || work > (k == open ? URGENT_SHARE : SHARE) * start) {
        return false;
      }
      raiseFloor(k, agents.get(floored[k]++));
    }
    work += context.deadline().work() - start;
    return true;
  }

  private void addLoneCost(SearchAgent agent) {
    loneSum = loneSum.plus(loneCost(agent));
    if (summed == agents.size()) {
      alone = null;
      findings.lowerBound(loneSum);
      lastReported = findings.lowerBound();
    }
  }

  /** Unlike {@link SearchAgent#loneCost}, it keeps no table. */
  private Cost loneCost(SearchAgent agent) {
    if (context.leading().least() == 0) {
      PackedCosts costs = context.costs();
      long[] all =
          BackwardDijkstra.distances(
              context.states(), costs.rows(), costs.words(), agent.goal(), context.deadline());
      return costs.unpack(all, agent.startState() * costs.words());
    }
    if (alone == null) {
      SurrogateCosts costs = SurrogateCosts.exact(context);
      ReservationTable nobody = new ReservationTable(context.vertexCount());
      alone = new Alone(costs, new BestResponseSearch(context, costs), nobody);
    }
    return context
        .route(
            Objects.requireNonNull(
                alone.search.find(
                    agent, alone.nobody, 0, alone.costs.alone(agent), Long.MAX_VALUE)))
        .cost();
  }

  /** The first unproven objective in which the bound is only an unfinished floor, or -1. */
  private int wantedFloor(Cost bound, int open) {
    for (int k = open; k < floors.length; k++) {
      if (floored[k] < agents.size() && bound.get(k) <= floors[k]) {
        return k;
      }
    }
    return -1;
  }

  private void raiseFloor(int objective, SearchAgent agent) {
    long assumed = context.leastStep(objective) * agent.stepsToGoal(agent.start());
    floors[objective] = Math.addExact(floors[objective], leastCost(objective, agent) - assumed);
    findings.floors(Cost.of(floors));
  }

  private long leastCost(int objective, SearchAgent agent) {
    if (objective != rowsObjective) {
      weigh(objective);
    }
    if (smallWeights.length == 0) {
      return BackwardDijkstra.distances(
          context.states(), rows, 1, agent.goal(), context.deadline())[agent.startState()];
    }
    dial = dial == null ? new DialSearch(context.states(), context.deadline()) : dial;
    dial.run(smallWeights, agent.goal(), agent.start());
    return dial.distance(agent.start());
  }

  private void weigh(int objective) {
    Graph arcs = context.states().arcs();
    context.deadline().tick(arcs.edgeCount() / 16);
    rowsObjective = objective;
    rows = new long[arcs.costRowCount()];
    boolean small = context.states().statesPerVertex() == 1;
    for (int row = 0; row < rows.length; row++) {
      rows[row] = arcs.rowCost(row, objective);
      small &= rows[row] <= DialSearch.HEAVIEST;
    }
    smallWeights = new int[small ? arcs.edgeCount() : 0];
    for (int arc = 0; arc < smallWeights.length; arc++) {
      smallWeights[arc] = (int) rows[arcs.costRow(arc)];
    }
  }
}
