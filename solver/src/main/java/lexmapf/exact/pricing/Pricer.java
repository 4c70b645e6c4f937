package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Graph;
import lexmapf.problem.Path;
import lexmapf.search.Findings;
import lexmapf.search.Route;
import lexmapf.search.StateGraph;
import lexmapf.search.Trail;
import lexmapf.search.VectorHeap;
import lexmapf.singleagent.ConflictAvoidanceTable;
import lexmapf.singleagent.LazyCostToGo;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * A* over states and times for the path of least <em>price</em>: its cost times a scale, plus its
 * penalties, in lexicographic order. PenaltyTable are positive, so the agent's lone cost-to-go
 * stays consistent. A path ends with its last move onto the goal.
 *
 * <p>One label beats another on the same state and time if it is no dearer even after paying the
 * penalties that the other may yet escape. Times past the last penalty count as one.
 */
public final class Pricer {
  /** A component of a ceiling that no price is below, so that only earlier components count. */
  public static final long BOTTOM = -(1L << 62);

  private static final int BEATEN = -2;

  private final SearchContext context;
  private final Findings.Counter searches;
  private final Findings.Counter expansions;
  private final Trail labels = new Trail();
  private final SpaceTimeTable newestLabel;
  private final PenaltyCounter counter;

  /** Keys are a label's price with the heuristic, and then its collisions with the avoidance. */
  private final VectorHeap open;

  private long[] pending = new long[256];

  /** What a label has paid in the first objective, penalties aside. */
  private long[] spent = new long[256];

  /** The next older label on the same state and time. */
  private int[] sibling = new int[256];

  public Pricer(SearchContext context) {
    this.context = context;
    newestLabel = new SpaceTimeTable(context.states().stateCount());
    searches = context.findings().counter("low_level_searches");
    expansions = context.findings().counter("low_level_expanded");
    open = new VectorHeap(context.objectives() + 1);
    counter = new PenaltyCounter(context.objectives(), new PenaltyTable(0));
  }

  /** Looks for the cheapest path whose price is below {@code ceiling}. */
  public PricingResult quote(
      SearchAgent agent,
      PenaltyTable penalties,
      long scale,
      long[] ceiling,
      ConflictAvoidanceTable avoidance) {
    return quote(agent, penalties, scale, ceiling, avoidance, Long.MAX_VALUE);
  }

  /** The cheapest route that the bans allow, or null if there is none. */
  public @Nullable Route cheapest(
      SearchAgent agent, PenaltyTable bans, ConflictAvoidanceTable avoidance) {
    return cheapest(agent, bans, avoidance, Long.MAX_VALUE);
  }

  /** The same, but after so many expansions it settles for the best so far, if any. */
  public @Nullable Route cheapest(
      SearchAgent agent, PenaltyTable bans, ConflictAvoidanceTable avoidance, long budget) {
    long[] ceiling = new long[context.objectives()];
    Arrays.fill(ceiling, Long.MAX_VALUE);
    Path path = quote(agent, bans, 1, ceiling, avoidance, budget).path();
    return path == null ? null : context.route(path);
  }

  /** Gives up after {@code budget} expansions, and then has no floor. */
  private PricingResult quote(
      SearchAgent agent,
      PenaltyTable penalties,
      long scale,
      long[] ceiling,
      ConflictAvoidanceTable avoidance,
      long budget) {
    searches.increment();
    labels.clear();
    newestLabel.clear();
    int depth = 1;
    while (depth < ceiling.length && ceiling[depth] != BOTTOM) {
      depth++;
    }
    open.clear(depth + 1);
    counter.begin(agent, penalties);
    return new Run(agent, penalties, scale, ceiling, depth, avoidance).search(budget);
  }

  private final class Run {
    private final StateGraph graph = context.states();
    private final Graph arcs = graph.arcs();
    private final SearchAgent agent;
    private final LazyCostToGo h;
    private final PenaltyTable penalties;
    private final long scale;
    private final ConflictAvoidanceTable avoidance;
    private final long[] ceiling;
    private final int objectives;
    private final long[] g;
    private final long[] f;
    private int bestParent = BEATEN;
    private int bestState;

    Run(
        SearchAgent agent,
        PenaltyTable penalties,
        long scale,
        long[] ceiling,
        int objectives,
        ConflictAvoidanceTable avoidance) {
      this.objectives = objectives;
      g = new long[objectives + 1];
      f = new long[objectives + 1];
      this.agent = agent;
      this.h = agent.costToGo();
      this.penalties = penalties;
      this.scale = scale;
      this.avoidance = avoidance;
      this.ceiling = Arrays.copyOf(ceiling, objectives + 1);
      this.ceiling[objectives] = 0;
    }

    PricingResult search(long budget) {
      reach(Trail.NONE, -1, graph.startState(agent.start()), -1, 0, penalties.pendingAtStart);
      long expanded = 0;
      while (!open.isEmpty() && expanded < budget) {
        context.deadline().tick();
        int label = open.pop();
        if (sibling[label] == BEATEN) {
          continue;
        }
        for (int k = 0; k <= objectives; k++) {
          g[k] = open.key(label, k);
        }
        if (!below(g, ceiling)) {
          break;
        }
        expanded++;
        expand(label);
      }
      expansions.add(expanded);
      long[] floor = Arrays.copyOf(ceiling, context.objectives());
      Arrays.fill(floor, objectives, floor.length, BOTTOM);
      if (expanded == budget) {
        floor[0] = BOTTOM;
      }
      boolean found = bestParent != BEATEN;
      return new PricingResult(
          floor,
          found ? labels.path(labels.add(bestState, bestParent), graph) : null,
          counter.touched());
    }

    private void expand(int label) {
      int state = labels.state(label);
      int time = labels.time(label) + 1;
      int from = graph.vertex(state);
      for (int k = 0; k < objectives; k++) {
        g[k] -= scale * h.get(state, k);
      }
      for (int arc = arcs.firstEdge(state); arc < arcs.endEdge(state); arc++) {
        int next = arcs.target(arc);
        if (h.reachesGoal(next)
            && g[0] + scale * (arcs.cost(arc, 0) + h.get(next, 0)) <= ceiling[0]) {
          reach(label, arc, next, from, time, pending[label]);
        }
      }
    }

    private void reach(int parent, int arc, int state, int from, int time, long pendingBefore) {
      int vertex = graph.vertex(state);
      if (!counter.step(agent, from, vertex, time, pendingBefore)) {
        return;
      }
      for (int k = 0; k < objectives; k++) {
        long ahead = (arc < 0 ? 0 : arcs.cost(arc, k)) + h.get(state, k);
        f[k] = Math.addExact(g[k], scale * ahead + (counter.charged ? counter.due[k] : 0));
      }
      f[objectives] = arc < 0 ? 0 : g[objectives] + avoidance.collisions(from, vertex, time);
      if (!below(f, ceiling)) {
        return;
      }
      long firstCost = arc < 0 ? 0 : spent[parent] + arcs.cost(arc, 0);
      insert(parent, state, time, counter.pending, firstCost);
      if (vertex == agent.goal() && from != vertex) {
        counter.charged = false;
        if (counter.park(vertex, time, firstCost)) {
          for (int k = 0; counter.charged && k < objectives; k++) {
            f[k] = Math.addExact(f[k], counter.due[k]);
          }
          if (below(f, ceiling)) {
            System.arraycopy(f, 0, ceiling, 0, f.length);
            bestParent = parent;
            bestState = state;
          }
        }
      }
    }

    private void insert(int parent, int state, int time, long bits, long firstCost) {
      int slot = newestLabel.slot(state, Math.min(time, penalties.horizon + 1));
      int newest = newestLabel.get(slot);
      for (int other = newest; other >= 0; other = sibling[other]) {
        if (compare(other, pending[other] & ~bits, atRisk(state, spent[other], firstCost), 1)
            >= 0) {
          return;
        }
      }
      int label = labels.add(state, parent);
      open.push(f);
      if (label == pending.length) {
        pending = Arrays.copyOf(pending, 2 * label);
        spent = Arrays.copyOf(spent, 2 * label);
        sibling = Arrays.copyOf(sibling, 2 * label);
      }
      pending[label] = bits;
      spent[label] = firstCost;
      newestLabel.set(slot, label);
      int last = label;
      for (int other = newest; other >= 0; ) {
        int older = sibling[other];
        if (compare(other, bits & ~pending[other], atRisk(state, firstCost, spent[other]), -1)
            <= 0) {
          sibling[other] = BEATEN;
        } else {
          sibling[last] = other;
          last = other;
        }
        other = older;
      }
      sibling[last] = Trail.NONE;
    }

    /** The least first cost of a label that may pay level penalties which its rival escapes. */
    private long atRisk(int state, long own, long rivals) {
      return own < rivals && !penalties.levels.isEmpty() ? own + h.get(state, 0) : Long.MAX_VALUE;
    }

    /**
     * Compares f with a label's key, to which {@code sign} times some pending penalties is added.
     */
    private int compare(int label, long bits, long level, int sign) {
      for (int k = 0; k < objectives; k++) {
        long other = open.key(label, k) + (bits == 0 ? 0 : sign * counter.pendingAmount(bits, k));
        other += level == Long.MAX_VALUE ? 0 : sign * counter.levelAmount(level, k);
        if (f[k] != other) {
          return Long.compare(f[k], other);
        }
      }
      return Long.compare(f[objectives], open.key(label, objectives));
    }
  }

  private static boolean below(long[] a, long[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] != b[k]) {
        return a[k] < b[k];
      }
    }
    return false;
  }
}
