/** Each agent's paths at a node of the constraint tree, and their sums over agents. */
package lexmapf.pareto.joint;
