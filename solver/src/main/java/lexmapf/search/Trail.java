package lexmapf.search;

import java.util.Arrays;
import lexmapf.problem.Path;

/** The tree of one agent's search: the state, time and parent of each label, numbered from 0. */
public final class Trail {
  public static final int NONE = -1;

  private int[] labels = new int[3 * 256];
  private int size;

  public void clear() {
    size = 0;
  }

  /** Adds a label one step after {@code parent}, or at time 0 if that is {@link #NONE}. */
  public int add(int state, int parent) {
    if (3 * size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * labels.length);
    }
    labels[3 * size] = state;
    labels[3 * size + 1] = parent == NONE ? 0 : time(parent) + 1;
    labels[3 * size + 2] = parent;
    return size++;
  }

  public int state(int label) {
    return labels[3 * label];
  }

  public int time(int label) {
    return labels[3 * label + 1];
  }

  public int parent(int label) {
    return labels[3 * label + 2];
  }

  public Path path(int last, StateGraph graph) {
    int[] vertices = new int[time(last) + 1];
    for (int label = last; label != NONE; label = parent(label)) {
      vertices[time(label)] = graph.vertex(state(label));
    }
    return Path.of(vertices);
  }
}
