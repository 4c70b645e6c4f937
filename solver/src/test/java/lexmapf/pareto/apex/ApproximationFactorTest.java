package lexmapf.pareto.apex;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ApproximationFactorTest {
  @Test
  void coveringIsExactAtTheBoundaryForAnySize() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      BigDecimal epsilon = BigDecimal.valueOf(random.nextInt(1000), 3 + random.nextInt(7));
      long[] apex = {random.nextLong() >>> (2 + random.nextInt(62))};
      long most =
          BigDecimal.ONE
              .add(epsilon)
              .multiply(BigDecimal.valueOf(apex[0]))
              .setScale(0, RoundingMode.FLOOR)
              .longValueExact();
      ApproximationFactor factor = ApproximationFactor.onePlus(epsilon);
      assertThat(factor.covers(new long[] {most}, apex)).isTrue();
      assertThat(factor.covers(new long[] {most + 1}, apex)).isFalse();
      long[] result = new long[1];
      factor.reach(new long[] {most}, result);
      assertThat(result[0]).isLessThanOrEqualTo(apex[0]);
      factor.reach(new long[] {most + 1}, result);
      assertThat(result[0]).isGreaterThan(apex[0]);
      factor.limit(apex, result);
      assertThat(result).containsExactly(most);
    }
  }

  @Test
  void aGapIsTheWorstRatioRoundedUp() {
    assertThat(ApproximationFactor.gap(new long[] {4, 11, 0}, new long[] {3, 10, 0}).epsilon())
        .isEqualTo("0.333333334");
    assertThat(ApproximationFactor.gap(new long[] {1}, new long[] {2}).epsilon()).isZero();
    assertThat(ApproximationFactor.gap(new long[] {1, 9}, new long[] {0, 1}).isFinite()).isFalse();
  }
}
