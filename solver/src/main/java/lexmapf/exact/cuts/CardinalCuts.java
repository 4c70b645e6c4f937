package lexmapf.exact.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.pricing.PenaltyTable;
import lexmapf.exact.simplex.Tolerances;
import lexmapf.problem.Graph;
import lexmapf.search.Deadline;
import lexmapf.search.Route;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Two agents whose shortest paths all collide cannot both arrive as early as they could alone. They
 * are <em>dependent</em> (Li, Felner, Boyarski, Ma and Koenig, 2019). One such cut covers a
 * crossing in the open of any size, which tubes would have to cover piece by piece.
 */
public final class CardinalCuts implements Separator {
  private final Graph graph;
  private final Deadline deadline;
  private final Map<Long, Boolean> dependent = new HashMap<>();

  public CardinalCuts(SearchContext context) {
    graph = context.vertices().arcs();
    deadline = context.deadline();
  }

  @Override
  public void separate(FractionalPlan plan, List<Cut> found) {
    for (FractionalPlan.Encounter encounter : plan.encounters()) {
      Cut cut = new EitherOnTime(encounter.first(), encounter.second());
      if (plan.load(cut) > 1 + Tolerances.VIOLATION && areDependent(encounter)) {
        found.add(cut);
      }
    }
  }

  private boolean areDependent(FractionalPlan.Encounter encounter) {
    Boolean known = dependent.get(encounter.key());
    if (known == null) {
      known =
          !passEasily(encounter.first(), encounter.second())
              && new ShortestPathMdd(graph, encounter.first(), deadline)
                  .conflictsWith(
                      new ShortestPathMdd(graph, encounter.second(), deadline), deadline);
      dependent.put(encounter.key(), known);
    }
    return known;
  }

  /** A quick try, in which each keeps to one border or the other of its shortest paths. */
  private boolean passEasily(SearchAgent first, SearchAgent second) {
    int end = Math.max(first.stepsToGoal(first.start()), second.stepsToGoal(second.start()));
    deadline.tick(end);
    for (int borders = 0; borders < 4; borders++) {
      int one = first.start();
      int other = second.start();
      boolean passed = true;
      for (int time = 0; passed && time < end; time++) {
        int next = onward(first, one, borders % 2 == 0);
        int otherNext = onward(second, other, borders / 2 == 0);
        passed = !ShortestPathMdd.collide(one, next, other, otherNext);
        one = next;
        other = otherNext;
      }
      if (passed) {
        return true;
      }
    }
    return false;
  }

  /** The first or the last neighbour that is nearer to the goal, or the goal itself. */
  private int onward(SearchAgent agent, int vertex, boolean last) {
    int next = vertex;
    for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
      boolean nearer = agent.stepsToGoal(graph.target(edge)) < agent.stepsToGoal(vertex);
      next = nearer && (last || next == vertex) ? graph.target(edge) : next;
    }
    return next;
  }

  private record EitherOnTime(SearchAgent first, SearchAgent second) implements Cut {
    @Override
    public List<SearchAgent> agents() {
      return List.of(first, second);
    }

    @Override
    public boolean covers(SearchAgent agent, Route route) {
      return route.path().end() <= agent.stepsToGoal(agent.start());
    }

    @Override
    public void charge(SearchAgent agent, PenaltyTable penalties, Penalty penalty) {
      penalties.onArrivalBy(agent.stepsToGoal(agent.start()), penalty);
    }

    @Override
    public Decision decisionOn(SearchAgent agent) {
      return new Decision.ArrivesBy(agent, agent.stepsToGoal(agent.start()));
    }
  }
}
