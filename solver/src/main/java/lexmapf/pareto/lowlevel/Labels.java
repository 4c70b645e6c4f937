package lexmapf.pareto.lowlevel;

import java.util.Arrays;
import lexmapf.pareto.dominance.Capacity;
import lexmapf.problem.Path;

/**
 * The labels of one low-level search, numbered from 0. Each is the last step of a path, with some
 * numbers that start with its f.
 */
final class Labels {
  static final int NONE = -1;

  private static final int INITIAL_ROOM = 1024;

  private final int width;
  private long[] numbers;
  private int[] nodes = new int[INITIAL_ROOM];
  private int[] parents = new int[INITIAL_ROOM];
  private boolean[] open = new boolean[INITIAL_ROOM];
  private int size;

  Labels(int width) {
    this.width = width;
    numbers = new long[INITIAL_ROOM * width];
  }

  void clear() {
    size = 0;
  }

  /** Adds an open label, whose numbers are yet to be written. */
  int add(int node, int parent) {
    if (size == nodes.length) {
      grow();
    }
    nodes[size] = node;
    parents[size] = parent;
    open[size] = true;
    return size++;
  }

  private void grow() {
    numbers = Arrays.copyOf(numbers, Capacity.atLeast((size + 1L) * width));
    int room = numbers.length / width;
    nodes = Arrays.copyOf(nodes, room);
    parents = Arrays.copyOf(parents, room);
    open = Arrays.copyOf(open, room);
  }

  long number(int label, int index) {
    return numbers[label * width + index];
  }

  /** Fills {@code into} with the label's numbers from {@code first} on. */
  void read(int label, int first, long[] into) {
    int at = label * width + first;
    for (int i = 0; i < into.length; i++) {
      into[i] = numbers[at + i];
    }
  }

  void write(int label, int first, long[] values) {
    int at = label * width + first;
    for (int i = 0; i < values.length; i++) {
      numbers[at + i] = values[i];
    }
  }

  int node(int label) {
    return nodes[label];
  }

  int parent(int label) {
    return parents[label];
  }

  void setParent(int label, int parent) {
    parents[label] = parent;
  }

  boolean isOpen(int label) {
    return open[label];
  }

  void close(int label) {
    open[label] = false;
  }

  Path path(int last, TimeExpandedGraph space) {
    int length = 0;
    for (int label = last; label != NONE; label = parents[label]) {
      length++;
    }
    int[] vertices = new int[length];
    for (int label = last; label != NONE; label = parents[label]) {
      vertices[--length] = space.vertex(nodes[label]);
    }
    return Path.of(vertices);
  }
}
