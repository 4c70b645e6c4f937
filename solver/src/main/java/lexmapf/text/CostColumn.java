package lexmapf.text;

import java.math.BigDecimal;
import java.util.Arrays;
import lexmapf.problem.BadInputException;

/**
 * Collects one objective's costs, and brings them to whole units of the finest one's last place.
 */
public final class CostColumn {
  /** The dearest step. Nine million of them still add up within a long. */
  public static final long MAX_UNITS = 1_000_000_000_000L;

  public static final int MAX_SCALE = 18;

  private final String name;
  private long[] units;
  private int size;
  private int scale;
  private long largest;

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
    if (plain.precision() > MAX_SCALE) {
      throw tooLarge(plain, 0);
    }
    add(plain.unscaledValue().longValueExact(), plain.scale(), 0);
  }

  void add(long mantissa, int places, int line) {
    if (places > scale) {
      largest = Decimal.shift(largest, places - scale);
      if (places > MAX_SCALE || largest > MAX_UNITS) {
        throw tooLarge(BigDecimal.valueOf(mantissa, places), line);
      }
      long factor = Decimal.shift(1, places - scale);
      for (int i = 0; i < size; i++) {
        units[i] *= factor;
      }
      scale = places;
    }
    long value = Decimal.shift(mantissa, scale - places);
    if (value > MAX_UNITS) {
      throw tooLarge(BigDecimal.valueOf(mantissa, places), line);
    }
    if (size == units.length) {
      units = Arrays.copyOf(units, 2 * size);
    }
    units[size++] = value;
    largest = Math.max(largest, value);
  }

  public int size() {
    return size;
  }

  /** The number of decimal places that the costs so far need. */
  public int scale() {
    return scale;
  }

  /** A cost in units of 10^-scale. */
  public long units(int index) {
    return units[index];
  }

  public long[] toArray() {
    return Arrays.copyOf(units, size);
  }

  private BadInputException tooLarge(BigDecimal cost, int line) {
    return new BadInputException(
        (line > 0 ? name + ":" + line : name)
            + ": the cost "
            + (Math.abs(cost.scale()) > MAX_SCALE ? cost.toString() : cost.toPlainString())
            + " is too large or too fine to add exactly: one objective's costs may span 12 digits,"
            + " from the largest one's first to the last decimal place. Round them or scale them");
  }
}
