package lexmapf.report;

import lexmapf.grid.Verdict;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/** A cell with its verdict and the detail of the attempt behind it. Unknown cells have neither. */
record DecidedCell(CellLabel label, @Nullable Verdict verdict, Detail detail) {}
