/**
 * One agent among others, as the exact and the anytime solver both need it: heuristics, tables of
 * where the others are, and single-agent searches.
 */
package lexmapf.singleagent;
