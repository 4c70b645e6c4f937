package lexmapf.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rows;
import lexmapf.text.Source;

/**
 * Which fields of an edge list hold what. A column without a heading, such as pandas' index, is
 * left out, and so is one of text, such as a street's name.
 *
 * @param required the fields that a row must have: columns of text after these may be empty
 */
record EdgeColumns(int fields, int from, int to, Map<String, Integer> objectives, int required) {
  /** Such a column still counts, since leaving it out would change costs and cell ids. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "Unnamed: .*|.*\\p{Ll}(Id|ID)|(?i:level_\\d+|(.*[ _.-])?(ids?|idx|index|key)"
              + "|id[ _.-].*|(f|g|u|uu|osm|object|edge|link|row)id)");

  /** Moves to the heading. */
  static EdgeColumns read(Source source, Rows rows, Notices notices) {
    int titles = Headings.rowsAbove(source, EdgeColumns::namesEnds, EdgeColumns::hasCost);
    for (int row = 0; row <= Math.max(0, titles); row++) {
      rows.next();
    }
    EdgeColumns heading = columns(rows, Headings.unseenColumns(source, rows));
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
    return heading.withoutText(source, rows.line(), notices);
  }

  /** Whether the current row has these columns. */
  boolean fit(Rows rows) {
    return rows.fit(fields) || (rows.size() >= required && rows.size() < fields);
  }

  private EdgeColumns withoutText(Source source, int headingLine, Notices notices) {
    Map<String, Integer> costs = new LinkedHashMap<>();
    objectives.forEach(
        (name, field) -> {
          String subject = source.name() + " (" + name + ")";
          if (holdsText(source, headingLine, field)) {
            notices.add(
                Notices.Kind.TEXT_COLUMN, subject, "the column holds text, so it is no objective.");
            return;
          }
          if (IDENTIFIER.matcher(name).matches()) {
            notices.add(
                Notices.Kind.INDEX_COLUMN,
                subject,
                "the column is read as an objective. If it is an id or an index, remove it.");
          }
          costs.put(name, field);
        });
    if (costs.isEmpty() || costs.size() == objectives.size()) {
      return this;
    }
    int last = Math.max(Math.max(from, to), Collections.max(costs.values()));
    return new EdgeColumns(fields, from, to, costs, last + 1);
  }

  /** Costs with a slip, with units such as "5 km", or all missing are not text. */
  private boolean holdsText(Source source, int headingLine, int field) {
    boolean text = false;
    for (Rows rows = new Rows(source); rows.next(); ) {
      rows.fit(fields);
      if (rows.line() > headingLine && field < rows.size() && !rows.isMissingValue(field)) {
        if (rows.isNumber(field)) {
          return false;
        }
        text |= !rows.isEmpty(field) && rows.word(field).matches("\\p{L}{2}.*");
      }
    }
    return text;
  }

  private static boolean namesEnds(Rows rows) {
    return rows.find("from", "source") >= 0 && rows.find("to", "target") >= 0;
  }

  private static boolean hasCost(Rows rows) {
    return IntStream.range(0, rows.size()).anyMatch(rows::isNumber);
  }

  private static EdgeColumns columns(Rows rows, int unseen) {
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
    return new EdgeColumns(
        unseen + rows.size(), unseen + from, unseen + to, objectives, unseen + rows.size());
  }
}
