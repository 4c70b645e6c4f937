package lexmapf.pareto;

import java.util.Arrays;

/**
 * One real path or plan with its cost, and an apex: a lower bound on everything that it stands for.
 * Pairs are immutable, and ordered lexicographically by apex and then by conflicts.
 */
final class Pair<T> implements Comparable<Pair<T>> {
  final T representative;
  final long[] cost;
  final long[] apex;

  /** The representative's collisions with other agents, or 0 where they are not counted. */
  final int conflicts;

  Pair(T representative, long[] cost, long[] apex, int conflicts) {
    this.representative = representative;
    this.cost = cost;
    this.apex = apex;
    this.conflicts = conflicts;
  }

  /** This pair, standing also for whatever {@code otherApex} bounds. */
  Pair<T> absorbing(long[] otherApex) {
    return Vectors.noWorse(apex, otherApex)
        ? this
        : new Pair<>(representative, cost, Vectors.min(apex, otherApex), conflicts);
  }

  @Override
  public int compareTo(Pair<T> other) {
    int order = Arrays.compare(apex, other.apex);
    return order != 0 ? order : Integer.compare(conflicts, other.conflicts);
  }
}
