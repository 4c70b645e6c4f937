package lexmapf.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from SciPy 1.17.1, by the call that each test names. */
class StatisticsTest {
  /** {@code binomtest(a, a + b).pvalue} */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 1",
    "3, 3, 1",
    "3, 4, 1",
    "9, 1, 0.021484375",
    "2, 17, 0.000728607177734375",
    "60, 40, 0.05688793364098089",
    "200, 0, 1.2446030555722283e-60",
    "5100, 4900, 0.04658552770494645"
  })
  void theSignTestIsExact(int a, int b, double p) {
    assertThat(SignTest.of(a, b).p()).isCloseTo(p, withinPercentage(1e-7));
  }

  /** {@code exp(ttest_1samp(log(ratios).mean(1), 0).confidence_interval())} */
  @Test
  void equalScenariosGiveTheTIntervalOfTheirMeans() {
    assertIs(
        estimate(new double[][] {{0.5, 0.25}, {2, 1}, {0.1, 0.4}, {0.8, 0.9}}),
        0.5397175770941632,
        0.13411042310471924,
        2.1720538663645725);
  }

  /** {@code exp(t.interval(0.95, 3, mean, sqrt(3 * var(means without each scenario))))} */
  @Test
  void unequalScenariosGiveTheJackknifesInterval() {
    assertIs(
        estimate(new double[][] {{0.5, 0.25, 0.3}, {2}, {}, {0.1, 0.4}, {0.8, 0.9, 0.7, 0.6}}),
        0.49632974608083014,
        0.15638689106347417,
        1.57521653617806);
  }

  @Test
  void oneScenarioGivesNoIntervalAndNoneNoRatio() {
    assertThat(estimate(new double[][] {{2, 0.5}}))
        .isEqualTo(new RatioEstimate(2, 1, 1, null, null));
    assertThat(estimate(new double[][] {{}})).isNull();
  }

  /** An interval over single instances would cover the truth in about half of these trials. */
  @Test
  void theIntervalCoversTheTruthWhenAScenariosInstancesMoveTogether() {
    SplittableRandom random = new SplittableRandom(1);
    int covered = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double[][] ratios = new double[8][];
      for (int scenario = 0; scenario < ratios.length; scenario++) {
        double shared = random.nextGaussian();
        ratios[scenario] = new double[1 + random.nextInt(12)];
        Arrays.setAll(ratios[scenario], k -> Math.exp(shared + 0.2 * random.nextGaussian()));
      }
      RatioEstimate estimate = estimate(ratios);
      covered += estimate.low() <= 1 && 1 <= estimate.high() ? 1 : 0;
    }
    assertThat(covered).isBetween(925, 975);
  }

  private static void assertIs(RatioEstimate estimate, double ratio, double low, double high) {
    assertThat(estimate.ratio()).isCloseTo(ratio, withinPercentage(1e-6));
    assertThat(estimate.low()).isCloseTo(low, withinPercentage(1e-6));
    assertThat(estimate.high()).isCloseTo(high, withinPercentage(1e-6));
  }

  private static RatioEstimate estimate(double[][] ratios) {
    return RatioEstimate.of(
        Stream.of(ratios)
            .map(own -> Arrays.stream(own).map(Math::log).summaryStatistics())
            .toList());
  }
}
