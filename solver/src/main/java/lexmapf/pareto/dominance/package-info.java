/**
 * Cost vectors as plain arrays, and the fronts that check their dominance. Vectors arrive in
 * lexicographic order, so a front holds them without their first component.
 */
package lexmapf.pareto.dominance;
