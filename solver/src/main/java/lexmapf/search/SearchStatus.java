package lexmapf.search;

import java.util.Locale;

/** How a search ended. */
public enum SearchStatus {
  /** The search ended, so the algorithm's guarantee holds. */
  SOLVED,
  /** A limit was hit, with at least one valid plan in hand. */
  PARTIAL,
  TIMEOUT,
  OUT_OF_MEMORY,
  /** Proven to have no plan. */
  UNSOLVABLE;

  /** The word in JSON and in result columns. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
