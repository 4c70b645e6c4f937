/**
 * The one definition of success. A cell's {@link lexmapf.grid.History} gives a verdict for a time
 * limit, and verdicts add up to grid rows. Histories and tallies merge in any order.
 */
package lexmapf.grid;
