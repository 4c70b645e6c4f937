package lexmapf.grid;

/**
 * Something that can change a conclusion.
 *
 * @param kind a word for programs, such as {@code stale_build}
 * @param algorithm the one that it concerns; empty if it concerns all
 * @param text whole sentences, which name the algorithm and the way out
 */
public record Warning(String kind, String algorithm, String text) {}
