package lexmapf.exact.pricing;

/**
 * A penalty that a path pays once, when it has met the first or the second of some <em>events</em>.
 * An event is anything that a penalty can lie on, but a level.
 */
final class Threshold {
  final Penalty penalty;
  final boolean needsTwo;

  /** What is laid on each event. It has the penalty's amount, the most that an event can cost. */
  final Penalty event;

  /** No event comes later. */
  int lastTime;

  /** A path's pending bits in the current search, or 0 if there was no room for them. */
  long unpaid;

  long metOne;

  Threshold(Penalty penalty, boolean needsTwo) {
    this.penalty = penalty;
    this.needsTwo = needsTwo;
    event = penalty.asEventOf(this);
  }

  /** Counts an event, adds to the price what is then due, and returns the new pending mask. */
  long meet(long pending, long[] price, int depth) {
    if ((pending & unpaid) == 0) {
      return pending;
    } else if (needsTwo && (pending & metOne) == 0) {
      return pending | metOne;
    }
    penalty.addTo(price, 0, depth);
    return pending & ~(unpaid | metOne);
  }
}
