package lexmapf.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Ending;
import org.junit.jupiter.api.Test;

class GridTest {

  @Test
  void unknownCellsBoundARateAndLeaveNoneOfTheSurvivors() {
    Grid grid =
        Grid.of(
            List.of(
                cell("a", AttemptStatus.SOLVED, Ending.EXITED, 10, "one", "cpu"),
                cell("a", AttemptStatus.PARTIAL, Ending.TIME_LIMIT, 10, "one", "cpu"),
                cell("a", AttemptStatus.PARTIAL, Ending.TIME_LIMIT, 5, "one", "cpu"),
                cell("a", AttemptStatus.TIMEOUT, Ending.INFERRED, 10, "one", ""),
                cell("a", AttemptStatus.TIMEOUT, Ending.TIME_LIMIT, 5, "one", "cpu"),
                CellResult.of(label("b"), History.EMPTY, 10)),
            10);

    Tally tally = grid.rows().get(0).tally();
    assertThat(tally)
        .extracting("cells", "known", "inferred", "successes", "completionKnown", "completions")
        .containsExactly(5, 4, 1, 3, 3, 1);
    assertThat(tally.success()).isNull();
    assertThat(tally.completion()).isNull();
    assertThat(tally.successRange()).isEqualTo(new Range(0.6, 0.8));
    assertThat(tally.completionRange()).isEqualTo(new Range(0.2, 0.6));
    assertThat(grid.rows().get(1).tally().success()).isNull();
  }

  @Test
  void wilsonIntervalsMatchKnownValues() {
    assertThat(Rate.of(8, 10).low()).isCloseTo(0.4902, within(1e-4));
    assertThat(Rate.of(8, 10).high()).isCloseTo(0.9433, within(1e-4));
    assertThat(Rate.of(0, 25).low()).isZero();
    assertThat(Rate.of(0, 25).high()).isCloseTo(0.1332, within(1e-4));
    assertThat(Rate.of(25, 25).high()).isOne();
  }

  private static CellResult cell(
      String algorithm,
      AttemptStatus status,
      Ending ending,
      double limit,
      String build,
      String cpu) {
    return CellResult.of(
        label(algorithm),
        History.of(
            new Attempt("id", "attempt", 0, status, ending, limit, 1, 1.0, null, build, cpu)),
        10);
  }

  private static CellLabel label(String algorithm) {
    return new CellLabel("id", "instance", "map", "scenario", "random", "", algorithm, true, 5, 2);
  }
}
