package lexmapf.exact.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.LongIntMap;
import lexmapf.search.PackedCosts;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;
import lexmapf.search.VectorHeap;
import lexmapf.singleagent.LazyCostToGo;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * A* over the joint states of a small group. A state holds no time, so the search is finite: it
 * ends when waiting is free, and proves a group unsolvable, neither of which a tree can promise. An
 * agent on its goal may park, after which it pays nothing and never moves.
 */
public final class JointSearch {
  /** A group of more than three is taken on only if it has at most so many joint states. */
  private static final double SMALL = 1e8;

  private static final int MOST_WORDS = 1 << 25;

  private final SearchContext context;
  private final StateGraph graph;
  private final PackedCosts costs;
  private final List<SearchAgent> group;
  private final int parked;
  private final VectorHeap open;
  private final LongIntMap bestLabel = new LongIntMap();
  private final int[] before;
  private final int[] after;

  /** The f of a successor once each agent in turn has moved. */
  private final long[][] partial;

  private long[] keys = new long[256];
  private int[] parents = new int[256];
  private int[] times = new int[256];
  private int labels;
  private long work;
  private long leastFreeCost;
  private boolean abandoned;
  private @Nullable Plan plan;

  public static boolean suits(SearchContext context, int agents) {
    return isSmall(context, agents) || (agents <= 3 && jointStates(context, agents) < 1e18);
  }

  public static boolean isSmall(SearchContext context, int agents) {
    return jointStates(context, agents) <= SMALL;
  }

  private static double jointStates(SearchContext context, int agents) {
    return Math.pow(context.states().stateCount() + 1, agents);
  }

  public JointSearch(SearchContext context, List<SearchAgent> group) {
    this.context = context;
    this.group = group;
    graph = context.states();
    costs = context.costs();
    parked = graph.stateCount();
    open = new VectorHeap(costs.words());
    before = new int[group.size()];
    after = new int[group.size()];
    partial = new long[group.size() + 1][costs.words()];
    long[] f = partial[group.size()];
    for (int i = 0; i < after.length; i++) {
      after[i] = graph.startState(group.get(i).start());
      for (int w = 0; w < f.length; w++) {
        f[w] += group.get(i).costToGo().word(after[i], w);
      }
    }
    abandoned = !sumsFit(0);
    offer(-1, f);
  }

  /** Whether it has ended, with the optimal {@link #plan} or the proof that there is none. */
  public boolean isDone() {
    return !abandoned && (plan != null || open.isEmpty());
  }

  /** Whether it has stopped for good, for want of memory. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** No plan of the group is cheaper than this in the free objectives. */
  public long leastFreeCost() {
    return leastFreeCost;
  }

  public @Nullable Plan plan() {
    return plan;
  }

  /** Searches until it has generated so many successors in all, or has used up its memory. */
  public void advanceTo(long successors) {
    while (work < successors && !abandoned && !isDone()) {
      int label = open.pop();
      if (bestLabel.get(keys[label]) != label) {
        continue;
      }
      decode(keys[label], before);
      for (int w = 0; w < costs.words(); w++) {
        partial[0][w] = open.key(label, w);
      }
      leastFreeCost = context.leading().free(context.leading().ofFirstWord(partial[0][0]));
      if (allOnGoals()) {
        plan = trace(label);
      } else if (!sumsFit(times[label] + 1) || (long) labels * (costs.words() + 8) > MOST_WORDS) {
        abandoned = true;
      } else {
        move(label, 0);
      }
    }
  }

  private boolean sumsFit(int time) {
    return ((long) time + graph.stateCount()) * group.size() <= costs.maxSteps();
  }

  private void move(int label, int agent) {
    if (agent == after.length) {
      context.deadline().tick(3);
      work++;
      offer(label, partial[agent]);
      return;
    }
    int from = vertex(before, agent);
    if (from == group.get(agent).goal() && isFree(agent, from, from)) {
      after[agent] = parked;
      System.arraycopy(partial[agent], 0, partial[agent + 1], 0, costs.words());
      move(label, agent + 1);
    }
    int state = before[agent];
    if (state == parked) {
      return;
    }
    Graph arcs = graph.arcs();
    LazyCostToGo h = group.get(agent).costToGo();
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int next = arcs.target(arc);
      if (h.reachesGoal(next) && isFree(agent, from, graph.vertex(next))) {
        after[agent] = next;
        for (int w = 0; w < costs.words(); w++) {
          partial[agent + 1][w] =
              partial[agent][w] - h.word(state, w) + costs.edgeWord(arc, w) + h.word(next, w);
        }
        move(label, agent + 1);
      }
    }
  }

  private boolean isFree(int agent, int from, int to) {
    for (int other = 0; other < agent; other++) {
      int there = vertex(after, other);
      if (there == to || (there == from && vertex(before, other) == to)) {
        return false;
      }
    }
    return true;
  }

  private void offer(int parent, long[] f) {
    long key = 0;
    for (int state : after) {
      key = key * (parked + 1) + state;
    }
    int known = bestLabel.get(key);
    if (known != LongIntMap.ABSENT && !open.isBelow(f, known)) {
      return;
    }
    if (labels == keys.length) {
      keys = Arrays.copyOf(keys, 2 * labels);
      parents = Arrays.copyOf(parents, 2 * labels);
      times = Arrays.copyOf(times, 2 * labels);
    }
    keys[labels] = key;
    parents[labels] = parent;
    times[labels++] = parent < 0 ? 0 : times[parent] + 1;
    bestLabel.put(key, open.push(f));
  }

  private void decode(long key, int[] states) {
    long rest = key;
    for (int i = states.length - 1; i >= 0; i--) {
      states[i] = (int) (rest % (parked + 1));
      rest /= parked + 1;
    }
  }

  private int vertex(int[] states, int agent) {
    return states[agent] == parked ? group.get(agent).goal() : graph.vertex(states[agent]);
  }

  private boolean allOnGoals() {
    for (int agent = 0; agent < before.length; agent++) {
      if (vertex(before, agent) != group.get(agent).goal()) {
        return false;
      }
    }
    return true;
  }

  private Plan trace(int last) {
    int[][] vertices = new int[group.size()][times[last] + 1];
    for (int label = last; label >= 0; label = parents[label]) {
      decode(keys[label], before);
      for (int agent = 0; agent < before.length; agent++) {
        vertices[agent][times[label]] = vertex(before, agent);
      }
    }
    List<Route> routes = new ArrayList<>();
    for (int[] steps : vertices) {
      routes.add(graph.route(Path.of(steps).untilLastArrival()));
    }
    return Route.plan(routes, context.objectives());
  }
}
