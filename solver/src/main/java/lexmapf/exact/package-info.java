/**
 * {@code lcbs-plus}: the lexicographic optimum, by branch-and-cut-and-price on groups of agents.
 */
package lexmapf.exact;
