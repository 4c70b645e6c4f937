package lexmapf.report;

import lexmapf.grid.GridKey;
import lexmapf.grid.GridRow;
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
    @Nullable Share success,
    @Nullable Share completion) {

  /** A rate with the counts behind it. */
  record Share(int hits, int trials, double value, double low, double high) {
    static @Nullable Share of(@Nullable Rate rate, int hits, int trials) {
      return rate == null ? null : new Share(hits, trials, rate.value(), rate.low(), rate.high());
    }
  }

  static RateRow of(GridRow row) {
    GridKey key = row.key();
    Tally tally = row.tally();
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
        Share.of(tally.success(), tally.successes(), tally.known()),
        Share.of(tally.completion(), tally.completions(), tally.completionKnown()));
  }
}
