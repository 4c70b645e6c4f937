package lexmapf.singleagent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexmapf.problem.Path;

/**
 * Roughly where the other agents are. It only breaks ties between paths of equal cost, so it may
 * confuse times that lie 64 steps apart.
 */
public final class ConflictAvoidanceTable {
  /** For each vertex, the times modulo 64 at which one agent is on it, and at which several are. */
  private final long[] once;

  private final long[] twice;
  private final int[] parkedFrom;
  private final List<Path> added = new ArrayList<>();

  public ConflictAvoidanceTable(int vertexCount) {
    once = new long[vertexCount];
    twice = new long[vertexCount];
    parkedFrom = new int[vertexCount];
    Arrays.fill(parkedFrom, Integer.MAX_VALUE);
  }

  public void clear() {
    for (Path path : added) {
      for (int time = 0; time <= path.end(); time++) {
        once[path.at(time)] = 0;
        twice[path.at(time)] = 0;
      }
      parkedFrom[path.at(path.end())] = Integer.MAX_VALUE;
    }
    added.clear();
  }

  public void add(Path path) {
    added.add(path);
    for (int time = 0; time < path.end(); time++) {
      int vertex = path.at(time);
      twice[vertex] |= once[vertex] & (1L << time);
      once[vertex] |= 1L << time;
    }
    parkedFrom[path.at(path.end())] = path.end();
  }

  /** Takes out a path that was added, such as that of the agent about to be planned. */
  public void remove(Path path) {
    for (int time = 0; time < path.end(); time++) {
      int vertex = path.at(time);
      once[vertex] &= ~(1L << time) | twice[vertex];
      twice[vertex] &= ~(1L << time);
    }
    parkedFrom[path.at(path.end())] = Integer.MAX_VALUE;
  }

  /** How many collisions a step seems to have. */
  public int collisions(int from, int to, int time) {
    long swap = from == to ? 0 : (once[from] >>> time) & (once[to] >>> (time - 1));
    return (int) ((once[to] >>> time | swap) & 1) + (time >= parkedFrom[to] ? 1 : 0);
  }

  public int collisions(Path path) {
    int count = 0;
    for (int time = 1; time <= path.end(); time++) {
      count += collisions(path.at(time - 1), path.at(time), time);
    }
    return count;
  }
}
