/**
 * Checks a plan against the rules and recomputes its cost. It shares only the problem model with
 * the algorithms, so that a fault of theirs cannot hide here too.
 */
package lexmapf.validate;
