/**
 * The algorithms by name, with their parameters: the one place where a flag or a sweep entry
 * becomes a search. The solver starts through here, so it avoids lambdas, streams and regex.
 */
package lexmapf.algorithm;
