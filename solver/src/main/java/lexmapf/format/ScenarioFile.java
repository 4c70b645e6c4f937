package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.text.Messages;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** MovingAI's {@code .scen} format. The bucket, the map's name and the distance are not used. */
public final class ScenarioFile {
  private static final int FIELDS = 9;

  private ScenarioFile() {}

  public static Scenario read(Source source, GridMap map) {
    Rows rows = new Rows(source);
    List<Scenario.AgentRow> agents = new ArrayList<>();
    boolean more = rows.next();
    if (more && rows.word(0).toLowerCase(Locale.ROOT).startsWith("version")) {
      String version = rows.fit(2) ? rows.word(1) : "";
      if (!List.of("1", "1.0", "1,0").contains(version)) {
        throw rows.error("only 'version 1' of the scenario format is known");
      }
      more = rows.next();
    }
    if (more && isHeading(rows)) {
      more = rows.next();
    }
    for (; more; more = rows.next()) {
      agents.add(row(rows, map));
    }
    return new Scenario(source.name(), map, agents);
  }

  /** The last column holds the Manhattan distance. */
  public static String write(String mapName, GridMap map, List<Agent> agents) {
    String word = mapName.replaceAll("[\\s\\p{Cntrl},;\"]", "_");
    StringBuilder out = new StringBuilder("version 1\n");
    for (Agent agent : agents) {
      int[] ends = {
        map.x(agent.start()), map.y(agent.start()), map.x(agent.goal()), map.y(agent.goal())
      };
      out.append("0\t").append(word.endsWith(".map") ? word : word + ".map");
      out.append('\t').append(map.width()).append('\t').append(map.height());
      for (int coordinate : ends) {
        out.append('\t').append(coordinate);
      }
      out.append('\t')
          .append(Math.abs(ends[0] - ends[2]) + Math.abs(ends[1] - ends[3]))
          .append('\n');
    }
    return out.toString();
  }

  private static boolean isHeading(Rows rows) {
    return rows.word(0).equalsIgnoreCase("bucket");
  }

  private static Scenario.AgentRow row(Rows rows, GridMap map) {
    if (!rows.fit(FIELDS)) {
      rows.splitAtBlanks();
    }
    // Counted from the end, since a map's name with spaces makes several fields.
    int at = rows.size() - 7;
    if (at < 2 || (at > 2 && rows.isNumber(at - 1))) {
      throw rows.error(
          "the row has "
              + Messages.count(rows.size(), "field")
              + ", but a scenario has 9: bucket, map, width, height, start x, start y, goal x,"
              + " goal y, distance"
              + (at < 2 ? ". Is the file cut short?" : ""));
    }
    int width = rows.integer(at, "the map's width");
    int height = rows.integer(at + 1, "the map's height");
    if (width != map.width() || height != map.height()) {
      throw rows.error(
          "the scenario is for a map of "
              + width
              + "x"
              + height
              + " (width x height), but the map is "
              + map.width()
              + "x"
              + map.height());
    }
    int startX = rows.integer(at + 2, "the start's x");
    int startY = rows.integer(at + 3, "the start's y");
    int goalX = rows.integer(at + 4, "the goal's x");
    int goalY = rows.integer(at + 5, "the goal's y");
    String fault = fault(map, "start", startX, startY);
    return new Scenario.AgentRow(
        rows.line(),
        new Agent(map.vertex(startX, startY), map.vertex(goalX, goalY)),
        fault != null ? fault : fault(map, "goal", goalX, goalY));
  }

  /** Why an agent's start or goal cannot be at a square, or null if it can. */
  public static @Nullable String fault(GridMap map, String end, int x, int y) {
    if (map.vertex(x, y) >= 0) {
      return null;
    }
    String size = map.width() + "x" + map.height();
    String fault =
        "the "
            + end
            + " ("
            + x
            + ", "
            + y
            + ") is "
            + (map.contains(x, y) ? "blocked" : "off the " + size + " map");
    int swappedX = y;
    int swappedY = x;
    return map.vertex(swappedX, swappedY) < 0
        ? fault
        : fault
            + ". Are x and y swapped? ("
            + y
            + ", "
            + x
            + ") is free; x is the column, y the row";
  }
}
