/**
 * The apex-path pairs of A*pex, the approximation factor within which one covers another, and the
 * ways to merge them. Nobody changes a vector once it is in a pair.
 */
package lexmapf.pareto.apex;
