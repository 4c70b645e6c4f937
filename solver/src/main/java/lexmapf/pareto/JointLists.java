package lexmapf.pareto;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.pareto.joint.JointPath;
import lexmapf.pareto.joint.MinkowskiSum;
import lexmapf.pareto.variant.Variant;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;

/**
 * Builds joint lists one agent at a time. Related nodes mostly start with the same parts, so the
 * lists of earlier rounds are cached, and a build resumes where it first differs from them all.
 */
final class JointLists {
  static final int MOST_CACHED = 1 << 17;

  private final Variant variant;
  private final Solutions solutions;
  private final Deadline deadline;
  private final Round first;

  /** Past this many entries in the cached lists, only those of the next build are kept. */
  private final int mostCached;

  private int cached;

  /** The list that combines some parts, and the rounds that add one more part to it. */
  private static final class Round {
    final List<ApexPathPair<JointPath>> entries;
    final IdentityHashMap<AgentPaths, Round> next = new IdentityHashMap<>(2);

    Round(List<ApexPathPair<JointPath>> entries) {
      this.entries = entries;
    }
  }

  JointLists(
      Variant variant, int objectives, Solutions solutions, int mostCached, Deadline deadline) {
    this.mostCached = mostCached;
    this.solutions = solutions;
    this.variant = variant;
    this.deadline = deadline;
    long[] zero = new long[objectives];
    first = new Round(List.of(new ApexPathPair<>(JointPath.NONE, zero, zero, 0)));
  }

  /**
   * The joint list, sorted by apex. It is empty if the solutions beat every entry.
   *
   * @param replanned whether the last part was just planned around the other agents
   */
  List<ApexPathPair<JointPath>> build(AgentPaths[] parts, boolean replanned) {
    int plain = replanned ? parts.length - 1 : parts.length;
    boolean full = cached > mostCached;
    if (full) {
      cached = 0;
    }
    Round round = first;
    for (int i = 0; i < plain; i++) {
      Round next = round.next.get(parts[i]);
      if (full) {
        round.next.clear();
      }
      if (next == null || full) {
        next = next == null ? new Round(extend(round.entries, parts[i], false)) : next;
        round.next.put(parts[i], next);
        cached += next.entries.size() + 1;
      }
      round = next;
    }
    return replanned ? extend(round.entries, parts[plain], true) : round.entries;
  }

  private List<ApexPathPair<JointPath>> extend(
      List<ApexPathPair<JointPath>> entries, AgentPaths part, boolean replanned) {
    // The replanned agent's round is never reused, so it may depend on the solutions of the moment.
    List<ApexPathPair<Plan>> beating =
        replanned && variant.skipsBeatenEntries(solutions.factor()) ? solutions.pairs() : List.of();
    MinkowskiSum combinations = new MinkowskiSum(entries, part, replanned, beating, deadline);
    List<ApexPathPair<JointPath>> extended = variant.thin(combinations, replanned, deadline);
    Collections.sort(extended);
    return extended;
  }
}
