package lexmapf.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexmapf.problem.Graph;
import lexmapf.problem.Objective;
import lexmapf.problem.VertexNames;
import lexmapf.text.CostColumn;
import lexmapf.text.CostFields;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/**
 * A roadmap as a table: the heading {@code from to NAME...}, then a row for each directed edge with
 * its cost on each objective. An edge from a vertex to itself is a wait.
 */
public final class EdgeListFile {
  private static final List<String> ENDS = List.of("from to", "source target");

  private EdgeListFile() {}

  static RoadmapFiles.Edges read(Source source) {
    Rows rows = new Rows(source);
    List<String> objectives = heading(rows);
    List<CostColumn> columns =
        objectives.stream().map(name -> new CostColumn(source.name(), 0)).toList();
    RoadmapBuilder edges = new RoadmapBuilder(source.name(), objectives, columns);
    CostFields fields = new CostFields(rows);
    Map<String, Integer> vertices = new LinkedHashMap<>();
    while (rows.next()) {
      if (!rows.fit(2 + columns.size())) {
        throw rows.error(
            "the row has "
                + Messages.count(rows.size(), "field")
                + ", but the heading has "
                + (2 + columns.size()));
      }
      edges.addEdge(vertex(rows, 0, vertices), vertex(rows, 1, vertices), rows.line());
      for (int k = 0; k < columns.size(); k++) {
        fields.read(2 + k, columns.get(k));
      }
    }
    fields.finish();
    if (vertices.isEmpty()) {
      throw rows.error("the file lists no edges");
    }
    return new RoadmapFiles.Edges(new VertexNames(List.copyOf(vertices.keySet())), edges);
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

  private static List<String> heading(Rows rows) {
    if (!rows.next()
        || rows.size() < 3
        || !ENDS.contains((rows.word(0) + " " + rows.word(1)).toLowerCase(Locale.ROOT))) {
      throw rows.error(
          "an edge list starts with a heading that names its objectives, such as 'from to time"
              + " energy', and a DIMACS file with 'p sp VERTICES ARCS'");
    }
    if (rows.size() - 2 > Limits.MAX_OBJECTIVES) {
      throw rows.error(Limits.exceeded(rows.size() - 2, "objectives", Limits.MAX_OBJECTIVES));
    }
    List<String> names = new ArrayList<>();
    for (int field = 2; field < rows.size(); field++) {
      String name = Names.toObjectiveName(rows.text(field));
      if (names.contains(name)) {
        throw rows.error("two objectives are named " + Messages.quote(name));
      }
      names.add(name);
    }
    return names;
  }

  private static int vertex(Rows rows, int field, Map<String, Integer> vertices) {
    String name = Names.normal(rows.text(field));
    if (name.isEmpty()) {
      throw rows.error("the vertex in column " + (field + 1) + " has no name");
    }
    Integer known = vertices.putIfAbsent(name, vertices.size());
    if (vertices.size() > Limits.MAX_SIZE) {
      throw rows.error(Limits.exceeded(vertices.size(), "vertices", Limits.MAX_SIZE));
    }
    return known == null ? vertices.size() - 1 : known;
  }
}
