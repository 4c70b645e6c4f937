package lexmapf.anytime;

import java.util.Arrays;
import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;

/**
 * Local guidance (Arita and Okumura, "Local Guidance for Configuration-Based Multi-Agent
 * Pathfinding"). Each agent keeps a short path ahead in space and time, on which a collision with
 * another's is allowed but costs a few steps. PIBT tries that path's first move first, so agents
 * wait or turn off before a jam forms.
 *
 * <p>A path is paid up to its last arrival, as in a plan. So an agent that would be pushed off its
 * goal again gains nothing by arriving early, and keeps out of the way.
 */
final class LocalGuidance {
  private static final int WINDOW = 20;

  /** Times are kept modulo this, which exceeds the window. A <em>node</em> is a vertex and time. */
  private static final int RING = 32;

  /** A path that its agent keeps to is planned anew every so many steps. */
  private static final int RENEWAL = 2;

  /** In steps: meeting an agent, meeting one on its goal, and being met after the last arrival. */
  private static final int COLLISION = 3;

  private static final int ON_ITS_GOAL = 2;
  private static final int AFTER_ARRIVAL = 10;

  /** Collisions count this much more at the window's start, and less at its uncertain end. */
  private static final double TILT = 0.625;

  /** A path whose estimate exceeds the distance by more than this is not followed up. */
  private static final int MOST_EXCESS = 1023;

  private static final int NONE = Pibt.NONE;

  private final SearchContext context;
  private final Graph graph;
  private final GuidanceGraph guidance;
  private final SplittableRandom random;
  private final int[] collisionCosts;
  private final int[] goalCosts;
  private final int[] order;

  /** Whose goal each vertex is. */
  private final int[] owners;

  /** Each agent's vertex at each time of the ring, up to its entry in {@link #ends}. */
  private final int[][] paths;

  private final int[] ends;

  /** By node: how many paths are there, and the sum of the vertices that they came from. */
  private final int[] visitors;

  private final int[] cameFrom;

  /**
   * The search that last reached each node, negated once it is closed. Its times count from now.
   */
  private final int[] reachedBy;

  private final int[] spent;
  private final int[] parents;
  private final BucketQueue open = new BucketQueue(MOST_EXCESS);
  private int search;
  private int now;

  LocalGuidance(SearchContext context, GuidanceGraph guidance, SplittableRandom random) {
    this.context = context;
    this.guidance = guidance;
    this.random = random;
    graph = context.vertices().arcs();
    collisionCosts = tilted(COLLISION * guidance.step());
    goalCosts = tilted(ON_ITS_GOAL * guidance.step());
    order = Orders.random(context.agents().size(), random);
    paths = new int[order.length][RING];
    ends = new int[order.length];
    owners = new int[graph.vertexCount()];
    Arrays.fill(owners, NONE);
    for (SearchAgent agent : context.agents()) {
      owners[agent.goal()] = agent.index();
    }
    int nodes = RING * graph.vertexCount();
    visitors = new int[nodes];
    cameFrom = new int[nodes];
    reachedBy = new int[nodes];
    spent = new int[nodes];
    parents = new int[nodes];
  }

  private static int[] tilted(int cost) {
    int[] costs = new int[WINDOW];
    for (int depth = 0; depth < WINDOW; depth++) {
      costs[depth] = (int) (cost * (1 + TILT * (WINDOW - 2 * depth) / WINDOW));
    }
    return costs;
  }

  /** Forgets all paths. */
  void clear() {
    for (int agent = 0; agent < ends.length; agent++) {
      mark(agent, now + 1, ends[agent], -1);
      ends[agent] = 0;
    }
    now = 0;
  }

  /** Moves on one step, to this configuration, which need not be where the paths led. */
  void advance(int[] configuration) {
    now++;
    for (int agent = 0; agent < ends.length; agent++) {
      mark(agent, now, Math.min(now, ends[agent]), -1);
    }
    // In the very first round the early agents see no paths yet.
    for (int rounds = now == 1 ? 2 : 1; rounds > 0; rounds--) {
      Orders.shuffle(order, 0, random);
      for (int agent : order) {
        int here = Pibt.vertex(configuration[agent]);
        boolean strayed = ends[agent] <= now || paths[agent][now % RING] != here;
        if (strayed || now == 1 || (now + agent) % RENEWAL == 0) {
          replan(agent, here);
        }
      }
    }
  }

  /** Where the agent's path goes next, or {@link Pibt#NONE}. */
  int next(int agent) {
    return ends[agent] > now ? paths[agent][(now + 1) % RING] : NONE;
  }

  private void mark(int agent, int from, int to, int change) {
    int[] path = paths[agent];
    for (int time = from; time <= to; time++) {
      int node = path[time % RING] * RING + time % RING;
      visitors[node] += change;
      cameFrom[node] += change * path[(time - 1) % RING];
    }
  }

  private void replan(int agent, int here) {
    mark(agent, now + 1, ends[agent], -1);
    int node = search(agent, here);
    ends[agent] = now + node % RING;
    for (int depth = node % RING; depth >= 0; depth--) {
      node = node % RING > depth ? parents[node] : node;
      paths[agent][(now + depth) % RING] = node / RING;
    }
    mark(agent, now + 1, ends[agent], 1);
  }

  /** A* to the end of the window. Returns its last node, or the first if it finds no path. */
  private int search(int agent, int start) {
    if (++search == Integer.MAX_VALUE) {
      Arrays.fill(reachedBy, 0);
      search = 1;
    }
    long distance = guidance.toGo(agent).get(start);
    open.clear();
    reach(start * RING, NONE, 0, 0);
    int edges = 0;
    int node = open.pop();
    for (; node != BucketQueue.EMPTY && node % RING < WINDOW; node = open.pop()) {
      if (reachedBy[node] == search) {
        reachedBy[node] = -search;
        edges += expand(agent, node, distance);
      }
    }
    context.deadline().tick(edges / 8 + WINDOW / 4);
    return node == BucketQueue.EMPTY ? start * RING : node;
  }

  /** Takes the edges from a random one on, so that no direction is favoured, and counts them. */
  private int expand(int agent, int node, long distance) {
    Distances toGo = guidance.toGo(agent);
    int here = node / RING;
    int depth = node % RING;
    int time = (now + depth + 1) % RING;
    if (owners[here] == agent) {
      int g = spent[node] + restingCost(here, depth);
      if (reach(here * RING + WINDOW, node, g, g - distance) && g == spent[node]) {
        return 1;
      }
    }
    int oncoming = visitors[here * RING + time] == 1 ? cameFrom[here * RING + time] : NONE;
    int first = graph.firstEdge(here);
    int count = graph.endEdge(here) - first;
    int turn = (int) (((random.nextInt() & 0xFFFFL) * count) >>> 16);
    for (int i = 0; i < count; i++) {
      int edge = first + (i + turn < count ? i + turn : i + turn - count);
      int there = graph.target(edge);
      int next = there * RING + depth + 1;
      long left = toGo.get(there);
      if (reachedBy[next] != -search && left != Distances.UNREACHABLE) {
        int g = spent[node] + guidance.weight(edge);
        if (visitors[there * RING + time] > 0) {
          int owner = owners[there];
          boolean onItsGoal = owner != NONE && owner != agent && paths[owner][time] == there;
          g += onItsGoal ? goalCosts[depth] : collisionCosts[depth];
        } else if (there == oncoming) {
          g += collisionCosts[depth];
        }
        reach(next, node, g, g + left - distance);
      }
    }
    return count;
  }

  /** What it costs to stay on a goal for the rest of the window. */
  private int restingCost(int goal, int arrival) {
    int visits = 0;
    for (int depth = arrival + 1; depth <= WINDOW; depth++) {
      visits += visitors[goal * RING + (now + depth) % RING] > 0 ? 1 : 0;
    }
    return visits * AFTER_ARRIVAL * guidance.step();
  }

  private boolean reach(int node, int parent, int g, long excess) {
    boolean better = excess <= MOST_EXCESS && (reachedBy[node] != search || g < spent[node]);
    if (better) {
      reachedBy[node] = search;
      spent[node] = g;
      parents[node] = parent;
      open.push((int) excess, node);
    }
    return better;
  }
}
