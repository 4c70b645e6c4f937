package lexmapf.exact.pricing;

import org.jspecify.annotations.Nullable;

/**
 * What a path pays for doing one thing. The amount is a vector that is positive in lexicographic
 * order, or a ban, and changes between searches. An amount array is never modified.
 */
public final class Penalty {
  private static final long[] BANNED = {};

  private long @Nullable [] amount;

  /** The last search that this penalty had a part in. */
  long touchedBy;

  public static Penalty ban() {
    Penalty penalty = new Penalty();
    penalty.forbid();
    return penalty;
  }

  public void set(long[] positiveAmount) {
    amount = positiveAmount;
  }

  public void forbid() {
    amount = BANNED;
  }

  public void lift() {
    amount = null;
  }

  /** The amount: null if lifted, and empty for a ban. */
  public long @Nullable [] amount() {
    return amount;
  }
}
