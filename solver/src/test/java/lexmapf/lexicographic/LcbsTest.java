package lexmapf.lexicographic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lexmapf.problem.Instance;
import lexmapf.search.Deadline;
import lexmapf.search.Search;
import lexmapf.testing.ExhaustiveSearch;
import lexmapf.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class LcbsTest {
  @Test
  void matchesExhaustiveSearch() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Instance instance =
          SmallInstances.onGrid(random, SmallInstances.map("....", "....", "...."), 2, 4, 1, 3);
      assertThat(Search.run(new Lcbs(), instance, Deadline.never()).plans().get(0).cost())
          .isEqualTo(ExhaustiveSearch.optimum(instance).orElseThrow());
    }
  }
}
