package lexmapf.pareto.apex;

import java.util.Arrays;
import lexmapf.pareto.dominance.Vectors;

/**
 * One real path or plan with its cost, and an apex: a lower bound on everything that it stands for.
 * Pairs are immutable, and ordered lexicographically by apex and then by conflicts.
 */
public final class ApexPathPair<T> implements Comparable<ApexPathPair<T>> {
  public final T representative;
  public final long[] cost;
  public final long[] apex;

  /** The representative's collisions with other agents, or 0 where they are not counted. */
  public final int conflicts;

  public ApexPathPair(T representative, long[] cost, long[] apex, int conflicts) {
    this.representative = representative;
    this.cost = cost;
    this.apex = apex;
    this.conflicts = conflicts;
  }

  /** This pair, standing also for whatever {@code otherApex} bounds. */
  public ApexPathPair<T> absorbing(long[] otherApex) {
    return Vectors.noWorse(apex, otherApex)
        ? this
        : new ApexPathPair<>(representative, cost, Vectors.min(apex, otherApex), conflicts);
  }

  @Override
  public int compareTo(ApexPathPair<T> other) {
    int order = Arrays.compare(apex, other.apex);
    return order != 0 ? order : Integer.compare(conflicts, other.conflicts);
  }
}
