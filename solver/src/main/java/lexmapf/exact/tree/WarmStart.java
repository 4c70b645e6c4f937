package lexmapf.exact.tree;

import java.util.ArrayList;
import java.util.List;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.cuts.WeightedPath;

/** Paths and cuts that mattered to a group, with which the search of a larger group starts. */
public record WarmStart(List<WeightedPath> columns, List<Cut> cuts) {
  static WarmStart of(Master.Snapshot basis) {
    WarmStart start = new WarmStart(new ArrayList<>(), new ArrayList<>());
    for (Column column : basis.columns()) {
      start.columns.add(new WeightedPath(column.agent, column.route, column.variable.value()));
    }
    for (CutRow cutRow : basis.cutRows()) {
      start.cuts.add(cutRow.cut);
    }
    return start;
  }
}
