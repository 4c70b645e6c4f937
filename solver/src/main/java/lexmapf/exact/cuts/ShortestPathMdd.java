package lexmapf.exact.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Graph;
import lexmapf.search.Deadline;
import lexmapf.search.LongIntMap;
import lexmapf.singleagent.SearchAgent;

/** All of one agent's paths of the fewest steps, as a multi-valued decision diagram (MDD). */
final class ShortestPathMdd {
  /** The most pairs of vertices, at one time, that a comparison of two diagrams goes through. */
  private static final int MOST_PAIRS = 1 << 16;

  private static final int PAIRS_PER_TICK = 16;

  /** The vertices of one time, each with the places of its successors in the next layer. */
  private static final class Layer {
    final int[] vertices;
    final int[][] successors;

    Layer(int[] vertices) {
      this.vertices = vertices;
      successors = new int[vertices.length][];
    }
  }

  /** The last layer is the goal, which is its own successor. */
  private final List<Layer> layers = new ArrayList<>();

  ShortestPathMdd(Graph graph, SearchAgent agent, Deadline deadline) {
    Layer layer = new Layer(new int[] {agent.start()});
    for (int left = agent.stepsToGoal(agent.start()); left > 0; left--) {
      layers.add(layer);
      layer = link(layer, graph, agent, left - 1);
      deadline.tick(layer.vertices.length);
    }
    layer.successors[0] = new int[] {0};
    layers.add(layer);
  }

  private static Layer link(Layer layer, Graph graph, SearchAgent agent, int stepsLeft) {
    LongIntMap places = new LongIntMap();
    int[] next = new int[2 * layer.vertices.length];
    int size = 0;
    for (int i = 0; i < layer.vertices.length; i++) {
      int from = layer.vertices[i];
      int[] onward = new int[graph.endEdge(from) - graph.firstEdge(from)];
      int count = 0;
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        int to = graph.target(edge);
        if (agent.stepsToGoal(to) == stepsLeft) {
          if (places.get(to) == LongIntMap.ABSENT) {
            next = size == next.length ? Arrays.copyOf(next, 2 * size) : next;
            places.put(to, size);
            next[size++] = to;
          }
          onward[count++] = places.get(to);
        }
      }
      layer.successors[i] = Arrays.copyOf(onward, count);
    }
    return new Layer(Arrays.copyOf(next, size));
  }

  /** Whether each of its paths collides with each of the other's. False if too large to tell. */
  boolean conflictsWith(ShortestPathMdd other, Deadline deadline) {
    boolean[] together = {true};
    for (int time = 0; time < Math.max(layers.size(), other.layers.size()) - 1; time++) {
      long pairs = (long) at(time + 1).vertices.length * other.at(time + 1).vertices.length;
      if (pairs > MOST_PAIRS) {
        return false;
      }
      deadline.tick(together.length / PAIRS_PER_TICK);
      boolean[] next = new boolean[(int) pairs];
      if (!advance(other, time, together, next)) {
        return true;
      }
      together = next;
    }
    return false;
  }

  /** Marks the pairs of places that the two can reach a step later, and says if there are any. */
  private boolean advance(ShortestPathMdd other, int time, boolean[] together, boolean[] next) {
    Layer ours = at(time);
    Layer theirs = other.at(time);
    int[] targets = at(time + 1).vertices;
    int[] otherTargets = other.at(time + 1).vertices;
    boolean any = false;
    for (int i = 0; i < ours.vertices.length; i++) {
      for (int j = 0; j < theirs.vertices.length; j++) {
        if (together[i * theirs.vertices.length + j]) {
          for (int a : ours.successors[i]) {
            for (int b : theirs.successors[j]) {
              if (!collide(ours.vertices[i], targets[a], theirs.vertices[j], otherTargets[b])) {
                next[a * otherTargets.length + b] = true;
                any = true;
              }
            }
          }
        }
      }
    }
    return any;
  }

  static boolean collide(int from, int to, int otherFrom, int otherTo) {
    return to == otherTo || (to == otherFrom && otherTo == from);
  }

  private Layer at(int time) {
    return layers.get(Math.min(time, layers.size() - 1));
  }
}
