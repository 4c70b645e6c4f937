package lexmapf.analysis;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The geometric mean of paired ratios, with a 95% confidence interval.
 *
 * <p>A scenario's instances share their first agents, so only whole scenarios are independent. The
 * standard error is that of the jackknife which leaves out one scenario at a time, with Student's t
 * on one degree of freedom fewer than there are scenarios. If all have equally many instances, that
 * is the usual t interval of their means.
 *
 * @param low null with one scenario; likewise {@code high}
 */
public record RatioEstimate(
    int instances, int scenarios, double ratio, @Nullable Double low, @Nullable Double high) {

  /** From each scenario's natural logarithms of ratios. Null if there are none. */
  static @Nullable RatioEstimate of(Collection<DoubleSummaryStatistics> byScenario) {
    List<DoubleSummaryStatistics> logarithms =
        byScenario.stream().filter(one -> one.getCount() > 0).toList();
    int scenarios = logarithms.size();
    if (scenarios == 0) {
      return null;
    }
    int count = (int) logarithms.stream().mapToLong(DoubleSummaryStatistics::getCount).sum();
    double sum = logarithms.stream().mapToDouble(DoubleSummaryStatistics::getSum).sum();
    double mean = sum / count;
    if (scenarios == 1) {
      return new RatioEstimate(count, 1, Math.exp(mean), null, null);
    }
    double[] without =
        logarithms.stream()
            .mapToDouble(one -> (sum - one.getSum()) / (count - one.getCount()))
            .toArray();
    double error = Math.sqrt((scenarios - 1) * StatUtils.populationVariance(without));
    double radius =
        error * new TDistribution(null, scenarios - 1).inverseCumulativeProbability(0.975);
    return new RatioEstimate(
        count, scenarios, Math.exp(mean), Math.exp(mean - radius), Math.exp(mean + radius));
  }
}
