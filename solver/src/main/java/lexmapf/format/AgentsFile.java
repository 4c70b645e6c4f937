package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexmapf.problem.Agent;
import lexmapf.problem.VertexNames;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import lexmapf.text.Suggestions;

/** The scenario of a roadmap: a start and a goal on each row, or in the columns headed so. */
public final class AgentsFile {
  private static final List<String> STARTS = List.of("start", "source", "from");
  private static final List<String> GOALS = List.of("goal", "target", "to");

  private AgentsFile() {}

  public static Scenario read(Source source, VertexNames names) {
    Rows rows = new Rows(source);
    List<Scenario.AgentRow> agents = new ArrayList<>();
    int titles =
        Headings.rowsAbove(source, row -> isHeading(row, names), row -> vertices(row, names) > 1);
    boolean headed = titles >= 0;
    boolean more = next(rows, names);
    for (; more && (headed ? titles-- > 0 : isTitle(rows, names)); more = next(rows, names)) {
      if (vertices(rows, names) > 1) {
        throw rows.error("this looks like an agent, but stands above the heading: move it below");
      }
    }
    int unseen = headed ? Headings.unseenColumns(source, rows) : 0;
    int start = headed ? unseen + column(rows, STARTS) : 0;
    int goal = headed ? unseen + column(rows, GOALS) : 1;
    int columns = headed ? unseen + rows.size() : 2;
    for (more = headed ? next(rows, names) : more; more; more = next(rows, names)) {
      if (!headed && rows.size() > columns) {
        rows.dropMargin();
      }
      if (!rows.fit(columns) && (rows.size() > columns || rows.size() <= Math.max(start, goal))) {
        throw rows.error(
            "the row has "
                + Messages.count(rows.size(), "field")
                + ", but "
                + (headed
                    ? "the heading has " + columns
                    : "an agent on a graph has 2: start and goal"));
      }
      Agent agent =
          new Agent(vertex(rows, start, "start", names), vertex(rows, goal, "goal", names));
      agents.add(new Scenario.AgentRow(rows.line(), agent, null));
    }
    return new Scenario(source.name(), names, agents);
  }

  public static String write(VertexNames names, List<Agent> agents) {
    StringBuilder out = new StringBuilder("start\tgoal\n");
    for (Agent agent : agents) {
      out.append(Names.field(names.name(agent.start()))).append('\t');
      out.append(Names.field(names.name(agent.goal()))).append('\n');
    }
    return out.toString();
  }

  /** Moves to the next row. One that starts with a vertex is no comment, whatever its name. */
  private static boolean next(Rows rows, VertexNames names) {
    while (rows.nextOrComment()) {
      if (!rows.isComment() || (!rows.word(0).equals("#") && isVertex(rows, 0, names))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeading(Rows rows, VertexNames names) {
    return (rows.find("start") >= 0 && rows.find("goal") >= 0)
        || (column(rows, STARTS) >= 0 && column(rows, GOALS) >= 0 && vertices(rows, names) == 0);
  }

  /** Without a heading, only a row that could be no mistyped agent is a title. */
  private static boolean isTitle(Rows rows, VertexNames names) {
    int first = rows.firstFilled();
    return !rows.fit(first + 2)
        && !rows.isMissingValue(first)
        && Stream.of(
                IntStream.range(first, rows.size())
                    .mapToObj(rows::word)
                    .collect(Collectors.joining(" "))
                    .split("[^\\p{L}\\p{N}_]+", -1))
            .noneMatch(word -> names.vertex(Names.normal(word)) >= 0)
        && vertices(rows, names) == 0;
  }

  /** The column with the first of these headings that the row has, or -1. */
  private static int column(Rows rows, List<String> headings) {
    return headings.stream().mapToInt(rows::find).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  private static long vertices(Rows rows, VertexNames names) {
    return IntStream.range(0, rows.size()).filter(field -> isVertex(rows, field, names)).count();
  }

  private static boolean isVertex(Rows rows, int field, VertexNames names) {
    return names.vertex(Names.normal(rows.word(field).replace("\"\"", "\""))) >= 0;
  }

  private static int vertex(Rows rows, int field, String end, VertexNames names) {
    String name = Names.normal(rows.text(field));
    if (names.vertex(name) < 0) {
      List<String> known = new ArrayList<>();
      for (int vertex = 0; vertex < names.vertexCount() && !rows.isNumber(field); vertex++) {
        known.add(names.name(vertex));
      }
      throw rows.error(
          "the "
              + end
              + " "
              + Messages.quote(name)
              + " is no vertex of the graph."
              + Suggestions.didYouMean(name, known));
    }
    return names.vertex(name);
  }
}
