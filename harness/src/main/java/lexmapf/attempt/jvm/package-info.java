/**
 * Starts the JVMs that are our own: the solver's, with the same options under every limit, and the
 * one that measures a host's speed.
 */
package lexmapf.attempt.jvm;
