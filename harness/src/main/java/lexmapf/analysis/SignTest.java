package lexmapf.analysis;

import java.util.Collection;
import org.apache.commons.math3.special.Beta;

/**
 * The exact two-sided sign test, which for paired successes is McNemar's exact test.
 *
 * @param a how many units favour A; likewise {@code b}. Ties are left out.
 * @param p how likely so uneven a split is if each unit favours either side by a coin's toss
 */
public record SignTest(int a, int b, double p) {
  static SignTest of(int a, int b) {
    int fewer = Math.min(a, b);
    // The binomial distribution's lower tail, in the form that keeps tiny values accurate.
    double p = a == b ? 1 : 2 * Beta.regularizedBeta(0.5, a + b - fewer, fewer + 1);
    return new SignTest(a, b, Math.min(1, p));
  }

  /** Of units whose positive balances favour A. */
  static SignTest ofBalances(Collection<Integer> balances) {
    return of(
        (int) balances.stream().filter(balance -> balance > 0).count(),
        (int) balances.stream().filter(balance -> balance < 0).count());
  }
}
