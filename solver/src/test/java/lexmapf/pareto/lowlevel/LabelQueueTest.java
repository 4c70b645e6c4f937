package lexmapf.pareto.lowlevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class LabelQueueTest {
  @Test
  void popsAsASortedSetDoesForNumbersOfAnySize() {
    for (int seed = 0; seed < 66; seed++) {
      Random random = new Random(seed);
      int width = 1 + seed % 11;
      long unit = 1L << (9 * (seed % 6));
      Labels labels = new Labels(width);
      LabelQueue queue = new LabelQueue(labels, width);
      List<long[]> numbers = new ArrayList<>();
      Comparator<Integer> byNumbers = (a, b) -> Arrays.compare(numbers.get(a), numbers.get(b));
      TreeSet<Integer> expected = new TreeSet<>(byNumbers.thenComparing(Comparator.reverseOrder()));
      numbers.add(new long[width]);
      queue.restart(labels.add(0, Labels.NONE));
      expected.add(0);
      while (!expected.isEmpty()) {
        int least = expected.pollFirst();
        assertThat(queue.pop()).isEqualTo(least);
        for (int child = 0; child < 4 && numbers.size() < 1500; child++) {
          long[] next = numbers.get(least).clone();
          Arrays.setAll(next, k -> next[k] + unit * random.nextInt(3) + random.nextInt(2));
          int label = labels.add(0, least);
          labels.write(label, 0, next);
          numbers.add(next);
          queue.push(label);
          if (child == 0) {
            labels.close(label);
          } else {
            expected.add(label);
          }
        }
      }
      assertThat(queue.pop()).isEqualTo(Labels.NONE);
    }
  }
}
