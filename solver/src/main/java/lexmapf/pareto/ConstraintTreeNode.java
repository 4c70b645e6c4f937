package lexmapf.pareto;

import java.util.Arrays;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.pareto.joint.JointPath;

/** A node of the constraint tree, ordered by its head's apex. Of two alike, the newer is first. */
final class ConstraintTreeNode implements Comparable<ConstraintTreeNode> {
  /** In the order of the joint list's rounds: the agent replanned most recently is last. */
  private final AgentPaths[] parts;

  private final long number;
  private List<ApexPathPair<JointPath>> entries;
  private int head;
  private boolean screened;

  ConstraintTreeNode(AgentPaths[] parts, List<ApexPathPair<JointPath>> entries, long number) {
    this.parts = parts;
    this.entries = entries;
    this.number = number;
  }

  boolean isEmpty() {
    return head == entries.size();
  }

  ApexPathPair<JointPath> head() {
    return entries.get(head);
  }

  void removeHead() {
    head++;
  }

  /** Runs the eager update, once. Returns whether the head changed. */
  boolean screen(EagerUpdate update) {
    if (screened) {
      return false;
    }
    screened = true;
    long[] apex = head().apex;
    entries = update.colliding(entries);
    return isEmpty() || !Arrays.equals(apex, head().apex);
  }

  AgentPaths part(int agent) {
    return parts[indexOf(agent)];
  }

  /** The parts of a child in which one agent was replanned. */
  AgentPaths[] partsWith(AgentPaths replanned) {
    int at = indexOf(replanned.agent());
    AgentPaths[] changed = parts.clone();
    System.arraycopy(parts, at + 1, changed, at, parts.length - at - 1);
    changed[parts.length - 1] = replanned;
    return changed;
  }

  private int indexOf(int agent) {
    int at = parts.length - 1;
    while (parts[at].agent() != agent) {
      at--;
    }
    return at;
  }

  @Override
  public int compareTo(ConstraintTreeNode other) {
    int order = Arrays.compare(head().apex, other.head().apex);
    return order != 0 ? order : Long.compare(other.number, number);
  }
}
