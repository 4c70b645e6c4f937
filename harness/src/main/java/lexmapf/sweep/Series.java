package lexmapf.sweep;

import java.util.List;
import lexmapf.outcome.Cell;

/**
 * The cells that differ only in their agent count, fewest agents first.
 *
 * @param round the position of their scenario in its set. One round covers the whole grid.
 */
public record Series(int round, List<Cell> cells) {}
