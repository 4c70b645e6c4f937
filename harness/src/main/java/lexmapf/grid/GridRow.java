package lexmapf.grid;

import java.io.Serializable;

/** One point of a success grid: its scenarios' verdicts under one time limit. */
public record GridRow(GridKey key, double timeLimitSeconds, Tally tally) implements Serializable {}
