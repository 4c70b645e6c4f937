package lexmapf.pareto.apex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lexmapf.search.Deadline;
import org.junit.jupiter.api.Test;

class GreedyMergingTest {
  @Test
  void matchesTryingAllTwosAtEveryStep() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<ApexPathPair<Integer>> pairs = new ArrayList<>();
      for (int i = 0; i < 15; i++) {
        // Wide, nearly constant sums: no cost dominates another and no gaps tie.
        long a = random.nextLong(1, 1 << 29);
        long b = random.nextLong(1, 1 << 29);
        long[] cost = {a, b, (1L << 31) - a - b};
        pairs.add(new ApexPathPair<>(i, cost, cost, 0));
      }
      int k = 1 + random.nextInt(15);
      assertThat(describe(GreedyMerging.shrink(pairs, k, Deadline.never())))
          .isEqualTo(describe(plainShrink(pairs, k)));
    }
  }

  private static List<ApexPathPair<Integer>> plainShrink(List<ApexPathPair<Integer>> all, int k) {
    List<ApexPathPair<Integer>> pairs = new ArrayList<>(all);
    while (pairs.size() > k) {
      int absorber = 0;
      int absorbed = 1;
      for (int x = 0; x < pairs.size(); x++) {
        for (int y = 0; y < pairs.size(); y++) {
          if (x != y && gap(pairs, absorber, absorbed).exceeds(gap(pairs, x, y))) {
            absorber = x;
            absorbed = y;
          }
        }
      }
      pairs.set(absorber, pairs.get(absorber).absorbing(pairs.get(absorbed).apex));
      pairs.remove(absorbed);
    }
    return pairs;
  }

  private static ApproximationFactor gap(List<ApexPathPair<Integer>> pairs, int x, int y) {
    return ApproximationFactor.gap(pairs.get(x).cost, pairs.get(y).apex);
  }

  private static List<String> describe(List<ApexPathPair<Integer>> pairs) {
    return pairs.stream().map(pair -> pair.representative + Arrays.toString(pair.apex)).toList();
  }
}
