package lexmapf.text;

import lexmapf.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How costs are rounded.
 *
 * @param decimals the places that the user asked for, or null to round only what cannot be added
 *     exactly
 * @param notices told of the latter
 */
public record Rounding(@Nullable Integer decimals, Notices notices) {
  public Rounding {
    if (decimals != null && (decimals < 0 || decimals > CostColumn.MAX_SCALE)) {
      throw outOfRange(decimals.toString());
    }
  }

  /** Only where it is needed, and with nobody to tell. */
  public static Rounding silent() {
    return new Rounding(null, new Notices());
  }

  /** To the decimal places in {@code text}, if there is any. */
  public static Rounding parse(@Nullable String text, Notices notices) {
    try {
      return new Rounding(text == null ? null : Integer.valueOf(text), notices);
    } catch (NumberFormatException e) {
      throw outOfRange(String.valueOf(text));
    }
  }

  private static BadInputException outOfRange(String text) {
    return new BadInputException(
        "the decimal places must be a whole number from 0 to "
            + CostColumn.MAX_SCALE
            + ", not "
            + Messages.quote(text));
  }
}
