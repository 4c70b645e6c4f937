package lexmapf.pareto.lowlevel;

import static lexmapf.pareto.lowlevel.Labels.NONE;

import java.util.Arrays;
import lexmapf.pareto.apex.ApproximationFactor;
import lexmapf.pareto.dominance.Capacity;
import lexmapf.pareto.dominance.Vectors;

/**
 * The open list of A*pex, which merges a new label with an open one of its node where it can, by
 * the rules of {@link lexmapf.pareto.apex.MergedPairs}. A label's numbers are its bound, which is
 * the f of its apex followed by its conflicts, and then the f of its representative.
 */
final class ApexQueue {
  final Labels labels;

  private final LabelQueue queue;
  private final int objectives;
  private final long[] merged;
  private final long[] oldCost;

  /** Each node's open labels are a linked list, newest first. */
  private int[] newest = new int[1024];

  private int nodes;
  private int[] older = new int[1024];
  private ApproximationFactor factor = ApproximationFactor.ONE;

  ApexQueue(int objectives) {
    this.objectives = objectives;
    labels = new Labels(2 * objectives + 1);
    queue = new LabelQueue(labels, objectives + 1);
    merged = new long[objectives + 1];
    oldCost = new long[objectives];
  }

  /** Starts again from one label at the start. */
  void restart(long[] bound, ApproximationFactor mergeWithin) {
    factor = mergeWithin;
    nodes = 0;
    labels.clear();
    include(TimeExpandedGraph.START);
    queue.restart(add(TimeExpandedGraph.START, NONE, bound, Arrays.copyOf(bound, objectives)));
  }

  /** The least open label, or {@link Labels#NONE}. */
  int pop() {
    return queue.pop();
  }

  /** Queues a label, alone or merged. */
  void offer(int node, int parent, long[] bound, long[] cost) {
    if (node >= nodes) {
      include(node);
    }
    int old = partner(node, bound, cost);
    if (old == NONE) {
      queue.push(add(node, parent, bound, cost));
    } else {
      merge(old, parent, bound, cost);
    }
  }

  /** The first open label that permits a merge. Closed ones leave the list on the way. */
  private int partner(int node, long[] bound, long[] cost) {
    int newer = NONE;
    for (int old = newest[node]; old != NONE; old = older[old]) {
      if (labels.isOpen(old)) {
        if (mayStay(old, bound) || mayReplace(old, bound, cost)) {
          return old;
        }
        newer = old;
      } else if (newer == NONE) {
        newest[node] = older[old];
      } else {
        older[newer] = older[old];
      }
    }
    return NONE;
  }

  /** Whether the old label has no more conflicts than the new one, and covers its apex. */
  private boolean mayStay(int old, long[] bound) {
    boolean may = labels.number(old, objectives) <= bound[objectives];
    for (int k = objectives - 1; may && k >= 0; k--) {
      may = factor.covers(labels.number(old, objectives + 1 + k), bound[k]);
    }
    return may;
  }

  /** The same, the other way round. */
  private boolean mayReplace(int old, long[] bound, long[] cost) {
    boolean may = bound[objectives] <= labels.number(old, objectives);
    for (int k = 0; may && k < objectives; k++) {
      may = factor.covers(cost[k], labels.number(old, k));
    }
    return may;
  }

  private void merge(int old, int parent, long[] bound, long[] cost) {
    boolean lowered = false;
    for (int k = 0; k <= objectives; k++) {
      long number = labels.number(old, k);
      lowered |= bound[k] < number;
      merged[k] = Math.min(bound[k], number);
    }
    labels.read(old, objectives + 1, oldCost);
    boolean stays = stays(labels.number(old, objectives) - bound[objectives], cost);
    if (lowered) {
      labels.close(old);
      int label =
          add(
              labels.node(old),
              stays ? labels.parent(old) : parent,
              merged,
              stays ? oldCost : cost);
      queue.push(label);
    } else if (!stays) {
      // An open label has no children yet, and its place in the queue depends on its bound alone.
      labels.setParent(old, parent);
      labels.write(old, objectives + 1, cost);
    }
  }

  /** Whether the old representative stays, given its conflicts less the new one's. */
  private boolean stays(long conflictOrder, long[] cost) {
    if (conflictOrder != 0) {
      return conflictOrder < 0;
    }
    return Vectors.noWorse(oldCost, cost)
        || !ApproximationFactor.gap(oldCost, merged).exceeds(ApproximationFactor.gap(cost, merged));
  }

  private int add(int node, int parent, long[] bound, long[] cost) {
    int label = labels.add(node, parent);
    labels.write(label, 0, bound);
    labels.write(label, objectives + 1, cost);
    if (label == older.length) {
      older = Arrays.copyOf(older, Capacity.atLeast(label + 1L));
    }
    older[label] = newest[node];
    newest[node] = label;
    return label;
  }

  private void include(int node) {
    if (node >= newest.length) {
      newest = Arrays.copyOf(newest, Capacity.atLeast(node + 1L));
    }
    while (nodes <= node) {
      newest[nodes++] = NONE;
    }
  }
}
