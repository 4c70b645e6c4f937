package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.VertexNames;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import lexmapf.text.Suggestions;

/** The scenario of a roadmap: a start and a goal on each row, or in the columns headed so. */
public final class AgentsFile {
  private AgentsFile() {}

  public static Scenario read(Source source, VertexNames names) {
    Rows rows = new Rows(source);
    List<Scenario.AgentRow> agents = new ArrayList<>();
    boolean more = rows.next();
    boolean headed = more && rows.find("start") >= 0 && rows.find("goal") >= 0;
    int start = headed ? rows.find("start") : 0;
    int goal = headed ? rows.find("goal") : 1;
    int columns = headed ? rows.size() : 2;
    for (more = headed ? rows.next() : more; more; more = rows.next()) {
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
