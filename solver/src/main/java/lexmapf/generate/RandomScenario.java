package lexmapf.generate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;

/** The randomized scenarios: starts and goals drawn uniformly from a map's largest region. */
public final class RandomScenario {
  public static final int MOST_AGENTS = 1000;

  private RandomScenario() {}

  /**
   * One agent for every two vertices of the region, up to {@link #MOST_AGENTS}. All starts and
   * goals differ, and every goal can be reached.
   */
  public static List<Agent> agents(GridMap map, long seed) {
    int[] region = largestRegion(map);
    if (region.length < 2) {
      throw new BadInputException("the map has no two connected squares to put an agent on");
    }
    new SplitMix("scenario", seed).shuffle(region);
    return IntStream.range(0, Math.min(MOST_AGENTS, region.length / 2))
        .mapToObj(agent -> new Agent(region[2 * agent], region[2 * agent + 1]))
        .toList();
  }

  /** The vertices of the first largest connected region, in ascending order. */
  private static int[] largestRegion(GridMap map) {
    boolean[] seen = new boolean[map.vertexCount()];
    int[] queue = new int[map.vertexCount()];
    int[] largest = {};
    for (int root = 0; root < seen.length; root++) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      queue[0] = root;
      int size = 1;
      for (int head = 0; head < size; head++) {
        int x = map.x(queue[head]);
        int y = map.y(queue[head]);
        for (int next :
            new int[] {
              map.vertex(x + 1, y), map.vertex(x - 1, y), map.vertex(x, y + 1), map.vertex(x, y - 1)
            }) {
          if (next >= 0 && !seen[next]) {
            seen[next] = true;
            queue[size++] = next;
          }
        }
      }
      if (size > largest.length) {
        largest = Arrays.copyOf(queue, size);
      }
    }
    Arrays.sort(largest);
    return largest;
  }
}
