package lexmapf.anytime;

import java.util.SplittableRandom;

/** Chooses among options by what each has lately gained for its work. None is ever given up. */
final class AdaptiveChoice {
  /** How much of an option's past still counts after one more use. */
  private static final double MEMORY = 0.995;

  /** The chance of an option that has gained nothing, relative to the best one's. */
  private static final double FLOOR = 0.02;

  private final SplittableRandom random;
  private final double[] gains;
  private final double[] works;
  private final double[] weights;
  private int untried;

  AdaptiveChoice(int options, SplittableRandom random) {
    this.random = random;
    gains = new double[options];
    works = new double[options];
    weights = new double[options];
    untried = options;
  }

  int next() {
    if (untried > 0) {
      return --untried;
    }
    double top = Double.MIN_NORMAL;
    for (int option = 0; option < gains.length; option++) {
      top = Math.max(top, gains[option] / works[option]);
    }
    double sum = 0;
    for (int option = 0; option < gains.length; option++) {
      double rate = gains[option] / works[option] / top;
      sum += FLOOR + rate * rate;
      weights[option] = sum;
    }
    double drawn = random.nextDouble() * sum;
    int option = 0;
    while (option < weights.length - 1 && weights[option] <= drawn) {
      option++;
    }
    return option;
  }

  void reward(int option, double gain, long work) {
    for (int other = 0; other < gains.length; other++) {
      double memory = other == option ? MEMORY : 1 - (1 - MEMORY) / gains.length;
      gains[other] *= memory;
      works[other] *= memory;
    }
    gains[option] += gain;
    works[option] += work + 1;
  }
}
