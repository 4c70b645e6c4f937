package lexmapf.text;

import java.math.BigDecimal;
import java.util.Arrays;
import lexmapf.problem.BadInputException;

/**
 * Collects one objective's costs, and brings them to whole units of the finest one's last place.
 * Costs that span too many digits for that are kept as they came, until they are {@link #rounded}.
 */
public final class CostColumn {
  /** The dearest step. Nine million of them still add up within a long. */
  public static final long MAX_UNITS = 1_000_000_000_000L;

  public static final int MAX_SCALE = 18;

  /** Rounding that nobody asked for leaves the largest cost at least nine digits. */
  private static final long LEAST_ROUNDED_UNITS = 100_000_000L;

  private final String name;
  private long[] units;
  private int size;
  private int scale;
  private long largest;

  /** Each cost's own scale, or empty while one scale serves all. */
  private int[] scales = new int[0];

  private int firstInexactLine;

  /** A column that messages call {@code name}, with room for {@code expected} costs. */
  public CostColumn(String name, int expected) {
    this.name = name;
    this.units = new long[Math.max(expected, 16)];
  }

  /** Adds a cost that comes from no line of a file. */
  public void add(BigDecimal cost) {
    BigDecimal plain = cost.stripTrailingZeros();
    if (plain.signum() < 0) {
      throw new BadInputException(name + ": the cost " + plain + " is negative");
    }
    add(plain.unscaledValue().longValueExact(), plain.scale(), 0);
  }

  void add(long mantissa, int places, int line) {
    if (size == units.length) {
      units = Arrays.copyOf(units, 2 * size);
    }
    if (scales.length == 0 && (places <= scale || refine(places))) {
      long value = Decimal.shift(mantissa, scale - places);
      if (value <= MAX_UNITS) {
        units[size++] = value;
        largest = Math.max(largest, value);
        return;
      }
    }
    addInexact(mantissa, places, line);
  }

  /**
   * These costs in units that add exactly: as they are if they can be and no places were asked for.
   * A notice calls them {@code subject}.
   */
  public CostColumn rounded(Rounding rounding, String subject) {
    Integer asked = rounding.decimals();
    if (scales.length == 0 && (asked == null || asked >= scale)) {
      return this;
    }
    int finest = MAX_SCALE;
    for (int i = 0; i < size; i++) {
      while (unitsAt(i, finest) > MAX_UNITS) {
        finest--;
      }
    }
    if (asked != null && asked > finest) {
      throw new BadInputException(
          subject
              + ": with "
              + Messages.count(asked, "decimal place")
              + " the costs are too large to add exactly: ask for at most "
              + finest);
    }
    int places = asked == null ? finest : asked;
    CostColumn rounded = new CostColumn(name, size);
    int vanished = 0;
    for (int i = 0; i < size; i++) {
      rounded.units[i] = unitsAt(i, places);
      rounded.largest = Math.max(rounded.largest, rounded.units[i]);
      vanished += rounded.units[i] == 0 && units[i] > 0 ? 1 : 0;
    }
    rounded.size = size;
    rounded.scale = places;
    if (asked == null) {
      if (rounded.largest < LEAST_ROUNDED_UNITS) {
        throw error(
            firstInexactLine,
            "the costs are too small to keep nine digits in 18 decimal places: scale them up");
      }
      rounding.notices().add(Notices.Kind.ROUNDED, subject, notice(places, vanished));
    }
    rounded.dropUnusedPlaces();
    return rounded;
  }

  public int size() {
    return size;
  }

  /** The number of decimal places that the costs need. */
  public int scale() {
    if (scales.length > 0) {
      throw new IllegalStateException("the costs have not been rounded");
    }
    return scale;
  }

  /** A cost in units of 10^-scale. */
  public long units(int index) {
    return units[index];
  }

  public long[] toArray() {
    return Arrays.copyOf(units, size);
  }

  /** Brings the costs so far to more places, if they fit. */
  private boolean refine(int places) {
    long refined = Decimal.shift(largest, places - scale);
    if (places > MAX_SCALE || refined > MAX_UNITS) {
      return false;
    }
    long factor = Decimal.shift(1, places - scale);
    for (int i = 0; i < size; i++) {
      units[i] *= factor;
    }
    largest = refined;
    scale = places;
    return true;
  }

  private void addInexact(long mantissa, int places, int line) {
    if (Decimal.rescale(mantissa, places, 0) > MAX_UNITS) {
      BigDecimal cost = BigDecimal.valueOf(mantissa, places);
      throw error(
          line,
          "the cost "
              + (Math.abs(places) > MAX_SCALE ? cost.toString() : cost.toPlainString())
              + " is too large to add exactly: a step may cost 10^12. Scale the costs down");
    }
    if (scales.length == 0) {
      firstInexactLine = line;
      scales = new int[units.length];
      Arrays.fill(scales, 0, size, scale);
    } else if (scales.length < units.length) {
      scales = Arrays.copyOf(scales, units.length);
    }
    scales[size] = places;
    units[size++] = mantissa;
  }

  private long unitsAt(int index, int places) {
    return Decimal.rescale(units[index], scales.length == 0 ? scale : scales[index], places);
  }

  /** Leaves the scale that reading the rounded numbers would give, on which cell ids depend. */
  private void dropUnusedPlaces() {
    long divisor = Decimal.shift(1, scale);
    for (int i = 0; i < size && divisor > 1; i++) {
      while (units[i] % divisor != 0) {
        divisor /= 10;
      }
    }
    for (int i = 0; i < size && divisor > 1; i++) {
      units[i] /= divisor;
    }
    largest /= divisor;
    for (; divisor > 1; divisor /= 10) {
      scale--;
    }
  }

  private static String notice(int places, int vanished) {
    return "the costs have too many digits to add exactly, and are rounded to "
        + Messages.count(places, "decimal place")
        + (vanished > 0 ? ", which makes " + vanished + " of them 0" : "")
        + ". Set the places with --decimals.";
  }

  private BadInputException error(int line, String cause) {
    return new BadInputException((line > 0 ? name + ":" + line : name) + ": " + cause);
  }
}
