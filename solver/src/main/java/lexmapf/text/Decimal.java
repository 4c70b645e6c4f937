package lexmapf.text;

/**
 * Reads one decimal after another, each as mantissa * 10^-scale with no trailing zeros.
 *
 * <p>A binary float that is printed in full shows noise after its 15th digit, or its 7th in single
 * precision: numpy saves 0.1 as {@code 1.000000000000000056e-01}. A number with more than 15
 * significant digits is therefore read as the short decimal that the float was made from.
 */
final class Decimal {
  private static final int KEPT_DIGITS = 18;
  private static final int DOUBLE_DIGITS = 15;
  private static final int FLOAT_DIGITS = 9;
  private static final int LARGEST_EXPONENT = 10_000;

  /** A number with only zeros after this many digits is meant as it stands. */
  private static final int EXACT_DIGITS = 13;

  private long mantissa;
  private int scale;
  private boolean negative;
  private byte mark;
  private boolean couldBeGrouped;

  /** Reads {@code bytes[start..end)}, and returns false if that is no number. */
  boolean parse(byte[] bytes, int start, int end) {
    int at = start;
    negative = at < end && bytes[at] == '-';
    if (negative || (at < end && bytes[at] == '+')) {
      at++;
    }
    int first = at;
    int markAt = -1;
    int digits = 0;
    long value = 0;
    scale = 0;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        if (digits < KEPT_DIGITS) {
          value = 10 * value + digit;
          digits += value > 0 ? 1 : 0;
          scale += markAt >= 0 ? 1 : 0;
        } else if (markAt < 0) {
          scale--;
        }
      } else if (markAt < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        markAt = at;
      } else {
        break;
      }
    }
    if (at - first == (markAt < 0 ? 0 : 1) || (at < end && !parseExponent(bytes, at, end))) {
      return false;
    }
    mark = markAt < 0 ? 0 : bytes[markAt];
    couldBeGrouped =
        at == end
            && markAt == end - 4
            && markAt > first
            && markAt <= first + 3
            && bytes[first] != '0';
    mantissa = value;
    if (digits > DOUBLE_DIGITS) {
      dropNoise(digits);
    }
    stripZeros();
    return true;
  }

  /** The number's size in units of 10^-unitScale, or {@code Long.MAX_VALUE} if that is larger. */
  long units(int unitScale) {
    return shift(mantissa, unitScale - scale);
  }

  long mantissa() {
    return mantissa;
  }

  /** The number of decimal places, which is negative for a multiple of ten. */
  int scale() {
    return scale;
  }

  boolean isNegative() {
    return negative && mantissa != 0;
  }

  /** The decimal point or comma, or 0 if there was none. */
  byte mark() {
    return mark;
  }

  /** Whether the mark might part thousands, as in {@code 1,250}. */
  boolean couldBeGrouped() {
    return couldBeGrouped;
  }

  /** {@code value * 10^places}, or {@code Long.MAX_VALUE} if that is larger. */
  static long shift(long value, int places) {
    long shifted = value;
    for (int i = 0; i < places && shifted != 0; i++) {
      if (shifted > Long.MAX_VALUE / 10) {
        return Long.MAX_VALUE;
      }
      shifted *= 10;
    }
    return shifted;
  }

  /** Units of 10^-from as units of 10^-to, rounded half up. They are below 10^18. */
  static long rescale(long value, int from, int to) {
    if (to >= from) {
      return shift(value, to - from);
    }
    if (from - to > KEPT_DIGITS) {
      return 0;
    }
    long power = shift(1, from - to);
    return (value + power / 2) / power;
  }

  private boolean parseExponent(byte[] bytes, int from, int end) {
    int at = from;
    if ((bytes[at] != 'e' && bytes[at] != 'E') || ++at == end) {
      return false;
    }
    boolean down = bytes[at] == '-';
    if ((down || bytes[at] == '+') && ++at == end) {
      return false;
    }
    int exponent = 0;
    for (; at < end; at++) {
      if (bytes[at] < '0' || bytes[at] > '9' || exponent > LARGEST_EXPONENT) {
        return false;
      }
      exponent = 10 * exponent + bytes[at] - '0';
    }
    scale += down ? exponent : -exponent;
    return true;
  }

  private void dropNoise(int digits) {
    int dropped = digits - DOUBLE_DIGITS;
    if (mantissa % shift(1, digits - EXACT_DIGITS) != 0) {
      double value = mantissa / Math.pow(10, scale);
      float single = (float) value;
      boolean isSingle = Math.abs(single - value) <= 4 * Math.ulp(value);
      for (int kept = 1; isSingle && kept <= FLOAT_DIGITS; kept++) {
        if ((float) (rounded(digits - kept) / Math.pow(10, scale - digits + kept)) == single) {
          dropped = digits - kept;
          break;
        }
      }
    }
    mantissa = rounded(dropped);
    scale -= dropped;
  }

  private long rounded(int droppedDigits) {
    return rescale(mantissa, droppedDigits, 0);
  }

  private void stripZeros() {
    if (mantissa == 0) {
      scale = 0;
    }
    while (mantissa >= 10 && mantissa % 10 == 0) {
      mantissa /= 10;
      scale--;
    }
  }
}
