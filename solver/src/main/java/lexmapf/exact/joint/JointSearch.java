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
  private static final int UNDECIDED = -1;

  /** The label of an expanded state. The heuristic is consistent, so none is reached for less. */
  private static final int CLOSED = Integer.MAX_VALUE;

  private final SearchContext context;
  private final StateGraph graph;
  private final PackedCosts costs;
  private final List<SearchAgent> group;
  private final int parked;
  private final VectorHeap open;
  private final LongIntMap bestLabel = new LongIntMap();
  private final int[] before;

  /** The vertex to which each agent goes, or {@link #UNDECIDED}. */
  private final int[] after;

  /** By vertex: one more than the agent on it, and whether some agent goes there. */
  private final int[] occupants;

  private final boolean[] claimed;
  private final Moves[] moves;

  /** The f of a successor once so many agents have moved. */
  private final long[][] partial;

  private long[] keys = new long[256];
  private int[] parents = new int[256];
  private int[] times = new int[256];
  private int labels;
  private long work;
  private long leastFreeCost;
  private boolean abandoned;
  private @Nullable Plan plan;

  /** One agent's moves from the state that is being expanded, with the rise in f of each. */
  private static final class Moves {
    /** What the agent's state is multiplied by in a key. */
    final long placeValue;

    int from;
    int count;
    int[] states = {};
    int[] vertices = {};
    long[] rises = {};

    Moves(long placeValue) {
      this.placeValue = placeValue;
    }

    /** Returns where the move's rise goes. */
    int add(int state, int vertex, int words) {
      if (count == states.length) {
        states = Arrays.copyOf(states, 2 * count + 8);
        vertices = Arrays.copyOf(vertices, states.length);
        rises = Arrays.copyOf(rises, states.length * words);
      }
      states[count] = state;
      vertices[count] = vertex;
      return words * count++;
    }
  }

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
    occupants = new int[context.vertexCount()];
    claimed = new boolean[context.vertexCount()];
    moves = new Moves[group.size()];
    long key = 0;
    for (int i = moves.length - 1; i >= 0; i--) {
      moves[i] = new Moves(i == moves.length - 1 ? 1 : moves[i + 1].placeValue * (parked + 1));
      int start = graph.startState(group.get(i).start());
      key += start * moves[i].placeValue;
      for (int w = 0; w < f.length; w++) {
        f[w] += group.get(i).costToGo().word(start, w);
      }
    }
    abandoned = !sumsFit(0);
    offer(-1, key, f);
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
      bestLabel.put(keys[label], CLOSED);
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
        expand(label);
      }
    }
  }

  private boolean sumsFit(int time) {
    return ((long) time + graph.stateCount()) * group.size() <= costs.maxSteps();
  }

  private void expand(int label) {
    for (int agent = 0; agent < before.length; agent++) {
      occupants[vertex(before, agent)] = agent + 1;
      after[agent] = UNDECIDED;
      listMoves(agent);
    }
    move(label, 0, 0, 0);
    for (int agent = 0; agent < before.length; agent++) {
      occupants[vertex(before, agent)] = 0;
    }
  }

  private void listMoves(int agent) {
    Moves list = moves[agent];
    list.count = 0;
    int state = before[agent];
    list.from = vertex(before, agent);
    if (list.from == group.get(agent).goal()) {
      int at = list.add(parked, list.from, costs.words());
      Arrays.fill(list.rises, at, at + costs.words(), 0);
    }
    if (state == parked) {
      return;
    }
    Graph arcs = graph.arcs();
    LazyCostToGo h = group.get(agent).costToGo();
    for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
      int next = arcs.target(arc);
      if (h.reachesGoal(next)) {
        int at = list.add(next, graph.vertex(next), costs.words());
        for (int w = 0; w < costs.words(); w++) {
          list.rises[at + w] = costs.edgeWord(arc, w) + h.word(next, w) - h.word(state, w);
        }
      }
    }
  }

  /**
   * Tries each move of an agent, after those of {@code decided} others. One that it pushes comes
   * next, so that a push into a dead end fails before the rest have been tried in all their ways.
   */
  private void move(int label, int decided, int agent, long key) {
    Moves list = moves[agent];
    long[] f = partial[decided + 1];
    for (int i = 0; i < list.count; i++) {
      int to = list.vertices[i];
      int other = to == list.from ? -1 : occupants[to] - 1;
      boolean pushes = other >= 0 && after[other] == UNDECIDED;
      if (claimed[to] || (other >= 0 && !pushes && after[other] == list.from)) {
        continue;
      }
      for (int w = 0; w < f.length; w++) {
        f[w] = partial[decided][w] + list.rises[i * f.length + w];
      }
      long longer = key + list.states[i] * list.placeValue;
      if (decided + 1 == after.length) {
        context.deadline().tick(1);
        work++;
        offer(label, longer, f);
      } else {
        after[agent] = to;
        claimed[to] = true;
        move(label, decided + 1, pushes ? other : firstUndecided(), longer);
        claimed[to] = false;
        after[agent] = UNDECIDED;
      }
    }
  }

  private int firstUndecided() {
    int agent = 0;
    while (after[agent] != UNDECIDED) {
      agent++;
    }
    return agent;
  }

  private void offer(int parent, long key, long[] f) {
    int known = bestLabel.get(key);
    if (known == CLOSED || (known != LongIntMap.ABSENT && !open.isBelow(f, known))) {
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
