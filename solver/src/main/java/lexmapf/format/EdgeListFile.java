package lexmapf.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  /** Which fields hold what. A column without a heading, such as pandas' index, is left out. */
  private record Heading(int fields, int from, int to, Map<String, Integer> objectives) {}

  private EdgeListFile() {}

  static RoadmapFiles.Edges read(Source source) {
    Rows rows = new Rows(source);
    Heading heading = heading(source, rows);
    List<Integer> costFields = List.copyOf(heading.objectives.values());
    List<CostColumn> columns =
        costFields.stream()
            .map(field -> new CostColumn(source.name(), 0))
            .collect(Collectors.toCollection(ArrayList::new));
    RoadmapBuilder edges =
        new RoadmapBuilder(source.name(), List.copyOf(heading.objectives.keySet()), columns);
    CostFields costs = new CostFields(rows);
    VertexMentions vertices = new VertexMentions(source);
    while (rows.next()) {
      if (!rows.fit(heading.fields)) {
        throw rows.error(
            "the row has "
                + Messages.count(rows.size(), "field")
                + ", but the heading has "
                + heading.fields);
      }
      edges.addEdge(vertices.add(rows, heading.from), vertices.add(rows, heading.to), rows.line());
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

  /** Moves to the heading. */
  private static Heading heading(Source source, Rows rows) {
    int titles = Headings.rowsAbove(source, EdgeListFile::namesEnds, EdgeListFile::hasCost);
    for (int row = 0; row <= Math.max(0, titles); row++) {
      rows.next();
    }
    Heading heading = columns(rows, Headings.unseenColumns(source, rows));
    for (Rows above = new Rows(source); above.next() && above.line() < rows.line(); ) {
      if (above.separator() == rows.separator()
          && above.size() == heading.fields
          && heading.objectives.values().stream().allMatch(above::isNumber)) {
        throw above.error(
            "this looks like an edge, but the heading is on line "
                + rows.line()
                + ": move it below that, or start it with # if it is a title");
      }
    }
    return heading;
  }

  private static boolean namesEnds(Rows rows) {
    return rows.find("from", "source") >= 0 && rows.find("to", "target") >= 0;
  }

  private static boolean hasCost(Rows rows) {
    return IntStream.range(0, rows.size()).anyMatch(rows::isNumber);
  }

  private static Heading columns(Rows rows, int unseen) {
    int from = rows.find("from", "source");
    int to = rows.find("to", "target");
    Map<String, Integer> objectives = new LinkedHashMap<>();
    for (int field = 0; field < rows.size() && from >= 0 && to >= 0; field++) {
      if (field != from && field != to && !rows.word(field).isEmpty()) {
        String name = Names.toObjectiveName(rows.text(field));
        if (objectives.put(name, unseen + field) != null) {
          throw rows.error("two objectives are named " + Messages.quote(name));
        }
      }
    }
    if (objectives.isEmpty()) {
      throw rows.error(
          "an edge list starts with a heading that names its objectives, such as 'from to time"
              + " energy', and a DIMACS file with 'p sp VERTICES ARCS'. From networkx, save"
              + " to_pandas_edgelist(G) as CSV");
    }
    if (objectives.size() > SizeLimits.MAX_OBJECTIVES) {
      throw rows.error(
          SizeLimits.exceeded(objectives.size(), "objectives", SizeLimits.MAX_OBJECTIVES));
    }
    return new Heading(unseen + rows.size(), unseen + from, unseen + to, objectives);
  }
}
