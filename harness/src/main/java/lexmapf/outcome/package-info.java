/**
 * The values that pass between a sweep, its attempts and its store: what to run, and what came of
 * it. All are immutable and serializable.
 */
package lexmapf.outcome;
