package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.search.StateGraph;
import lexmapf.singleagent.Distances;
import lexmapf.singleagent.SearchAgent;
import lexmapf.singleagent.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vertices and times of all paths whose price is at most a ceiling: a multi-valued
 * decision diagram (MDD). A pass forward finds each node's least price from the start, and a pass
 * backward the least price of a whole path through it. Level penalties are left out, which can only
 * add paths.
 */
final class MddSearch {
  /** It gives up on an agent with more nodes than this for each step of its shortest path. */
  private static final int NODES_PER_STEP = 200;

  private static final class Node {
    final int state;
    final long pending;
    final @Nullable Node sameState;
    long[] price;
    @Nullable Step steps;

    /** The least price of a whole path through it, if that is at most the ceiling. */
    long @Nullable [] whole;

    Node(int state, long pending, long[] price, @Nullable Node sameState) {
      this.state = state;
      this.pending = pending;
      this.price = price;
      this.sameState = sameState;
    }
  }

  /** One way into a node, with the price on arrival, and that of parking there if it may. */
  private static final class Step {
    final Node from;
    final long[] price;
    final long @Nullable [] parked;
    final @Nullable Step next;

    Step(Node from, long[] price, long @Nullable [] parked, @Nullable Step next) {
      this.from = from;
      this.price = price;
      this.parked = parked;
      this.next = next;
    }
  }

  private final SearchContext context;
  private final StateGraph graph;
  private final PenaltyCounter counter;

  /** For each state, its newest node in the layer that is being made. */
  private final @Nullable Node[] newest;

  MddSearch(SearchContext context, PenaltyCounter counter) {
    this.context = context;
    this.counter = counter;
    graph = context.states();
    newest = new Node[graph.stateCount()];
  }

  /** The diagram from time 0 to the last arrival, or null if it is too large. */
  @Nullable Tube run(SearchAgent agent, PriceBound bound) {
    bound.inclusive = true;
    long[] zero = new long[bound.ceiling.length];
    counter.enter(0);
    long pending = counter.step(PenaltyTable.ANYWHERE, agent.start(), 0, zero);
    List<List<Node>> layers = new ArrayList<>();
    List<Node> layer = List.of(new Node(agent.startState(), pending, zero, null));
    long room = NODES_PER_STEP * (agent.stepsToGoal(agent.start()) + 1L);
    while (!layer.isEmpty() && pending != PenaltyCounter.BANNED) {
      room -= layer.size();
      if (room < 0) {
        return null;
      }
      layers.add(layer);
      layer = successors(layer, layers.size(), agent, bound);
    }
    return trim(layers, bound.ceiling, agent.start());
  }

  private List<Node> successors(List<Node> layer, int time, SearchAgent agent, PriceBound bound) {
    Graph arcs = graph.arcs();
    Distances toGo = agent.leadingToGo();
    List<Node> made = new ArrayList<>();
    long[] price = new long[bound.ceiling.length];
    counter.enter(time);
    for (Node node : layer) {
      int from = graph.vertex(node.state);
      for (int arc = arcs.firstEdge(node.state); arc < arcs.endEdge(node.state); arc++) {
        int state = arcs.target(arc);
        int vertex = graph.vertex(state);
        for (int k = 0; k < price.length; k++) {
          price[k] = node.price[k] + bound.scale * arcs.cost(arc, k);
        }
        long pending = counter.step(from, vertex, node.pending, price);
        if (pending != PenaltyCounter.BANNED
            && toGo.get(state) != Distances.UNREACHABLE
            && bound.admits(price, state, vertex, toGo.get(state), time)) {
          boolean arrives = vertex == agent.goal() && from != vertex;
          long[] parked = arrives ? parked(price, vertex, time, pending, bound) : null;
          Node next = reach(state, pending, price.clone(), made);
          next.steps = new Step(node, price.clone(), parked, next.steps);
        }
      }
    }
    for (Node node : made) {
      newest[node.state] = null;
    }
    context.deadline().tick(2 * layer.size());
    return made;
  }

  private long @Nullable [] parked(
      long[] price, int goal, int time, long pending, PriceBound bound) {
    long[] parked = price.clone();
    return counter.park(goal, time, pending, Long.MAX_VALUE, parked)
            && bound.arrivals.addTo(parked, time)
        ? parked
        : null;
  }

  private Node reach(int state, long pending, long[] price, List<Node> made) {
    Node node = newest[state];
    while (node != null && node.pending != pending) {
      node = node.sameState;
    }
    if (node == null) {
      node = new Node(state, pending, price, newest[state]);
      newest[state] = node;
      made.add(node);
    } else if (Arrays.compare(price, node.price) < 0) {
      node.price = price;
    }
    return node;
  }

  private Tube trim(List<List<Node>> layers, long[] ceiling, int start) {
    int[][] vertices = new int[Math.max(1, layers.size())][];
    vertices[0] = new int[] {start};
    int length = 1;
    for (int time = layers.size() - 1; time > 0; time--) {
      int[] kept = new int[layers.get(time).size()];
      int count = 0;
      for (Node node : layers.get(time)) {
        if (passBack(node, ceiling)) {
          kept[count++] = graph.vertex(node.state);
          length = Math.max(length, time + 1);
        }
      }
      vertices[time] = Arrays.copyOf(kept, count);
    }
    return new Tube(0, Arrays.copyOf(vertices, length));
  }

  /** Hands a node's whole paths on to its predecessors. False if it has none. */
  private static boolean passBack(Node node, long[] ceiling) {
    boolean useful = false;
    for (Step step = node.steps; step != null; step = step.next) {
      if (step.parked != null) {
        useful |= offer(step.from, step.parked, ceiling);
      }
      if (node.whole != null) {
        long[] whole = node.whole.clone();
        for (int k = 0; k < whole.length; k++) {
          whole[k] += step.price[k] - node.price[k];
        }
        useful |= offer(step.from, whole, ceiling);
      }
    }
    return useful;
  }

  private static boolean offer(Node node, long[] whole, long[] ceiling) {
    if (Arrays.compare(whole, ceiling) > 0) {
      return false;
    }
    if (node.whole == null || Arrays.compare(whole, node.whole) < 0) {
      node.whole = whole;
    }
    return true;
  }
}
