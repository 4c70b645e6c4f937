package lexmapf.exact.pricing;

import org.jspecify.annotations.Nullable;

/**
 * What a path pays for doing one thing. The amount is a vector that is positive in lexicographic
 * order, or a ban, and changes between searches. An amount array is never modified.
 */
public final class Penalty {
  /** Prices stay below this, which leaves room to add a heuristic and to compare. */
  static final long LARGEST_PRICE = 1L << 60;

  private static final long[] BANNED = {};

  private long @Nullable [] amount;

  /** The first objective in which the last amount is not 0. */
  int firstPaid;

  /** The last search that this penalty had a part in. */
  long touchedBy;

  /** What it counts towards in place of being paid, if anything. */
  @Nullable Threshold threshold;

  public void set(long[] positiveAmount) {
    amount = positiveAmount;
    firstPaid = 0;
    while (firstPaid < positiveAmount.length && positiveAmount[firstPaid] == 0) {
      firstPaid++;
    }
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

  boolean isBan() {
    return amount != null && amount.length == 0;
  }

  Penalty asEventOf(Threshold counted) {
    Penalty event = new Penalty();
    event.amount = amount;
    event.firstPaid = firstPaid;
    event.threshold = counted;
    return event;
  }

  /** Has a path pay it, or count it as an event. Returns the path's new pending mask. */
  long incur(long pending, long[] price, int depth) {
    if (threshold != null) {
      return threshold.meet(pending, price, depth);
    }
    addTo(price, 0, depth);
    return pending;
  }

  /** Notes that a path may incur it as late as this. */
  void liesUntil(int time) {
    if (threshold != null) {
      threshold.lastTime = Math.max(threshold.lastTime, time);
    }
  }

  /** One objective of an amount that is no ban. */
  long amount(int objective) {
    return amount == null ? 0 : amount[objective];
  }

  /** Adds an amount that is no ban to the {@code depth} entries that start at {@code price[at]}. */
  void addTo(long[] price, int at, int depth) {
    for (int k = firstPaid; amount != null && k < depth; k++) {
      price[at + k] += amount[k];
      if (Math.abs(price[at + k]) > LARGEST_PRICE) {
        throw new ArithmeticException("a price is too large");
      }
    }
  }
}
