/**
 * Branch-and-cut-and-price for one group of agents, in lexicographic order. A linear program
 * proposes tolls; every bound that prunes is then computed from those tolls in whole numbers.
 */
package lexmapf.lexicographic.tree;
