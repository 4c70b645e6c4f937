/**
 * The exact lexicographic solvers: {@code lcbs}, which is the paper's algorithm as written, and
 * {@code lcbs-plus}, which finds the same cost faster.
 */
package lexmapf.lexicographic;
