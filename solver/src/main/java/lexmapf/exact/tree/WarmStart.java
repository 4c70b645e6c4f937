package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.WeightedPath;

/** Paths and cuts that mattered to a group, with which the search of a larger group starts. */
public record WarmStart(List<WeightedPath> columns, List<Cut> cuts) {}
