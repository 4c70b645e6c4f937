package lexmapf.exact.tree;

import java.util.List;
import java.util.PriorityQueue;
import lexmapf.problem.Cost;
import lexmapf.search.Findings;
import org.jspecify.annotations.Nullable;

/**
 * The nodes still to be searched, least bound first.
 *
 * <p>A node whose values are whole so far may be split only to find a plan that meets them: a
 * <em>tie</em>. Once the incumbent does meet them, each node below would have to settle the later
 * objectives for itself. So the tie is reopened in their place, which is sound because they divide
 * its plans among them.
 */
final class OpenNodes {
  private final PriorityQueue<BranchNode> queue = new PriorityQueue<>();
  private final Incumbent incumbent;
  private final Findings.Counter reopened;

  OpenNodes(Incumbent incumbent, Findings findings) {
    reopened = findings.counter("reopened_ties");
    this.incumbent = incumbent;
  }

  void add(BranchNode node) {
    queue.add(node);
  }

  /** Null if there is no node. */
  @Nullable Cost leastBound() {
    return queue.isEmpty() ? null : queue.element().bound();
  }

  /** Takes out the first node, or else reopens a tie above it. */
  BranchNode next() {
    BranchNode first = queue.remove();
    BranchNode tie = metTie(first);
    if (tie == null) {
      return first;
    }
    reopened.increment();
    List<BranchNode> all = List.copyOf(queue);
    queue.clear();
    for (BranchNode node : all) {
      if (!isBelow(node, tie)) {
        queue.add(node);
      }
    }
    return tie;
  }

  /** The highest tie above a node whose values the incumbent has met, if there is one. */
  @Nullable BranchNode metTie(BranchNode node) {
    BranchNode highest = null;
    for (BranchNode above = node.tie; above != null; above = above.tie) {
      highest = incumbent.sharedObjectives(above.bound()) >= above.tiedAt ? above : highest;
    }
    return highest;
  }

  private static boolean isBelow(BranchNode node, BranchNode tie) {
    BranchNode above = node.tie;
    while (above != null && above != tie) {
      above = above.tie;
    }
    return above != null;
  }
}
