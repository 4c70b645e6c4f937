package lexmapf.grid;

import org.jspecify.annotations.Nullable;

/** A proportion with its 95% Wilson score interval. */
public record Rate(double value, double low, double high) {
  private static final double Z = 1.959963984540054;

  /** The rate, or null if there were no trials. */
  public static @Nullable Rate of(int hits, int trials) {
    return of(hits, trials, trials);
  }

  /**
   * The trials on one scenario, which differ in their seeds, narrow the interval no more than one.
   */
  static @Nullable Rate of(int hits, int trials, int scenarios) {
    if (trials == 0) {
      return null;
    }
    double value = (double) hits / trials;
    double centre = (value * scenarios + Z * Z / 2) / (scenarios + Z * Z);
    double radius =
        Z * Math.sqrt(scenarios * value * (1 - value) + Z * Z / 4) / (scenarios + Z * Z);
    return new Rate(value, hits == 0 ? 0 : centre - radius, hits == trials ? 1 : centre + radius);
  }
}
