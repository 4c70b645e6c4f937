package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lexmapf.problem.VertexNames;
import lexmapf.text.CostColumn;
import lexmapf.text.CostFields;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/**
 * The {@code .gr} format of the 9th DIMACS challenge. Each objective has a file, and all list the
 * same arcs in the same order.
 */
final class DimacsFiles {
  private record Size(int vertices, int arcs) {}

  private final String firstName;
  private final Size size;
  private final List<CostColumn> columns = new ArrayList<>();
  private final RoadmapBuilder edges;

  private DimacsFiles(Source first, List<String> objectives) {
    firstName = first.name();
    size = header(new Rows(first));
    edges = new RoadmapBuilder(firstName, objectives, columns);
  }

  static boolean isDimacs(Source source) {
    Rows rows = new Rows(source);
    return source.name().endsWith(".gr") || (next(rows) && kind(rows).equals("p"));
  }

  static RoadmapFiles.Edges read(Source first, List<LayerSpec> specs, Opener files) {
    DimacsFiles graph = new DimacsFiles(first, LayerSpec.names(specs));
    graph.add(first);
    for (LayerSpec spec : specs.subList(1, specs.size())) {
      graph.add(files.open(spec.source()));
    }
    List<String> names =
        IntStream.rangeClosed(1, graph.size.vertices).mapToObj(Integer::toString).toList();
    return new RoadmapFiles.Edges(new VertexNames(names), graph.edges);
  }

  private void add(Source source) {
    Rows rows = new Rows(source);
    if (!header(rows).equals(size)) {
      throw rows.error(
          "the graph differs from "
              + firstName
              + ", which has "
              + size.vertices
              + " vertices and "
              + size.arcs
              + " arcs");
    }
    CostFields fields = new CostFields(rows);
    CostColumn column = new CostColumn(source.name(), edges.edgeCount());
    for (int arc = 0; arc < size.arcs; arc++) {
      if (!next(rows)) {
        throw rows.error(
            "the file ends after " + arc + " of its " + Messages.count(size.arcs, "arc"));
      }
      if (!rows.fit(4) || !kind(rows).equals("a")) {
        throw rows.error("expected an arc: 'a FROM TO COST'");
      }
      int from = vertex(rows, 1);
      int to = vertex(rows, 2);
      if (columns.isEmpty()) {
        edges.addEdge(from, to, rows.line());
      } else if (!edges.joins(arc, from, to)) {
        throw rows.error(
            "arc "
                + (arc + 1)
                + " has other ends in "
                + firstName
                + ": the files must list the same arcs in the same order");
      }
      fields.read(3, column);
    }
    if (next(rows)) {
      throw rows.error("the file goes on after its " + Messages.count(size.arcs, "arc"));
    }
    fields.finish();
    columns.add(column);
  }

  private int vertex(Rows rows, int field) {
    int vertex = rows.integer(field, "a vertex");
    if (vertex < 1 || vertex > size.vertices) {
      throw rows.error("the vertex " + vertex + " is not between 1 and " + size.vertices);
    }
    return vertex - 1;
  }

  private static Size header(Rows rows) {
    if (!next(rows)
        || !rows.fit(4)
        || !kind(rows).equals("p")
        || !rows.word(1).equalsIgnoreCase("sp")) {
      throw rows.error("a DIMACS file starts with 'p sp VERTICES ARCS'");
    }
    return new Size(count(rows, 2, "vertices"), count(rows, 3, "arcs"));
  }

  private static int count(Rows rows, int field, String things) {
    int count = rows.integer(field, "the number of " + things);
    if (count < 1) {
      throw rows.error("the number of " + things + " must be at least 1");
    }
    if (count > SizeLimits.MAX_SIZE) {
      throw rows.error(SizeLimits.exceeded(count, things, SizeLimits.MAX_SIZE));
    }
    return count;
  }

  /** Moves to the next row that is no comment. */
  private static boolean next(Rows rows) {
    while (rows.next()) {
      rows.dropMargin();
      if (!kind(rows).equals("c")) {
        return true;
      }
    }
    return false;
  }

  /** The row's first word, however the rest of a comment parts it. */
  private static String kind(Rows rows) {
    String word = rows.word(0).toLowerCase(Locale.ROOT);
    return word.length() > 1 && !Character.isLetterOrDigit(word.charAt(1))
        ? word.substring(0, 1)
        : word;
  }
}
