package lexmapf.lexicographic.tree;

import java.util.List;
import lexmapf.lexicographic.cuts.Cut;
import lexmapf.lexicographic.cuts.Share;

/** Paths and cuts that mattered to a group, with which the search of a larger group starts. */
public record Lessons(List<Share> shares, List<Cut> cuts) {}
