package lexmapf.pareto;

import java.util.Arrays;

/**
 * The open list of A*pex, which merges a new label with an open one of its state where it can. A
 * label's numbers are the f of its apex, its conflicts, and the f of its representative.
 */
final class ApexQueue {
  static final int NONE = -1;
  private static final int MERGED_AWAY = -2;

  final Labels labels;

  private final int objectives;
  private final long[] numbers;
  private final long[] apex;
  private final long[] oldCost;

  /** Each slot's open labels are a linked list, newest first. */
  private int[] newest = new int[0];

  private int slots;
  private int[] older = new int[0];
  private int[] slotOf = new int[0];
  private Factor factor = Factor.ONE;

  ApexQueue(int objectives) {
    this.objectives = objectives;
    numbers = new long[2 * objectives + 1];
    labels = new Labels(objectives, numbers.length);
    apex = new long[objectives];
    oldCost = new long[objectives];
  }

  /** Starts again from one label, whose f and conflicts are {@code bound}. */
  void restart(int state, int slot, long[] bound, Factor mergeWithin) {
    factor = mergeWithin;
    slots = 0;
    fill(bound, bound[objectives], bound);
    link(labels.restart(state, numbers), slot);
  }

  /** Queues a label whose apex's f and conflicts are {@code bound}, alone or merged. */
  void offer(int state, int slot, int parent, long[] bound, long[] cost) {
    long conflicts = bound[objectives];
    for (int old = slot < slots ? newest[slot] : NONE; old != NONE; old = older[old]) {
      boolean lowered = false;
      for (int k = 0; k < objectives; k++) {
        lowered |= bound[k] < labels.number(old, k);
        apex[k] = Math.min(bound[k], labels.number(old, k));
      }
      labels.read(old, objectives + 1, oldCost);
      long oldConflicts = labels.number(old, objectives);
      Merging.Choice choice =
          Merging.choose(factor, apex, oldCost, cost, Long.compare(oldConflicts, conflicts));
      if (choice == Merging.Choice.SECOND) {
        fill(apex, conflicts, cost);
        replace(old, parent);
      } else if (choice == Merging.Choice.FIRST && lowered) {
        fill(apex, oldConflicts, oldCost);
        replace(old, labels.parent(old));
      }
      if (choice != Merging.Choice.NEITHER) {
        return;
      }
    }
    fill(bound, conflicts, cost);
    link(labels.add(state, parent, numbers), slot);
  }

  /** The least open label, or {@link #NONE}. */
  int pop() {
    while (!labels.isEmpty()) {
      int label = labels.pop();
      if (older[label] != MERGED_AWAY) {
        unlink(label);
        return label;
      }
    }
    return NONE;
  }

  int slot(int label) {
    return slotOf[label];
  }

  private void fill(long[] bound, long conflicts, long[] cost) {
    System.arraycopy(bound, 0, numbers, 0, objectives);
    numbers[objectives] = conflicts;
    System.arraycopy(cost, 0, numbers, objectives + 1, objectives);
  }

  private void replace(int old, int parent) {
    unlink(old);
    older[old] = MERGED_AWAY;
    link(labels.add(labels.state(old), parent, numbers), slotOf[old]);
  }

  private void link(int label, int slot) {
    if (label >= older.length) {
      older = Arrays.copyOf(older, Capacity.atLeast(label + 1L));
      slotOf = Arrays.copyOf(slotOf, older.length);
    }
    if (slot >= newest.length) {
      newest = Arrays.copyOf(newest, Capacity.atLeast(slot + 1L));
    }
    while (slots <= slot) {
      newest[slots++] = NONE;
    }
    slotOf[label] = slot;
    older[label] = newest[slot];
    newest[slot] = label;
  }

  private void unlink(int label) {
    int newer = newest[slotOf[label]];
    if (newer == label) {
      newest[slotOf[label]] = older[label];
      return;
    }
    while (older[newer] != label) {
      newer = older[newer];
    }
    older[newer] = older[label];
  }
}
