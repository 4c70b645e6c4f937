package lexmapf.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.problem.Cost;
import org.junit.jupiter.api.Test;

class GapTest {
  @Test
  void itLiesInTheFirstObjectiveThatDiffersAndIsRoundedUp() {
    assertThat(Gap.between(Cost.of(7, 20, 99), Cost.of(7, 30, 5)))
        .isEqualTo(new Gap(1, new BigDecimal("0.333334")));
    assertThat(Gap.between(Cost.of(0, 4), Cost.of(0, 4))).isEqualTo(new Gap(2, BigDecimal.ZERO));
  }

  @Test
  void aLongTraceKeepsItsEndsAndEveryScaleOfTime() {
    Trace trace = new Trace();
    for (int millis = 1; millis <= 100_000; millis++) {
      trace.add(new Trace.Point(millis / 1000.0, Cost.of(100_000 - millis), null));
    }
    List<Trace.Point> points = trace.points();
    assertThat(points).hasSize(Trace.MOST_POINTS);
    assertThat(points.get(0).seconds()).isEqualTo(0.001);
    assertThat(points.get(points.size() - 1).seconds()).isEqualTo(100);
    for (int i = 1; i < points.size(); i++) {
      assertThat(points.get(i).seconds() / points.get(i - 1).seconds()).isLessThan(2.1);
    }
  }
}
