package lexmapf.exact.cuts;

import lexmapf.search.Deadline;

/** Holds a search that seldom finds anything to a part of all the work. */
final class WorkShare {
  private final Deadline deadline;
  private final int oneIn;
  private long spent;

  WorkShare(Deadline deadline, int oneIn) {
    this.deadline = deadline;
    this.oneIn = oneIn;
  }

  boolean isUsedUp() {
    return spent > deadline.work() / oneIn;
  }

  /** Counts the work since the deadline read {@code start}. */
  void chargeSince(long start) {
    spent += deadline.work() - start;
  }
}
