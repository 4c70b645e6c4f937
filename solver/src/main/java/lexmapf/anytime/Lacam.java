package lexmapf.anytime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lexmapf.problem.Path;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Lazy constraints addition search (Okumura, AAAI 2023): depth-first search over configurations,
 * whose successors {@link Pibt} makes one at a time. Each time that a configuration is taken up
 * again, more of its agents' moves are fixed in advance, until every successor has been made. So it
 * finds a plan if there is one, and otherwise proves that there is none, memory allowing. It
 * ignores costs.
 */
final class Lacam {
  /** It forgets all and starts again when its configurations fill about so many ints. */
  private static final long MOST_INTS = 1 << 26;

  private static final int INTS_PER_NODE = 40;

  /** Steps without progress, beyond the longest way, after which it goes back to the start. */
  private static final int FIRST_PATIENCE = 1000;

  /** Steps without progress after which it ignores its guidance, which can go round in circles. */
  private static final int GUIDED_PATIENCE = 10;

  private static final int EDGES_PER_TICK = 12;

  private final SearchContext context;
  private final List<SearchAgent> agents;
  private final Pibt pibt;
  private final GuidanceGraph guidance;
  private final GuidanceGraph unweighted;
  private final @Nullable LocalGuidance local;
  private final int[] farthestFirst;
  private final Map<Configuration, Configuration> known = new HashMap<>();
  private final Deque<Configuration> open = new ArrayDeque<>();
  private Configuration root;
  private @Nullable Configuration goal;
  private long nearest = Long.MAX_VALUE;
  private long patience;
  private long idle;

  /** A node of the search, which equals another with the same positions. */
  private static final class Configuration {
    final int[] positions;
    final int hash;
    final @Nullable Configuration parent;

    /** The agents by priority: those longest away from their goals first. */
    int[] order = {};

    /**
     * The next successor's fixed moves, for the first agents of the order. Null if none is left.
     */
    int @Nullable [] moves = {};

    Configuration(int[] positions, @Nullable Configuration parent) {
      this.positions = positions;
      this.parent = parent;
      hash = Arrays.hashCode(positions);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Configuration that && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** Every agent must be able to reach its goal when alone. */
  Lacam(SearchContext context, SplittableRandom random) {
    this(context, starts(context), GuidanceGraph.unweighted(context), null, random);
  }

  /** Searches from a configuration, and follows the guidance for as long as it makes progress. */
  Lacam(
      SearchContext context,
      int[] starts,
      GuidanceGraph guidance,
      @Nullable LocalGuidance local,
      SplittableRandom random) {
    this.guidance = guidance;
    this.local = local;
    unweighted = GuidanceGraph.unweighted(context);
    this.context = context;
    agents = context.agents();
    pibt = new Pibt(context, guidance, random);
    long[] keys = new long[agents.size()];
    for (SearchAgent agent : agents) {
      int steps = agent.stepsToGoal(Pibt.vertex(starts[agent.index()]));
      patience = Math.max(patience, FIRST_PATIENCE + steps);
      keys[agent.index()] = -steps;
    }
    farthestFirst = Orders.ascending(keys);
    if (local != null) {
      local.clear();
    }
    root = new Configuration(starts, null);
    restart();
  }

  private static int[] starts(SearchContext context) {
    int[] starts = new int[context.agents().size()];
    for (SearchAgent agent : context.agents()) {
      starts[agent.index()] = agent.start();
    }
    return starts;
  }

  /** Whether it has ended, with {@link #paths} or with the proof that there are none. */
  boolean isDone() {
    return goal != null || open.isEmpty();
  }

  /** Tries to make one successor. It must not be done. */
  void step() {
    context
        .deadline()
        .tick(2 * agents.size() + (int) Math.min(1 << 30, pibt.takeEffort() / EDGES_PER_TICK));
    Configuration node = open.element();
    int[] moves = node.moves;
    if (moves == null) {
      open.pop();
      return;
    }
    if (idle > GUIDED_PATIENCE) {
      pibt.follow(unweighted, null);
    } else {
      pibt.follow(guidance, local);
      if (local != null) {
        local.advance(node.positions);
      }
    }
    pibt.begin(node.positions);
    int fixed = 0;
    while (fixed < moves.length && constrain(node, fixed, moves[fixed])) {
      fixed++;
    }
    node.moves = following(node, moves, Math.min(fixed, moves.length - 1));
    if (fixed == moves.length && pibt.complete(node.order)) {
      visit(new Configuration(pibt.result(), node));
    }
    if (goal == null && known.size() * (2L * agents.size() + INTS_PER_NODE) > MOST_INTS) {
      restart();
    } else if (++idle > patience) {
      idle = 0;
      patience += patience / 2;
      nearest = Long.MAX_VALUE;
      open.push(root);
    }
  }

  @Nullable List<Path> paths() {
    List<int[]> steps = new ArrayList<>();
    for (Configuration node = goal; node != null; node = node.parent) {
      steps.add(node.positions);
    }
    List<Path> paths = new ArrayList<>();
    int[] vertices = new int[steps.size()];
    for (int agent = 0; goal != null && agent < agents.size(); agent++) {
      context.deadline().tick(vertices.length / 8);
      for (int time = 0; time < vertices.length; time++) {
        vertices[time] = Pibt.vertex(steps.get(vertices.length - 1 - time)[agent]);
      }
      paths.add(Path.of(vertices).untilLastArrival());
    }
    return goal == null ? null : paths;
  }

  private void restart() {
    known.clear();
    open.clear();
    nearest = Long.MAX_VALUE;
    root = new Configuration(root.positions, null);
    visit(root);
  }

  /** The numbering of moves is turned by the node's hash, so that no direction is favoured. */
  private boolean constrain(Configuration node, int rank, int move) {
    int agent = node.order[rank];
    int turn = (node.hash * 0x9E3779B9 + rank * 0x61C88647) >>> 16;
    int count = pibt.moveCount(agent);
    return count > 0 && pibt.constrain(agent, (move + turn) % count);
  }

  /** Counts on as an odometer does, from the digit {@code last}, and then with one more digit. */
  private int @Nullable [] following(Configuration node, int[] moves, int last) {
    int[] following = Arrays.copyOf(moves, moves.length);
    for (int digit = last; digit >= 0; digit--) {
      if (++following[digit] < pibt.moveCount(node.order[digit])) {
        Arrays.fill(following, digit + 1, following.length, 0);
        return following;
      }
    }
    return moves.length == agents.size() ? null : new int[moves.length + 1];
  }

  private void visit(Configuration node) {
    Configuration earlier = known.putIfAbsent(node, node);
    if (earlier != null) {
      if (earlier.moves != null && !earlier.equals(open.peek())) {
        open.push(earlier);
      }
      return;
    }
    node.order = new int[agents.size()];
    int placed = 0;
    long stepsLeft = 0;
    for (int agent : node.parent == null ? farthestFirst : node.parent.order) {
      long steps = guidance.toGo(agent).get(Pibt.vertex(node.positions[agent]));
      stepsLeft += steps;
      if (steps > 0) {
        node.order[placed++] = agent;
      }
    }
    for (int agent : farthestFirst) {
      if (Pibt.vertex(node.positions[agent]) == agents.get(agent).goal()) {
        node.order[placed++] = agent;
      }
    }
    open.push(node);
    goal = stepsLeft == 0 ? node : null;
    idle = stepsLeft < nearest ? 0 : idle;
    nearest = Math.min(nearest, stepsLeft);
  }
}
