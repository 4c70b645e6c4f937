package lexmapf.exact.simplex;

/**
 * The dual ratio test for vectors of reduced costs. It hands out the candidates to enter, least
 * ratio in lexicographic order first, so that the caller can flip some to their other bound and go
 * on (the long-step rule; Fourer, 1994).
 */
final class RatioTest {
  private final ReducedCosts reducedCosts;
  private int[] candidates = {};

  /** For each candidate, what turns its reduced cost into its ratio. */
  private double[] factors = {};

  private int[] tied = {};
  private double[] ratios = {};
  private int count;

  RatioTest(ReducedCosts reducedCosts) {
    this.reducedCosts = reducedCosts;
  }

  void begin(int capacity) {
    if (candidates.length < capacity) {
      candidates = new int[2 * capacity];
      factors = new double[2 * capacity];
      tied = new int[2 * capacity];
      ratios = new double[2 * capacity];
    }
    count = 0;
  }

  void offer(int variable, double factor) {
    candidates[count] = variable;
    factors[count++] = factor;
  }

  boolean isEmpty() {
    return count == 0;
  }

  int next() {
    int left = count;
    for (int i = 0; i < left; i++) {
      tied[i] = i;
    }
    for (int k = 0; k < reducedCosts.count() && left > 1; k++) {
      left = keepLeast(reducedCosts.component(k), reducedCosts.tolerance(k), left);
    }
    int best = tied[0];
    for (int i = 1; i < left; i++) {
      best = Math.abs(factors[tied[i]]) < Math.abs(factors[best]) ? tied[i] : best;
    }
    int variable = candidates[best];
    candidates[best] = candidates[--count];
    factors[best] = factors[count];
    return variable;
  }

  /** Keeps those whose ratio leaves no other reduced cost below minus half the tolerance. */
  private int keepLeast(double[] reduced, double tolerance, int left) {
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < left; i++) {
      double factor = factors[tied[i]];
      double value = reduced[candidates[tied[i]]];
      ratios[i] = Math.abs(value) > tolerance ? value * factor : 0;
      double loose = ratios[i] + 0.5 * tolerance * Math.abs(factor);
      limit = loose < limit ? loose : limit;
    }
    int kept = 0;
    for (int i = 0; i < left; i++) {
      tied[kept] = tied[i];
      kept += ratios[i] <= limit ? 1 : 0;
    }
    return Math.max(1, kept);
  }
}
