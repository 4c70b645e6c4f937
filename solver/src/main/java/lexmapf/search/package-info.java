/**
 * What all algorithms stand on: the state graph, constraints, conflicts, the deadline, and the
 * running of one search to its result.
 */
package lexmapf.search;
