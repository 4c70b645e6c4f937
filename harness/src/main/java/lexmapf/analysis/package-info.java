/**
 * What a results folder says beyond its rates: how near the optimum the plans are, which algorithm
 * gets furthest, and how sure a difference between two is.
 */
package lexmapf.analysis;
