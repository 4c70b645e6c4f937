package lexmapf.grid;

import org.jspecify.annotations.Nullable;

/** A proportion with its 95% Wilson score interval. */
public record Rate(double value, double low, double high) {
  private static final double Z = 1.959963984540054;

  /** The rate, or null if there were no trials. */
  public static @Nullable Rate of(int hits, int trials) {
    if (trials == 0) {
      return null;
    }
    double value = (double) hits / trials;
    double centre = (hits + Z * Z / 2) / (trials + Z * Z);
    double radius = Z * Math.sqrt(hits * (1 - value) + Z * Z / 4) / (trials + Z * Z);
    return new Rate(value, hits == 0 ? 0 : centre - radius, hits == trials ? 1 : centre + radius);
  }
}
