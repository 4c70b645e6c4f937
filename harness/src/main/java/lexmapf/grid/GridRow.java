package lexmapf.grid;

/** One point of a success grid: its scenarios' verdicts under one time limit. */
public record GridRow(GridKey key, double timeLimitSeconds, Tally tally) {}
