package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.exact.cuts.PairReachability.Exit;
import lexmapf.exact.cuts.PairReachability.Result;
import lexmapf.exact.pricing.Landmark;
import lexmapf.exact.pricing.LeadingObjectives;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Cost;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Gap;
import lexmapf.search.Route;
import lexmapf.singleagent.LazyCostToGo;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * If two agents are deadlocked while each keeps to some edges, one of them must take an edge that
 * leads out of what they can reach: a disjunctive landmark (Helmert and Domshlak, 2009). The proof
 * knows no time, so a mix cannot dodge the cut by waiting for free. Nor does it know costs, so the
 * cut holds in any number of free objectives.
 *
 * <p>The edges start as those that cost nothing extra in the free objectives. The columns' edges
 * and then the cheapest others are added for as long as the deadlock stays.
 */
public final class LandmarkCuts implements Separator {
  /** Few pairs are deadlocked, so their searches get only a part of all the work. */
  private static final int WORK_PER_SEARCHED = 8;

  private final SearchContext context;
  private final Graph graph;
  private final int free;

  /** The pairs that pass each other at no extra cost, or have too much room to tell. */
  private final Set<Long> passable = new HashSet<>();

  private final WorkShare share;

  public LandmarkCuts(SearchContext context, LeadingObjectives leading) {
    this.context = context;
    graph = context.vertices().arcs();
    free = leading.timeLike();
    share = new WorkShare(context.deadline(), WORK_PER_SEARCHED);
  }

  @Override
  public void separate(FractionalPlan plan, List<Cut> found) {
    if (share.isUsedUp()) {
      return;
    }
    long start = context.deadline().work();
    for (FractionalPlan.Encounter encounter : plan.encounters()) {
      Cut cut = passable.contains(encounter.key()) ? null : cutOn(plan, encounter);
      if (cut != null && plan.load(cut) > 1 + Tolerances.VIOLATION) {
        found.add(cut);
      }
    }
    share.chargeSince(start);
  }

  private @Nullable Cut cutOn(FractionalPlan plan, FractionalPlan.Encounter encounter) {
    SearchAgent[] sides = {encounter.first(), encounter.second()};
    PairReachability pair =
        new PairReachability(
            graph,
            sides,
            (side, from, edge) ->
                extraCost(sides[side], from, edge).compareTo(Cost.zero(free)) <= 0,
            context.deadline());
    if ((paysNoExtra(sides[0]) && paysNoExtra(sides[1])) || pair.explore() != Result.DEADLOCKED) {
      passable.add(encounter.key());
      return null;
    }
    List<Exit> exits = widen(pair, sides, plan);
    return new EitherWithin(sides[0], landmark(exits, 0), sides[1], landmark(exits, 1));
  }

  /** The exits of the last deadlock. */
  private List<Exit> widen(PairReachability pair, SearchAgent[] sides, FractionalPlan plan) {
    List<Exit> exits = pair.exits();
    List<WeightedPath> columns = new ArrayList<>(plan.of(sides[0]));
    columns.addAll(plan.of(sides[1]));
    columns.sort(Comparator.comparingDouble(column -> -column.weight()));
    for (WeightedPath column : columns) {
      Path path = column.path();
      for (int time = 1; time <= path.end(); time++) {
        int from = path.at(time - 1);
        pair.allow(column.agent() == sides[0] ? 0 : 1, from, graph.edge(from, path.at(time)));
      }
      if (pair.explore() != Result.DEADLOCKED) {
        return exits;
      }
      exits = pair.exits();
    }
    Map<Exit, Cost> extra = new HashMap<>();
    Comparator<Exit> cheapest =
        Comparator.comparing(
            exit ->
                extra.computeIfAbsent(exit, e -> extraCost(sides[e.side()], e.from(), e.edge())));
    while (!exits.isEmpty()) {
      Exit exit = exits.stream().min(cheapest).orElseThrow();
      context.deadline().tick(exits.size() / 2);
      pair.allow(exit.side(), exit.from(), exit.edge());
      if (pair.explore() != Result.DEADLOCKED) {
        break;
      }
      exits = pair.exits();
    }
    return exits;
  }

  /** Whether the best plan so far gives the agent its least cost in the free objectives. */
  private boolean paysNoExtra(SearchAgent agent) {
    Plan best = context.findings().best();
    return best != null
        && Gap.sharedObjectives(
                agent.loneCost(), context.route(best.paths().get(agent.index())).cost())
            >= free;
  }

  /** What taking the edge adds to the agent's least cost, in the free objectives, turns aside. */
  private Cost extraCost(SearchAgent agent, int from, int edge) {
    LazyCostToGo toGo = agent.costToGo();
    int before = context.states().startState(from);
    int after = context.states().startState(graph.target(edge));
    long[] extra = new long[free];
    Arrays.setAll(extra, k -> graph.cost(edge, k) + toGo.get(after, k) - toGo.get(before, k));
    return Cost.of(extra);
  }

  private Landmark landmark(List<Exit> exits, int side) {
    return new Landmark(
        graph, exits.stream().filter(exit -> exit.side() == side).mapToInt(Exit::edge).toArray());
  }

  private record EitherWithin(
      SearchAgent first, Landmark firstExits, SearchAgent second, Landmark secondExits)
      implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of(first, second);
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return (agent == first ? firstExits : secondExits).isMissedBy(route.path());
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onMissing(agent == first ? firstExits : secondExits, penalty);
    }
  }
}
