package lexmapf.anytime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Orders in which to take agents. */
final class Orders {
  private Orders() {}

  /** The indices of the keys, least key first. */
  static int[] ascending(long[] keys) {
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      indices.add(i);
    }
    indices.sort(new ByKey(keys));
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = indices.get(i);
    }
    return order;
  }

  static int[] random(int agents, SplittableRandom random) {
    int[] order = new int[agents];
    for (int i = 0; i < agents; i++) {
      order[i] = i;
    }
    shuffle(order, 0, random);
    return order;
  }

  static void shuffle(int[] agents, int from, SplittableRandom random) {
    for (int i = from; i < agents.length - 1; i++) {
      int other = random.nextInt(i, agents.length);
      int agent = agents[other];
      agents[other] = agents[i];
      agents[i] = agent;
    }
  }

  /** A class, because the first lambda would add to every solver's start. */
  private static final class ByKey implements Comparator<Integer> {
    private final long[] keys;

    ByKey(long[] keys) {
      this.keys = keys;
    }

    @Override
    public int compare(Integer a, Integer b) {
      return Long.compare(keys[a], keys[b]);
    }
  }
}
