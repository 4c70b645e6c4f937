package lexmapf.pareto;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.dominance.Vectors;
import lexmapf.pareto.joint.AgentPaths;
import lexmapf.problem.Path;
import lexmapf.search.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The roots, made one at a time: every choice of one branch for each agent. Only MO-CBS has more
 * than one. Roots that begin alike are passed over together if a solution covers the best that the
 * remaining agents could add.
 */
final class Roots {
  private final List<List<AgentPaths>> branches;
  private final Solutions solutions;
  private final Deadline deadline;

  /** At index i, the bound on the agents before i as chosen, and on those from i on at best. */
  private final long[][] chosen;

  private final long[][] remaining;
  private final AgentPaths[] parts;
  private final int[] nextBranch;
  private int depth;

  Roots(List<List<AgentPaths>> branches, int objectives, Solutions solutions, Deadline deadline) {
    this.branches = branches;
    this.solutions = solutions;
    this.deadline = deadline;
    int agents = branches.size();
    parts = new AgentPaths[agents];
    nextBranch = new int[agents + 1];
    chosen = new long[agents + 1][objectives];
    remaining = new long[agents + 1][objectives];
    for (int i = agents - 1; i >= 0; i--) {
      remaining[i] = Vectors.sum(remaining[i + 1], ideal(branches.get(i)));
    }
  }

  /** The parts of the next root, or null after the last. */
  AgentPaths @Nullable [] next() {
    while (depth >= 0) {
      deadline.tick();
      if (depth == parts.length) {
        depth--;
        return parts.clone();
      }
      if (nextBranch[depth] == branches.get(depth).size()) {
        depth--;
        continue;
      }
      parts[depth] = branches.get(depth).get(nextBranch[depth]++);
      chosen[depth + 1] = Vectors.sum(chosen[depth], ideal(List.of(parts[depth])));
      if (!solutions.absorbIfCovered(Vectors.sum(chosen[depth + 1], remaining[depth + 1]))) {
        nextBranch[++depth] = 0;
      }
    }
    return null;
  }

  private static long[] ideal(List<AgentPaths> choices) {
    long[] least = choices.get(0).pairs().get(0).apex;
    for (AgentPaths choice : choices) {
      for (ApexPathPair<Path> pair : choice.pairs()) {
        least = Vectors.min(least, pair.apex);
      }
    }
    return least;
  }
}
