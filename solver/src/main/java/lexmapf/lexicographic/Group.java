package lexmapf.lexicographic;

import java.util.ArrayList;
import java.util.List;
import lexmapf.lexicographic.pricing.Traveller;
import lexmapf.lexicographic.tree.Lessons;
import lexmapf.problem.Cost;
import lexmapf.problem.Path;

/**
 * Agents that are planned together.
 *
 * @param paths their optimal plan, or empty while it is not known
 * @param cost that plan's cost, or a lower bound on it
 */
record Group(List<Traveller> members, List<Path> paths, Cost cost, Lessons lessons) {

  /** The unsolved union, which costs at least as much as its parts do apart. */
  Group with(Group other) {
    return new Group(
        join(members, other.members),
        List.of(),
        cost.plus(other.cost),
        new Lessons(
            join(lessons.shares(), other.lessons.shares()),
            join(lessons.cuts(), other.lessons.cuts())));
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
