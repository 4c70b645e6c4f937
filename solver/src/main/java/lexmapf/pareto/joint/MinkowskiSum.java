package lexmapf.pareto.joint;

import java.util.List;
import lexmapf.pareto.apex.ApexPathPair;
import lexmapf.pareto.dominance.TruncatedFronts;
import lexmapf.pareto.dominance.Vectors;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Deadline;

/**
 * Every entry of a joint list with every path of one more agent, in lexicographic order of their
 * summed apexes, leaving out those that an apex already {@linkplain #keep kept} dominates.
 *
 * <p>The list is sorted, so each path gives a sorted stream of sums, and a heap merges the streams.
 * A stream skips dominated sums before it returns to the heap, which spares sorting most of them.
 */
public final class MinkowskiSum {
  private final List<ApexPathPair<JointPath>> entries;
  private final AgentPaths agent;
  private final boolean countsConflicts;
  private final Deadline deadline;
  public final int objectives;
  private final TruncatedFronts kept;
  private final List<ApexPathPair<Plan>> solutions;
  private int solutionsKept;

  /** The entries' apexes end to end. */
  private final long[] apexes;

  /** For each path, the entry that its stream has reached, and their sum. */
  private final int[] position;

  private final long[][] sums;
  private final int[] heap;
  private int streams;
  private boolean started;

  /** Also leaves out what the cost of one of {@code solutions}, which are sorted, dominates. */
  public MinkowskiSum(
      List<ApexPathPair<JointPath>> entries,
      AgentPaths agent,
      boolean countsConflicts,
      List<ApexPathPair<Plan>> solutions,
      Deadline deadline) {
    this.solutions = solutions;
    this.entries = entries;
    this.agent = agent;
    this.countsConflicts = countsConflicts;
    this.deadline = deadline;
    objectives = entries.get(0).apex.length;
    kept = TruncatedFronts.ofWidth(objectives - 1);
    apexes = new long[entries.size() * objectives];
    for (int i = 0; i < entries.size(); i++) {
      System.arraycopy(entries.get(i).apex, 0, apexes, i * objectives, objectives);
    }
    streams = agent.pairs().size();
    position = new int[streams];
    sums = new long[streams][objectives];
    heap = new int[streams];
    for (int path = streams - 1; path >= 0; path--) {
      seek(path, 0);
      siftDown(path, path);
    }
  }

  /** Moves to the next combination, if there is one. */
  public boolean next() {
    if (started) {
      advanceLeast();
    }
    started = true;
    while (streams > 0 && isDominated(sums[heap[0]])) {
      advanceLeast();
    }
    return streams > 0;
  }

  public ApexPathPair<JointPath> current() {
    ApexPathPair<JointPath> entry = entries.get(position[heap[0]]);
    ApexPathPair<Path> path = agent.pairs().get(heap[0]);
    long[] apex = sums[heap[0]].clone();
    boolean exact = entry.cost == entry.apex && path.cost == path.apex;
    return new ApexPathPair<>(
        new JointPath(agent.agent(), path.representative, entry.representative),
        exact ? apex : Vectors.sum(entry.cost, path.cost),
        apex,
        countsConflicts ? path.conflicts : 0);
  }

  /** Drops all later combinations that are no better than {@code apex}, which is at most this. */
  public void keep(long[] apex) {
    kept.add(0, apex);
  }

  /** A solution joins the kept apexes once its first component is no larger than any to come. */
  private boolean isDominated(long[] least) {
    while (solutionsKept < solutions.size() && solutions.get(solutionsKept).cost[0] <= least[0]) {
      deadline.tick();
      long[] cost = solutions.get(solutionsKept++).cost;
      if (!kept.dominates(0, cost)) {
        kept.add(0, cost);
      }
    }
    return kept.dominates(0, least);
  }

  private void advanceLeast() {
    int path = heap[0];
    siftDown(0, seek(path, position[path] + 1) ? path : heap[--streams]);
  }

  /** Moves a stream to its first undominated sum from {@code first} on. */
  private boolean seek(int path, int first) {
    long[] addend = agent.pairs().get(path).apex;
    long[] sum = sums[path];
    for (int entry = first, at = first * objectives; at < apexes.length; entry++) {
      deadline.tick();
      for (int k = 0; k < objectives; k++) {
        sum[k] = Math.addExact(apexes[at++], addend[k]);
      }
      if (!kept.dominates(0, sum)) {
        position[path] = entry;
        return true;
      }
    }
    return false;
  }

  private void siftDown(int from, int path) {
    int hole = from;
    for (int child = 2 * hole + 1; child < streams; child = 2 * hole + 1) {
      if (child + 1 < streams && before(heap[child + 1], heap[child])) {
        child++;
      }
      if (!before(heap[child], path)) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = path;
  }

  private boolean before(int path, int other) {
    long[] a = sums[path];
    long[] b = sums[other];
    for (int k = 0; k < objectives; k++) {
      if (a[k] != b[k]) {
        return a[k] < b[k];
      }
    }
    return path < other;
  }
}
