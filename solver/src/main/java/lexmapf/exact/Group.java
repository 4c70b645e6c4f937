package lexmapf.exact;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.tree.WarmStart;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.singleagent.SearchAgent;
import org.jspecify.annotations.Nullable;

/**
 * Agents that are planned together.
 *
 * @param paths their optimal plan, or empty while it is not known
 * @param cost that plan's cost, or a lower bound on it
 */
record Group(List<SearchAgent> members, List<Path> paths, Cost cost, WarmStart warmStart) {

  /** The unsolved union, which costs at least as much as its parts do apart. */
  Group with(Group other) {
    return new Group(
        join(members, other.members),
        List.of(),
        cost.plus(other.cost),
        new WarmStart(
            join(warmStart.columns(), other.warmStart.columns()),
            join(warmStart.cuts(), other.warmStart.cuts())));
  }

  /** This group with its optimal plan, or null if it has none. */
  @Nullable Group solvedBy(@Nullable Plan plan, WarmStart learnt) {
    return plan == null ? null : new Group(members, plan.paths(), plan.cost(), learnt);
  }

  /** The members' places among all agents, in order. */
  List<Integer> indices() {
    List<Integer> indices = new ArrayList<>();
    for (SearchAgent member : members) {
      indices.add(member.index());
    }
    indices.sort(null);
    return indices;
  }

  /** Puts the members' paths at their places among all agents'. */
  void place(List<Path> ofMembers, Path[] all) {
    for (int i = 0; i < ofMembers.size(); i++) {
      all[members.get(i).index()] = ofMembers.get(i);
    }
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
