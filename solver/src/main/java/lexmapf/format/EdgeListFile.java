package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lexmapf.problem.Graph;
import lexmapf.problem.Objective;
import lexmapf.problem.VertexNames;
import lexmapf.text.CostColumn;
import lexmapf.text.CostFields;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/**
 * A roadmap as a table: the heading {@code from to NAME...}, then a row for each directed edge with
 * its cost on each objective. An edge from a vertex to itself is a wait.
 */
public final class EdgeListFile {
  private EdgeListFile() {}

  static RoadmapFiles.Edges read(Source source, Notices notices) {
    Rows rows = new Rows(source);
    EdgeColumns heading = EdgeColumns.read(source, rows, notices);
    List<Integer> costFields = List.copyOf(heading.objectives().values());
    List<CostColumn> columns =
        costFields.stream()
            .map(field -> new CostColumn(source.name(), 0))
            .collect(Collectors.toCollection(ArrayList::new));
    RoadmapBuilder edges =
        new RoadmapBuilder(source.name(), List.copyOf(heading.objectives().keySet()), columns);
    CostFields costs = new CostFields(rows);
    VertexMentions vertices = new VertexMentions(source);
    while (rows.next()) {
      if (!heading.fit(rows)) {
        throw rows.error(
            "the row has "
                + Messages.count(rows.size(), "field")
                + ", but the heading has "
                + heading.fields());
      }
      edges.addEdge(
          vertices.add(rows, heading.from()), vertices.add(rows, heading.to()), rows.line());
      for (int k = 0; k < columns.size(); k++) {
        costs.read(costFields.get(k), columns.get(k));
      }
    }
    costs.finish();
    if (edges.edgeCount() == 0) {
      throw rows.error("the file lists no edges");
    }
    return new RoadmapFiles.Edges(vertices.names(), edges);
  }

  /** Every wait is written out, so the file needs no wait cost. */
  public static String write(VertexNames names, Graph graph, List<Objective> objectives) {
    StringBuilder out = new StringBuilder("from\tto");
    for (Objective objective : objectives) {
      out.append('\t').append(Names.field(objective.name()));
    }
    for (int from = 0; from < graph.vertexCount(); from++) {
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        out.append('\n').append(Names.field(names.name(from)));
        out.append('\t').append(Names.field(names.name(graph.target(edge))));
        for (int k = 0; k < objectives.size(); k++) {
          out.append('\t').append(objectives.get(k).value(graph.cost(edge, k)).toPlainString());
        }
      }
    }
    return out.append('\n').toString();
  }
}
