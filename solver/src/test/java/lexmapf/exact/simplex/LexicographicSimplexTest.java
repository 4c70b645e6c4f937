package lexmapf.exact.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lexmapf.search.Deadline;
import lexmapf.search.Findings;
import org.junit.jupiter.api.Test;

/** A solution is optimal if it is feasible, its duals are, and their objectives agree. */
class LexicographicSimplexTest {
  private static final int COMPONENTS = 3;
  private static final double NEAR = 1e-6;

  @Test
  void everySolveOfAChangingProgramProvesItselfOptimal() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      LexicographicSimplex simplex =
          new LexicographicSimplex(Deadline.never(), new Findings(Deadline.never()));
      List<Row> rows = new ArrayList<>();
      List<Variable> columns = new ArrayList<>();
      for (int agent = 0; agent < 12; agent++) {
        rows.add(simplex.addRow(1, new double[] {50, 0, 0}, List.of()));
      }
      for (int round = 0; round < 40; round++) {
        for (int i = 0; i < 4; i++) {
          List<Row> memberOf = some(rows.subList(12, rows.size()), random);
          memberOf.add(rows.get(random.nextInt(12)));
          double[] cost = {random.nextInt(2), random.nextInt(-3, 4), random.nextInt(-9, 10)};
          columns.add(simplex.addColumn(cost, memberOf));
        }
        rows.add(simplex.addRow(1, new double[COMPONENTS], some(columns, random)));
        simplex.setEnabled(columns.get(random.nextInt(columns.size())), random.nextInt(3) == 0);
        simplex.solve();
        assertOptimal(rows, columns);
      }
    }
  }

  private static <T> List<T> some(List<T> all, Random random) {
    return new ArrayList<>(all.stream().filter(item -> random.nextInt(6) == 0).toList());
  }

  private static void assertOptimal(List<Row> rows, List<Variable> columns) {
    List<Variable> all = new ArrayList<>(columns);
    double[] gap = new double[COMPONENTS];
    for (Row row : rows) {
      all.add(row.slack);
      double sum =
          Arrays.stream(row.variables, 0, row.variableCount).mapToDouble(v -> v.value).sum();
      assertThat(sum).isCloseTo(row.bound, within(NEAR));
      Arrays.setAll(gap, k -> gap[k] - row.bound * row.dual(k));
    }
    for (Variable variable : all) {
      assertThat(variable.value).isBetween(-NEAR, variable.enabled ? 1 + NEAR : NEAR);
      Arrays.setAll(gap, k -> gap[k] + variable.value * variable.cost[k]);
      double[] reduced = variable.cost.clone();
      for (Row row : Arrays.copyOf(variable.rows, variable.rowCount)) {
        Arrays.setAll(reduced, k -> reduced[k] - row.dual(k));
      }
      double leading = Arrays.stream(reduced).filter(c -> Math.abs(c) > NEAR).findFirst().orElse(0);
      assertThat(leading >= 0 || !variable.enabled).isTrue();
    }
    assertThat(gap).containsExactly(new double[COMPONENTS], within(NEAR));
  }
}
