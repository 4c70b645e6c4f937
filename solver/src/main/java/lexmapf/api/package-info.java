/**
 * The solver as a library: build a {@link lexmapf.api.Problem} in memory and hand it to a {@link
 * lexmapf.api.Solver}. This is the only package whose classes stay the same between releases. Bad
 * input is refused with an {@link java.lang.IllegalArgumentException}.
 */
package lexmapf.api;
