/** One agent's Pareto front under its constraints: NAMOA*-dr exactly, or A*pex approximately. */
package lexmapf.pareto.lowlevel;
