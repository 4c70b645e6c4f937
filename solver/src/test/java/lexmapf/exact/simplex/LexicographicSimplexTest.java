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

class LexicographicSimplexTest {
  private static final int DEPTH = 3;
  private static final int AGENTS = 25;
  private static final double NEAR = 1e-6;

  @Test
  void everySolveOfAChangingProgramProvesItselfOptimal() {
    Findings findings = new Findings(Deadline.never());
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      LinearProgram program = new LinearProgram(Deadline.never(), findings);
      for (int agent = 0; agent < AGENTS; agent++) {
        program.add(new Row(1, new double[] {50, 0, 0, 0}));
      }
      LinearProgram.Basis earlier = program.basis();
      for (int round = 0; round < 40; round++) {
        grow(program, random);
        program
            .columns
            .get(random.nextInt(program.columns.size()))
            .setEnabled(random.nextInt(3) == 0);
        if (round % 10 == 4) {
          program.remove(
              some(
                  program.rows.stream().skip(AGENTS).filter(row -> !row.isTight()).toList(),
                  random),
              some(program.columns.stream().filter(column -> !column.isBasic()).toList(), random));
          earlier = program.basis();
        } else if (round % 10 == 9) {
          program.restore(earlier);
        }
        program.solve(DEPTH);
        assertOptimal(program);
      }
    }
    assertThat(findings.counter("simplex_pivots").count()).isGreaterThan(3000);
    assertThat(findings.counter("simplex_resets").count()).isZero();
  }

  private static void grow(LinearProgram program, Random random) {
    for (int i = 0; i < 10; i++) {
      Variable column =
          new Variable(
              new double[] {
                random.nextInt(2),
                random.nextInt(-3, 4),
                random.nextInt(-9, 10),
                1 + random.nextDouble()
              });
      program.add(column);
      column.add(program.rows.get(random.nextInt(AGENTS)));
      some(program.rows.subList(AGENTS, program.rows.size()), random).forEach(column::add);
    }
    for (int i = 0; i < 3; i++) {
      Row row = new Row(1 + i / 2, new double[DEPTH + 1]);
      program.add(row);
      some(program.columns, random).forEach(column -> column.add(row));
    }
  }

  private static <T> List<T> some(List<T> all, Random random) {
    return all.stream().filter(item -> random.nextInt(12) == 0).toList();
  }

  /** The values are feasible, the duals are too, and the two agree on the cost. */
  private static void assertOptimal(LinearProgram program) {
    List<Variable> all = new ArrayList<>(program.columns);
    double[] gap = new double[DEPTH];
    double[] sums = new double[program.rows.size()];
    for (Row row : program.rows) {
      all.add(row.slack);
      Arrays.setAll(gap, k -> gap[k] - row.bound * row.dual(k));
    }
    for (Variable variable : all) {
      assertThat(variable.value)
          .isBetween(-NEAR, variable.enabled ? variable.rows[0].bound + NEAR : NEAR);
      Arrays.setAll(gap, k -> gap[k] + variable.value * variable.cost[k]);
      double[] reduced = Arrays.copyOf(variable.cost, DEPTH);
      for (Row row : Arrays.copyOf(variable.rows, variable.rowCount)) {
        Arrays.setAll(reduced, k -> reduced[k] - row.dual(k));
        sums[row.index] += variable.value;
      }
      double leading = Arrays.stream(reduced).filter(c -> Math.abs(c) > NEAR).findFirst().orElse(0);
      assertThat(leading >= 0 || !variable.enabled).isTrue();
    }
    assertThat(sums)
        .containsExactly(
            program.rows.stream().mapToDouble(row -> row.bound).toArray(), within(NEAR));
    assertThat(gap).containsExactly(new double[DEPTH], within(NEAR));
  }
}
