/**
 * Runs one cell on this host, from its inputs to its outcome, and tells a fault of the host from
 * one of the solver.
 */
package lexmapf.attempt;
