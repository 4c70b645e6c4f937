/**
 * The baseline {@code weighted-cbs}: the objectives are summed into one, exactly, and the
 * lexicographic solver does the rest.
 */
package lexmapf.weighted;
