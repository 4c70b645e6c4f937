package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.text.Messages;
import lexmapf.text.Notices;
import lexmapf.text.Rows;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** MovingAI's {@code .scen} format. The bucket and the distance are not used. */
public final class ScenarioFile {
  static final int FIELDS = 9;

  private final Rows rows;
  private final GridMap map;
  private final String mapFile;

  /** The current row's name for the map, and a sentence about it if that is another map. */
  private String named = "";

  private String otherMap = "";

  private ScenarioFile(Source source, GridMap map, String mapFile) {
    this.rows = new Rows(source);
    this.map = map;
    this.mapFile = mapFile;
  }

  /** For a map whose file has no name. */
  public static Scenario read(Source source, GridMap map) {
    return read(source, map, "", new Notices());
  }

  /** Gives notice if the scenario names another map than {@code mapFile}. */
  public static Scenario read(Source source, GridMap map, String mapFile, Notices notices) {
    ScenarioFile file = new ScenarioFile(source, map, mapFile);
    List<Scenario.AgentRow> agents = new ArrayList<>();
    for (boolean more = ScenarioHead.skip(file.rows); more; more = file.rows.next()) {
      agents.add(file.row());
      if (!file.otherMap.isEmpty()) {
        notices.add(Notices.Kind.OTHER_MAP, source.name(), file.otherMap + ".");
      }
    }
    return new Scenario(source.name(), map, agents);
  }

  /** How many agents it lists, which is much quicker to tell than who they are. */
  public static int size(Source source) {
    Rows rows = new Rows(source);
    if (!ScenarioHead.skip(rows)) {
      throw Scenario.empty(source.name());
    }
    return 1 + rows.countRest();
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

  private Scenario.AgentRow row() {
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
    readMapName(at);
    int width = rows.integer(at, "the map's width");
    int height = rows.integer(at + 1, "the map's height");
    boolean sized = width != 0 || height != 0;
    if (sized && (width != map.width() || height != map.height())) {
      throw rows.error(
          "the scenario is for a map of "
              + width
              + "x"
              + height
              + " (width x height), but the map is "
              + map.width()
              + "x"
              + map.height()
              + (otherMap.isEmpty() ? "" : ": " + otherMap));
    }
    int startX = rows.integer(at + 2, "the start's x");
    int startY = rows.integer(at + 3, "the start's y");
    int goalX = rows.integer(at + 4, "the goal's x");
    int goalY = rows.integer(at + 5, "the goal's y");
    String fault = rowFault("start", startX, startY);
    return new Scenario.AgentRow(
        rows.line(),
        new Agent(map.vertex(startX, startY), map.vertex(goalX, goalY)),
        fault != null ? fault : rowFault("goal", goalX, goalY));
  }

  /** The name ends before field {@code end}, and follows the bucket and any index. */
  private void readMapName(int end) {
    int first = end - 1;
    while (first > 1
        && !rows.isNumber(first - 1)
        && !rows.isEmpty(first - 1)
        && !rows.isMissingValue(first - 1)) {
      first--;
    }
    String name = rows.word(first);
    for (int field = first + 1; field < end; field++) {
      name += " " + rows.word(field);
    }
    if (!name.equals(named)) {
      named = name;
      otherMap =
          !rows.isNumber(end - 1) && MapNames.differ(name, mapFile)
              ? "the scenario names the map "
                  + Messages.quote(name)
                  + ", not "
                  + Messages.quote(MapNames.withoutFolder(mapFile))
              : "";
    }
  }

  private @Nullable String rowFault(String end, int x, int y) {
    return otherMap.isEmpty() || map.vertex(x, y) >= 0
        ? fault(map, end, x, y)
        : misplaced(map, end, x, y) + ": " + otherMap;
  }

  /** Why an agent's start or goal cannot be at a square, or null if it can. */
  public static @Nullable String fault(GridMap map, String end, int x, int y) {
    if (map.vertex(x, y) >= 0) {
      return null;
    }
    String fault = misplaced(map, end, x, y);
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

  private static String misplaced(GridMap map, String end, int x, int y) {
    return "the " + end + " (" + x + ", " + y + ") is " + map.whyNoVertex(x, y);
  }
}
