package lexmapf.exact.tree;

import java.util.List;
import lexmapf.exact.cuts.Cut;
import lexmapf.exact.pricing.Penalty;
import lexmapf.exact.simplex.Row;
import lexmapf.singleagent.SearchAgent;

/** A cut as a row of the master problem, with the penalty that its dual puts on its paths. */
final class CutRow {
  final Cut cut;
  final List<SearchAgent> agents;
  final Row row;
  final Penalty penalty = new Penalty();
  boolean active;
  long lastUsed;

  /** Whether its cut has gone to the pool. A snapshot may bring the row back all the same. */
  boolean pooled;

  CutRow(Cut cut, Row row) {
    this.cut = cut;
    this.row = row;
    agents = cut.agents();
  }
}
