package lexmapf.format;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexmapf.problem.VertexNames;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/**
 * The vertices of an edge list, which exist by being mentioned. A slip of the keyboard would make a
 * new one and silently cut an edge off, so a lone mention that looks like another name is refused.
 */
final class VertexMentions {
  private final Source source;
  private final Map<String, Integer> vertices = new LinkedHashMap<>();
  private final Map<String, Integer> lineOfOnlyMention = new LinkedHashMap<>();

  VertexMentions(Source source) {
    this.source = source;
  }

  /** The vertex that a field of the current row names. */
  int add(Rows rows, int field) {
    String name = Names.normal(rows.text(field));
    Integer known = vertices.get(name);
    if (known != null) {
      lineOfOnlyMention.remove(name);
      return known;
    }
    if (name.isEmpty()) {
      throw rows.error("the vertex in column " + (field + 1) + " has no name");
    }
    if (rows.isSpreadsheetError(field)) {
      throw rows.error(
          "column " + (field + 1) + " holds the spreadsheet's error " + name + ", not a vertex");
    }
    if (rows.looksLikeComment(field)) {
      throw rows.error(
          "put the vertex "
              + Messages.quote(name)
              + " in quotes everywhere: a row that starts with # is a comment");
    }
    if (name.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
      throw rows.error(
          "the vertex " + Messages.quote(name) + " has a control character in its name");
    }
    if (vertices.size() == SizeLimits.MAX_SIZE) {
      throw rows.error(SizeLimits.exceeded(vertices.size() + 1L, "vertices", SizeLimits.MAX_SIZE));
    }
    lineOfOnlyMention.put(name, rows.line());
    vertices.put(name, vertices.size());
    return vertices.size() - 1;
  }

  VertexNames names() {
    Map<String, String> loneByLook = new HashMap<>();
    lineOfOnlyMention.keySet().forEach(name -> loneByLook.put(look(name), name));
    for (String name : loneByLook.isEmpty() ? List.<String>of() : vertices.keySet()) {
      String lone = loneByLook.getOrDefault(look(name), name);
      if (!lone.equals(name)) {
        throw source.error(
            lineOfOnlyMention.getOrDefault(lone, 1),
            "the vertex "
                + Messages.quote(lone)
                + " appears only here, and looks like "
                + Messages.quote(name)
                + ": spell them alike, or more differently");
      }
    }
    return new VertexNames(List.copyOf(vertices.keySet()));
  }

  /** The name without its case, its letters' width, invisible characters and a final full stop. */
  private static String look(String name) {
    StringBuilder look = new StringBuilder();
    Normalizer.normalize(
            name.endsWith(".") ? name.substring(0, name.length() - 1) : name, Normalizer.Form.NFKC)
        .codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .forEach(look::appendCodePoint);
    return look.toString().toLowerCase(Locale.ROOT);
  }
}
