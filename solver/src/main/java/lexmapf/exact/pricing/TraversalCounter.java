package lexmapf.exact.pricing;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows paths through corridors. A traversal has two of a path's pending bits: one while it may
 * still begin, and the next while it is under way.
 */
final class TraversalCounter {
  private final List<PenaltyTable.OnTraversal> laid = new ArrayList<>();

  /** For each vertex, the bits of the traversals under way that a step on it breaks off. */
  private final long[] doorOf;

  private int firstBit;

  TraversalCounter(int vertexCount) {
    doorOf = new long[vertexCount];
  }

  /** Takes as many as {@code byBit} has room for from {@code bit} on. Returns the next free bit. */
  int begin(List<PenaltyTable.OnTraversal> traversals, Penalty[] byBit, int bit) {
    for (PenaltyTable.OnTraversal on : laid) {
      for (int door : on.traversal().way().doors) {
        doorOf[door] = 0;
      }
    }
    laid.clear();
    firstBit = bit;
    int next = bit;
    for (int i = 0; i < traversals.size() && next + 2 <= byBit.length; i++, next += 2) {
      PenaltyTable.OnTraversal on = traversals.get(i);
      laid.add(on);
      byBit[next] = on.penalty();
      byBit[next + 1] = on.penalty();
      for (int door : on.traversal().way().doors) {
        doorOf[door] |= 2L << next;
      }
    }
    return next;
  }

  int count() {
    return laid.size();
  }

  Traversal get(int index) {
    return laid.get(index).traversal();
  }

  long mayBegin(int index) {
    return 1L << (firstBit + 2 * index);
  }

  long brokenOffAt(int vertex) {
    return doorOf[vertex];
  }

  /** Adds the traversals that a step ends to {@code price}, and returns the new pending mask. */
  long step(int from, int to, int time, long pendingBefore, long[] price, int depth) {
    long pending = pendingBefore;
    for (int i = 0; i < laid.size(); i++) {
      Traversal traversal = get(i);
      Traversal.Way way = traversal.way();
      long mayBegin = mayBegin(i);
      long underWay = mayBegin << 1;
      if (to == way.exit && (pending & underWay) != 0 && time >= traversal.exitsFrom()) {
        pending = laid.get(i).penalty().incur(pending, price, depth) & ~(mayBegin | underWay);
      } else if (to == way.exit || to == way.entry) {
        pending &= ~underWay;
      } else if (to == way.inside && from == way.entry && (pending & mayBegin) != 0) {
        pending |= underWay;
      }
    }
    return pending;
  }
}
