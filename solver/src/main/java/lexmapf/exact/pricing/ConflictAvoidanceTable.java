package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.problem.Path;

/**
 * Roughly where the other agents are, each spread over its paths by their weights. It only breaks
 * ties between paths of equal price, so it may confuse times that lie 64 steps apart, and its
 * counts may wrap around.
 */
public final class ConflictAvoidanceTable {
  /** What a collision with a whole agent counts. */
  private static final int WHOLE = 16;

  private static final int TIME_BITS = 6;
  private static final int TIME_MASK = (1 << TIME_BITS) - 1;
  private static final int NEVER = Integer.MAX_VALUE;

  private final byte[] load;
  private final int[] parkedFrom;

  public ConflictAvoidanceTable(int vertexCount) {
    load = new byte[Math.multiplyExact(vertexCount, 1 << TIME_BITS)];
    parkedFrom = new int[vertexCount];
    Arrays.fill(parkedFrom, NEVER);
  }

  public void add(Path path, double weight) {
    spread(path, (int) Math.round(WHOLE * weight));
    int goal = path.at(path.end());
    parkedFrom[goal] = Math.min(parkedFrom[goal], path.end());
  }

  /** Takes out a path that was added with this weight. An agent's paths go out together. */
  public void remove(Path path, double weight) {
    spread(path, -(int) Math.round(WHOLE * weight));
    parkedFrom[path.at(path.end())] = NEVER;
  }

  private void spread(Path path, int amount) {
    for (int time = 0; amount != 0 && time < path.end(); time++) {
      int slot = path.at(time) << TIME_BITS | (time & TIME_MASK);
      load[slot] = (byte) (load[slot] + amount);
    }
  }

  /** How much a step seems to collide. */
  int collisions(int from, int to, int time) {
    int count = load(to, time) + (time >= parkedFrom[to] ? WHOLE : 0);
    int oncoming = from == to ? 0 : load(to, time - 1);
    return oncoming == 0 ? count : count + Math.min(oncoming, load(from, time));
  }

  /** With how many whole agents a path seems to collide. */
  public double collisions(Path path) {
    int count = 0;
    for (int time = 1; time <= path.end(); time++) {
      count += collisions(path.at(time - 1), path.at(time), time);
    }
    return (double) count / WHOLE;
  }

  private int load(int vertex, int time) {
    return load[vertex << TIME_BITS | (time & TIME_MASK)] & 0xFF;
  }
}
