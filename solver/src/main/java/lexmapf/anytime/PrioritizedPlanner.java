package lexmapf.anytime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lexmapf.problem.Path;
import lexmapf.singleagent.ReservationTable;
import lexmapf.singleagent.SafeIntervalSearch;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Plans the agents one by one, each avoiding those before it. Short trips go first, so that few
 * agents have to wait for a later one to cross their goal. An agent that finds no path takes its
 * best one regardless, and those in its way are planned again. It may never end, but where there is
 * room its plan is far better than LaCAM's.
 */
final class PrioritizedPlanner {
  private static final int EXPANSIONS = 50_000;

  private final SearchContext context;
  private final SafeIntervalSearch search;
  private final ReservationTable table;
  private final ReservationTable empty;
  private final @Nullable Path[] paths;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private int failures;

  PrioritizedPlanner(SearchContext context, SafeIntervalSearch search) {
    this.context = context;
    this.search = search;
    table = new ReservationTable(context.vertexCount());
    empty = new ReservationTable(context.vertexCount());
    paths = new Path[context.agents().size()];
    long[] steps = new long[paths.length];
    for (SearchAgent agent : context.agents()) {
      steps[agent.index()] = agent.stepsToGoal(agent.start());
    }
    for (int agent : Orders.ascending(steps)) {
      waiting.add(agent);
    }
  }

  /** How often an agent has found no path. */
  int failures() {
    return failures;
  }

  /** Plans one agent, and returns all paths once none is left. */
  @Nullable List<Path> step() {
    if (!waiting.isEmpty()) {
      plan(context.agents().get(waiting.remove()));
    }
    if (!waiting.isEmpty()) {
      return null;
    }
    List<Path> all = new ArrayList<>();
    for (Path path : paths) {
      if (path != null) {
        all.add(path);
      }
    }
    return all;
  }

  private void plan(SearchAgent agent) {
    Path path = search.find(agent, table, Long.MAX_VALUE, EXPANSIONS + context.vertexCount());
    if (path == null) {
      failures++;
      path = search.find(agent, empty, Long.MAX_VALUE, Long.MAX_VALUE);
      if (path == null) {
        waiting.add(agent.index());
        return;
      }
      for (int time = 1; time <= path.end(); time++) {
        evict(table.occupant(path.at(time), time));
        evict(table.oncoming(path.at(time - 1), path.at(time), time));
      }
      while (table.freeFrom(agent.goal()) > path.end()) {
        evict(table.agent(agent.goal(), table.stayCount(agent.goal()) - 1));
      }
    }
    context.deadline().tick(path.end() / 2);
    paths[agent.index()] = path;
    table.add(agent.index(), path);
  }

  private void evict(int agent) {
    Path path = agent == ReservationTable.NOBODY ? null : paths[agent];
    if (path != null) {
      table.remove(path);
      paths[agent] = null;
      waiting.addFirst(agent);
    }
  }
}
