package lexmapf.anytime;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lexmapf.problem.Graph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Priority inheritance with backtracking (Okumura, Machida, Défago and Tamura, IJCAI 2019): one
 * step for all agents, in which each in turn takes its best move and pushes others out of its way.
 *
 * <p>A <em>configuration</em> holds each agent's vertex. Staying on a goal that allows no waiting
 * is parking for good, and a parked agent's entry is the complement of its vertex.
 */
final class Pibt {
  static final int NONE = -1;

  /**
   * A move's rank is the distance left, then the agents hindered, then random bits, then itself.
   */
  private static final int MOVE_BITS = 20;

  private static final int RANDOM_BITS = 8;
  private static final int HINDRANCE_BITS = 4;

  private final Graph graph;
  private final List<SearchAgent> agents;
  private final SplittableRandom random;
  private final SwapRule swapRule;
  private final int[] occupants;
  private final int[] claimants;
  private final int[] here;
  private final int[] next;

  /** The ranked moves of all agents in the chain of pushes, as a stack. */
  private long[] ranks = new long[64];

  private int[] configuration;
  private boolean stranded;
  private long effort;
  private GuidanceGraph guidance;
  private @Nullable LocalGuidance local;

  Pibt(SearchContext context, GuidanceGraph guidance, SplittableRandom random) {
    this.guidance = guidance;
    this.random = random;
    graph = context.vertices().arcs();
    agents = context.agents();
    occupants = new int[graph.vertexCount()];
    claimants = new int[graph.vertexCount()];
    Arrays.fill(occupants, NONE);
    Arrays.fill(claimants, NONE);
    swapRule = new SwapRule(graph, agents, occupants);
    here = new int[agents.size()];
    next = new int[agents.size()];
    Arrays.fill(next, NONE);
    configuration = here;
  }

  static int vertex(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  /** How many edges it has looked at since it was last asked. */
  long takeEffort() {
    long taken = effort + swapRule.takeEffort();
    effort = 0;
    return taken;
  }

  /** Changes what ranks the moves in the steps to come. */
  void follow(GuidanceGraph weights, @Nullable LocalGuidance paths) {
    guidance = weights;
    local = paths;
  }

  /** Starts a step from this configuration, in which only the parked agents are decided. */
  void begin(int[] from) {
    for (int agent = 0; agent < here.length; agent++) {
      occupants[here[agent]] = NONE;
      if (next[agent] != NONE) {
        claimants[next[agent]] = NONE;
        next[agent] = NONE;
      }
    }
    configuration = from;
    stranded = false;
    for (int agent = 0; agent < here.length; agent++) {
      here[agent] = vertex(from[agent]);
      occupants[here[agent]] = agent;
      if (from[agent] < 0) {
        claim(agent, here[agent]);
      }
    }
  }

  /** How many moves an agent has: its vertex's edges, and parking where that is not one of them. */
  int moveCount(int agent) {
    int vertex = here[agent];
    boolean parks = vertex == agents.get(agent).goal() && graph.edge(vertex, vertex) < 0;
    return configuration[agent] < 0
        ? 1
        : graph.endEdge(vertex) - graph.firstEdge(vertex) + (parks ? 1 : 0);
  }

  private int target(int agent, int move) {
    int edge = graph.firstEdge(here[agent]) + move;
    return edge < graph.endEdge(here[agent]) ? graph.target(edge) : here[agent];
  }

  /** Decides an agent's move in advance. False if it collides, or loses the way to the goal. */
  boolean constrain(int agent, int move) {
    if (configuration[agent] < 0) {
      return true;
    }
    int target = target(agent, move);
    boolean allowed =
        isOpen(agent, target) && agents.get(agent).stepsToGoal(target) != SearchAgent.FAR;
    if (allowed) {
      claim(agent, target);
    }
    return allowed;
  }

  /** Decides the other agents' moves in this order, and says whether all found one. */
  boolean complete(int[] order) {
    for (int agent : order) {
      if (next[agent] == NONE && (!move(agent, 0) || stranded)) {
        return false;
      }
    }
    return true;
  }

  /** The configuration after a step that was completed. */
  int[] result() {
    int[] result = Arrays.copyOf(next, next.length);
    for (int agent = 0; agent < result.length; agent++) {
      if (next[agent] == here[agent] && graph.edge(here[agent], here[agent]) < 0) {
        result[agent] = ~here[agent];
      }
    }
    return result;
  }

  private boolean move(int agent, int base) {
    int count = rank(agent, base);
    int wanted = count == 0 ? here[agent] : targetAt(agent, base);
    int hint = local == null ? NONE : local.next(agent);
    int partner = NONE;
    if (hint != NONE && hint != wanted) {
      prefer(agent, base, count, hint);
    } else if (wanted != here[agent]) {
      partner = swapRule.partner(guidance, agent, here[agent], wanted, next);
    }
    for (int i = 0; i < count; i++) {
      int target = targetAt(agent, base + (partner == NONE ? i : count - 1 - i));
      if (isOpen(agent, target)) {
        claim(agent, target);
        int pushed = occupants[target];
        if (pushed == NONE || next[pushed] != NONE || move(pushed, base + count)) {
          if (i == 0 && partner != NONE) {
            pull(partner, here[agent]);
          }
          return true;
        }
      }
    }
    claim(agent, here[agent]);
    stranded |= graph.edge(here[agent], here[agent]) < 0 && here[agent] != agents.get(agent).goal();
    return false;
  }

  /** Brings the move to a vertex to the front of an agent's ranked moves. */
  private void prefer(int agent, int base, int count, int vertex) {
    for (int slot = base + 1; slot < base + count; slot++) {
      if (targetAt(agent, slot) == vertex) {
        long rank = ranks[slot];
        System.arraycopy(ranks, base, ranks, base + 1, slot - base);
        ranks[base] = rank;
        return;
      }
    }
  }

  private void pull(int agent, int target) {
    if (next[agent] == NONE
        && isOpen(agent, target)
        && graph.edge(here[agent], target) >= 0
        && agents.get(agent).stepsToGoal(target) != SearchAgent.FAR) {
      claim(agent, target);
    }
  }

  private int targetAt(int agent, int slot) {
    return target(agent, (int) (ranks[slot] & ((1 << MOVE_BITS) - 1)));
  }

  /** Puts the moves that can still lead to the goal on the stack, best first, and counts them. */
  private int rank(int agent, int base) {
    int moves = Math.min(moveCount(agent), 1 << MOVE_BITS);
    if (base + moves > ranks.length) {
      ranks = Arrays.copyOf(ranks, 2 * (base + moves));
    }
    Distances toGo = guidance.toGo(agent);
    int firstEdge = graph.firstEdge(here[agent]);
    effort += (long) moves * moves;
    int count = 0;
    for (int move = 0; move < moves; move++) {
      int target = target(agent, move);
      long rank = toGo.get(target);
      if (rank != Distances.UNREACHABLE) {
        rank += target == here[agent] ? guidance.step() : guidance.weight(firstEdge + move);
        rank = (rank << HINDRANCE_BITS) | hindrance(agent, target);
        rank = (rank << RANDOM_BITS) | (random.nextInt() & ((1 << RANDOM_BITS) - 1));
        rank = (rank << MOVE_BITS) | move;
        int slot = base + count++;
        for (; slot > base && ranks[slot - 1] > rank; slot--) {
          ranks[slot] = ranks[slot - 1];
        }
        ranks[slot] = rank;
      }
    }
    return count;
  }

  /** How many neighbours would find the agent still in their way (Okumura and Nagai, 2025). */
  private int hindrance(int agent, int target) {
    int hindered = 0;
    for (int edge = graph.firstEdge(here[agent]); edge < graph.endEdge(here[agent]); edge++) {
      int other = occupants[graph.target(edge)];
      if (other != NONE && other != agent && here[other] != target) {
        Distances toGo = guidance.toGo(other);
        hindered += toGo.get(target) < toGo.get(here[agent]) ? 1 : 0;
      }
    }
    return Math.min(hindered, (1 << HINDRANCE_BITS) - 1);
  }

  private boolean isOpen(int agent, int target) {
    int other = occupants[target];
    return claimants[target] == NONE
        && (other == NONE || other == agent || next[other] != here[agent]);
  }

  private void claim(int agent, int target) {
    next[agent] = target;
    claimants[target] = agent;
  }
}
