package lexmapf.report;

import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
import lexmapf.grid.Range;
import lexmapf.grid.Rate;
import lexmapf.grid.Tally;
import org.jspecify.annotations.Nullable;

/** A grid row, as the page sees it. */
record RateRow(
    String map,
    String scenarioSet,
    String order,
    String algorithm,
    int agents,
    int objectives,
    int cells,
    int known,
    int inferred,
    Share success,
    Share completion) {

  /**
   * A rate with the counts behind it.
   *
   * @param trials the cells that are known, inferred ones included
   * @param value null, as are the ends of its interval, unless every cell is known
   */
  record Share(
      int hits,
      int trials,
      int inferred,
      double least,
      double most,
      @Nullable Double value,
      @Nullable Double low,
      @Nullable Double high) {
    static Share of(@Nullable Rate rate, Range range, int hits, int trials, int inferred) {
      return rate == null || !range.isExact()
          ? new Share(hits, trials, inferred, range.least(), range.most(), null, null, null)
          : new Share(
              hits,
              trials,
              inferred,
              range.least(),
              range.most(),
              rate.value(),
              rate.low(),
              rate.high());
    }
  }

  static RateRow of(GridRow row) {
    GridKey key = row.key();
    Tally tally = row.tally();
    int skipped = Math.max(0, tally.completionKnown() - tally.known());
    return new RateRow(
        key.map(),
        key.scenarioSet(),
        key.variant(),
        key.algorithm(),
        key.agents(),
        key.objectives(),
        tally.cells(),
        tally.known(),
        tally.inferred(),
        Share.of(
            tally.success(),
            tally.successRange(),
            tally.successes(),
            tally.known(),
            tally.inferred()),
        Share.of(
            tally.completion(),
            tally.completionRange(),
            tally.completions(),
            tally.completionKnown(),
            tally.inferred() + skipped));
  }
}
