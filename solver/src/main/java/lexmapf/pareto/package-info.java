/**
 * The Pareto baselines: BB-MO-CBS with its three approximations and MO-CBS, which are one
 * constraint tree under different variants. Vectors are plain arrays that nobody changes once they
 * are in a pair.
 */
package lexmapf.pareto;
