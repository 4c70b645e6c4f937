package lexmapf.exact.pricing;

import java.util.Arrays;
import lexmapf.search.LongIntMap;

/**
 * An int for each state and time that a search touches. Runs of consecutive states column a page,
 * so neighbours column cache lines and memory follows the search, not the map.
 */
final class SpaceTimeTable {
  static final int EMPTY = -1;
  private static final int PAGE_BITS = 4;
  private static final int PAGE = 1 << PAGE_BITS;

  /** Page numbers below this are looked up directly, and the rest by hashing. */
  private static final int DIRECT = 1 << 20;

  private final long pagesPerTime;
  private final LongIntMap farPages = new LongIntMap();
  private int[] nearPages = new int[0];
  private int[] pageNumbers = new int[64];
  private int[] values = new int[64 * PAGE];

  /** Page 0 is never used, so that 0 can mean no page. */
  private int pages = 1;

  SpaceTimeTable(int states) {
    pagesPerTime = (states >> PAGE_BITS) + 1L;
  }

  void clear() {
    for (; pages > 1; pages--) {
      if (pageNumbers[pages - 1] >= 0) {
        nearPages[pageNumbers[pages - 1]] = 0;
      }
    }
    farPages.clear();
  }

  /** The slot of a state and time, which holds {@link #EMPTY} until it is set. */
  int slot(int state, int time) {
    long number = time * pagesPerTime + (state >> PAGE_BITS);
    int page = number < nearPages.length ? nearPages[(int) number] : 0;
    return (page > 0 ? page : findOrAdd(number)) * PAGE + (state & (PAGE - 1));
  }

  int get(int slot) {
    return values[slot];
  }

  void set(int slot, int value) {
    values[slot] = value;
  }

  private int findOrAdd(long number) {
    if (number >= DIRECT) {
      int known = farPages.get(number);
      if (known != LongIntMap.ABSENT) {
        return known;
      }
      farPages.put(number, pages);
    } else {
      if (number >= nearPages.length) {
        nearPages = Arrays.copyOf(nearPages, (int) Math.min(DIRECT, 2 * number + 1));
      }
      nearPages[(int) number] = pages;
    }
    if (pages == pageNumbers.length) {
      pageNumbers = Arrays.copyOf(pageNumbers, 2 * pages);
      values = Arrays.copyOf(values, Math.multiplyExact(2 * PAGE, pages));
    }
    pageNumbers[pages] = number < DIRECT ? (int) number : -1;
    Arrays.fill(values, pages * PAGE, (pages + 1) * PAGE, EMPTY);
    return pages++;
  }
}
