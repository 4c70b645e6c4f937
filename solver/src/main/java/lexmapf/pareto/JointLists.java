package lexmapf.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;

/**
 * Builds joint lists one agent at a time. Nodes built in turn mostly start with the same parts, so
 * the lists of the last build are kept, and the next one resumes where it differs.
 */
final class JointLists {
  private final Variant variant;
  private final Solutions solutions;
  private final Deadline deadline;
  private final List<AgentPaths> added = new ArrayList<>();

  /** The list at index i combines the first i parts added. */
  private final List<List<Pair<JointPath>>> lists = new ArrayList<>();

  JointLists(Variant variant, int objectives, Solutions solutions, Deadline deadline) {
    this.solutions = solutions;
    this.variant = variant;
    this.deadline = deadline;
    long[] zero = new long[objectives];
    lists.add(List.of(new Pair<>(JointPath.NONE, zero, zero, 0)));
  }

  /**
   * The joint list, sorted by apex. It is empty if the solutions beat every entry.
   *
   * @param replanned whether the last part was just planned around the other agents
   */
  @SuppressWarnings("ReferenceEquality") // Parts are shared, and comparing their paths is slow.
  List<Pair<JointPath>> build(AgentPaths[] parts, boolean replanned) {
    int plain = replanned ? parts.length - 1 : parts.length;
    int same = 0;
    while (same < plain && same < added.size() && added.get(same) == parts[same]) {
      same++;
    }
    added.subList(same, added.size()).clear();
    lists.subList(same + 1, lists.size()).clear();
    for (int i = same; i < plain; i++) {
      lists.add(extend(lists.get(i), parts[i], false));
      added.add(parts[i]);
    }
    return replanned ? extend(lists.get(plain), parts[plain], true) : lists.get(plain);
  }

  private List<Pair<JointPath>> extend(
      List<Pair<JointPath>> entries, AgentPaths part, boolean replanned) {
    // The replanned agent's round is never reused, so it may depend on the solutions of the moment.
    List<Pair<Plan>> beating =
        replanned && variant.skipsBeatenEntries(solutions.factor()) ? solutions.pairs() : List.of();
    Combinations combinations = new Combinations(entries, part, replanned, beating, deadline);
    List<Pair<JointPath>> extended = variant.thin(combinations, replanned, deadline);
    Collections.sort(extended);
    return extended;
  }
}
