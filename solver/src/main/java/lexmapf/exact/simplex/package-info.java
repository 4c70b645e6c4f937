/**
 * A sparse simplex method for several objectives in lexicographic order. It works in floating
 * point, so its callers take its answers as advice.
 */
package lexmapf.exact.simplex;
