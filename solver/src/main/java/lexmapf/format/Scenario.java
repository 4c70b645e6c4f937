package lexmapf.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexmapf.problem.Agent;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Places;
import lexmapf.text.Messages;
import org.jspecify.annotations.Nullable;

/** The rows of a scenario. A row whose agent cannot stand there is a fault only once it is used. */
public final class Scenario {
  /** An agent, or why it cannot be used. */
  record AgentRow(int line, Agent agent, @Nullable String fault) {}

  private final String name;
  private final Places places;
  private final List<AgentRow> rows;

  Scenario(String name, Places places, List<AgentRow> rows) {
    if (rows.isEmpty()) {
      throw empty(name);
    }
    this.name = name;
    this.places = places;
    this.rows = rows;
  }

  static BadInputException empty(String name) {
    return new BadInputException(name + ": the file lists no agents");
  }

  public int size() {
    return rows.size();
  }

  /** The agents of the first rows. No two of them share a start or a goal. */
  public List<Agent> first(int count) {
    if (count < 1) {
      throw new BadInputException("the number of agents must be at least 1, not " + count);
    }
    if (count > SizeLimits.MAX_AGENTS) {
      throw new BadInputException(SizeLimits.exceeded(count, "agents", SizeLimits.MAX_AGENTS));
    }
    if (count > size()) {
      throw error(
          rows.get(size() - 1),
          count
              + " agents were asked for, but the file ends after "
              + Messages.count(size(), "agent"));
    }
    List<Agent> agents = new ArrayList<>();
    Map<Integer, AgentRow> starts = new HashMap<>();
    Map<Integer, AgentRow> goals = new HashMap<>();
    for (AgentRow row : rows.subList(0, count)) {
      if (row.fault != null) {
        throw error(row, row.fault);
      }
      claim(starts, row.agent.start(), row, "start");
      claim(goals, row.agent.goal(), row, "goal");
      agents.add(row.agent);
    }
    return agents;
  }

  private void claim(Map<Integer, AgentRow> taken, int vertex, AgentRow row, String end) {
    AgentRow other = taken.put(vertex, row);
    if (other != null) {
      throw error(
          row,
          "the "
              + end
              + " "
              + places.describe(vertex)
              + " is shared with the agent on line "
              + other.line);
    }
  }

  private BadInputException error(AgentRow row, String cause) {
    return new BadInputException(name + ":" + row.line + ": " + cause);
  }
}
