package lexmapf.pareto;

import lexmapf.problem.Path;
import lexmapf.search.StateGraph;
import lexmapf.search.Trail;
import lexmapf.search.VectorHeap;

/**
 * The labels of one low-level search, each a step of a path with some numbers that start with its
 * f. They are popped in lexicographic order of those numbers.
 */
final class Labels {
  private static final int SUMMARISED = 4;

  private final int summarised;
  private final int fieldBits;
  private final VectorHeap open;
  private final Trail trail = new Trail();

  /** A summary of the leading numbers, which settles most comparisons, and then all of them. */
  private final long[] key;

  /** The f of the first label, which no other's is below. */
  private final long[] origin;

  Labels(int objectives, int numbers) {
    summarised = Math.min(objectives, SUMMARISED);
    fieldBits = 60 / summarised;
    open = new VectorHeap(numbers + 1);
    key = new long[numbers + 1];
    origin = new long[summarised];
  }

  /** Forgets all labels, and adds that of the start. */
  int restart(int state, long[] numbers) {
    open.clear();
    trail.clear();
    System.arraycopy(numbers, 0, origin, 0, summarised);
    return add(state, Trail.NONE, numbers);
  }

  int add(int state, int parent, long[] numbers) {
    key[0] = summary(numbers);
    System.arraycopy(numbers, 0, key, 1, key.length - 1);
    open.push(key);
    return trail.add(state, parent);
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  int pop() {
    return open.pop();
  }

  long number(int label, int index) {
    return open.key(label, index + 1);
  }

  /** Fills {@code into} with the label's numbers from {@code first} on. */
  void read(int label, int first, long[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = number(label, first + i);
    }
  }

  int state(int label) {
    return trail.state(label);
  }

  int time(int label) {
    return trail.time(label);
  }

  int parent(int label) {
    return trail.parent(label);
  }

  Path path(int label, StateGraph graph) {
    return trail.path(label, graph);
  }

  /** Once a number overflows its field, that and the later fields are full: the order is kept. */
  private long summary(long[] numbers) {
    long full = (1L << fieldBits) - 1;
    long summary = 0;
    long field = 0;
    for (int k = 0; k < summarised; k++) {
      field = field == full ? full : Math.min(full, numbers[k] - origin[k]);
      summary = (summary << fieldBits) | field;
    }
    return summary;
  }
}
