package lexmapf.pareto;

import java.util.Arrays;

/**
 * The open list of A*pex, which merges a new label with an open one of its state where it can. A
 * label's numbers are the f of its apex, its conflicts, and the f of its representative.
 */
final class ApexQueue {
  static final int NONE = -1;

  final Labels labels;

  private final int objectives;
  private final long[] numbers;
  private final long[] apex;
  private final long[] oldCost;

  /** Each slot's open labels are a linked list, newest first. */
  private int[] newest = new int[0];

  private int slots;
  private int[] older = new int[0];

  /** Each label's slot, or {@link #NONE} once it has been popped or merged away. */
  private int[] slotOf = new int[0];

  private int poppedSlot;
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
    int old = partner(slot, bound, cost);
    if (old == NONE) {
      fill(bound, bound[objectives], cost);
      link(labels.add(state, parent, numbers), slot);
      return;
    }
    boolean lowered = false;
    for (int k = 0; k < objectives; k++) {
      lowered |= bound[k] < labels.number(old, k);
      apex[k] = Math.min(bound[k], labels.number(old, k));
    }
    labels.read(old, objectives + 1, oldCost);
    long oldConflicts = labels.number(old, objectives);
    int order = Long.compare(oldConflicts, bound[objectives]);
    if (!Merging.prefersFirst(apex, oldCost, cost, order)) {
      fill(apex, bound[objectives], cost);
      replace(old, parent);
    } else if (lowered) {
      fill(apex, oldConflicts, oldCost);
      replace(old, labels.parent(old));
    }
  }

  /** The first open label that permits a merge. Closed ones leave the list on the way. */
  private int partner(int slot, long[] bound, long[] cost) {
    int newer = NONE;
    for (int old = slot < slots ? newest[slot] : NONE; old != NONE; old = older[old]) {
      if (slotOf[old] >= 0) {
        if (mayMerge(old, bound, cost)) {
          return old;
        }
        newer = old;
      } else if (newer == NONE) {
        newest[slot] = older[old];
      } else {
        older[newer] = older[old];
      }
    }
    return NONE;
  }

  /** Each label covers its own apex, so it covers the merged one if it covers the other's. */
  private boolean mayMerge(int old, long[] bound, long[] cost) {
    long order = labels.number(old, objectives) - bound[objectives];
    boolean oldMay = order <= 0;
    boolean newMay = order >= 0;
    for (int k = 0; k < objectives && (oldMay || newMay); k++) {
      oldMay = oldMay && factor.covers(labels.number(old, objectives + 1 + k), bound[k]);
      newMay = newMay && factor.covers(cost[k], labels.number(old, k));
    }
    return oldMay || newMay;
  }

  /** The least open label, or {@link #NONE}. */
  int pop() {
    while (!labels.isEmpty()) {
      int label = labels.pop();
      if (slotOf[label] >= 0) {
        poppedSlot = slotOf[label];
        slotOf[label] = NONE;
        return label;
      }
    }
    return NONE;
  }

  /** The slot of the label popped last. */
  int poppedSlot() {
    return poppedSlot;
  }

  private void fill(long[] bound, long conflicts, long[] cost) {
    System.arraycopy(bound, 0, numbers, 0, objectives);
    numbers[objectives] = conflicts;
    System.arraycopy(cost, 0, numbers, objectives + 1, objectives);
  }

  private void replace(int old, int parent) {
    link(labels.add(labels.state(old), parent, numbers), slotOf[old]);
    slotOf[old] = NONE;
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
}
