package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.VertexNames;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import lexmapf.text.Suggestions;

/**
 * The scenario of a roadmap: a start and a goal on each row, under the heading {@code start goal}.
 */
public final class AgentsFile {
  private AgentsFile() {}

  public static Scenario read(Source source, VertexNames names) {
    Rows rows = new Rows(source);
    List<Scenario.Row> agents = new ArrayList<>();
    for (boolean first = true; rows.next(); first = false) {
      if (!rows.fit(2)) {
        throw rows.error(
            "the row has "
                + Messages.count(rows.size(), "field")
                + ", but an agent on a graph has 2: start and goal");
      }
      if (first && isHeading(rows, "start", "goal")) {
        continue;
      }
      if (first && isHeading(rows, "goal", "start")) {
        throw rows.error("the start must come before the goal");
      }
      Agent agent = new Agent(vertex(rows, 0, "start", names), vertex(rows, 1, "goal", names));
      agents.add(new Scenario.Row(rows.line(), agent, null));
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

  private static boolean isHeading(Rows rows, String first, String second) {
    return rows.word(0).equalsIgnoreCase(first) && rows.word(1).equalsIgnoreCase(second);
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
