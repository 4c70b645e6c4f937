/**
 * One results folder from several. It copies tries and joins the sweeps' cells, and leaves every
 * verdict to {@link lexmapf.grid}.
 */
package lexmapf.merge;
