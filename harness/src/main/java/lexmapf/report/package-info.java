/**
 * The HTML report. Java gathers its data, taking every verdict and rate from {@link lexmapf.grid};
 * the scripts under {@code resources/lexmapf/report} draw it.
 */
package lexmapf.report;
