/** The policies in which BB-MO-CBS, its three approximations and MO-CBS differ. */
package lexmapf.pareto.variant;
