/**
 * The commands solve, validate and generate. A sweep starts the solver once for each cell, so the
 * way from {@code main} to an answer avoids picocli, lambdas, streams and regular expressions.
 */
package lexmapf.cli;
