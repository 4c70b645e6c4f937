/**
 * Inequalities that every collision-free plan obeys, and the ways of finding those that a
 * fractional mix of paths breaks.
 */
package lexmapf.exact.cuts;
