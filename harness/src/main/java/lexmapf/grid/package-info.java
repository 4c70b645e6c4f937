/**
 * The rules of counting, which {@link lexmapf.grid.Counting} applies: stored tries give verdicts
 * for a time limit, and verdicts add up to grid rows. Histories and tallies merge in any order.
 */
package lexmapf.grid;
