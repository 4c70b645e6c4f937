/**
 * Branch-and-cut-and-price for one group of agents, in lexicographic order. A linear program
 * proposes penalties; every bound that prunes is then computed from those penalties in whole
 * numbers.
 */
package lexmapf.exact.tree;
