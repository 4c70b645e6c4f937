/**
 * The Pareto baselines' high level: one constraint tree, which runs each of them under its variant.
 */
package lexmapf.pareto;
