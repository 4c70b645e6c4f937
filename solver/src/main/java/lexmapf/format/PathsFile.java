package lexmapf.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.text.Messages;
import lexmapf.text.Source;

/** Other tools' plans on a grid. A square that is blocked or off the map is read as vertex -1. */
public final class PathsFile {
  private static final Pattern AGENT = Pattern.compile("(?i)\\s*agent\\s+(\\d{1,9})\\s*:");
  private static final Pattern TIME = Pattern.compile("\\s*(\\d{1,9})\\s*:");
  private static final Pattern POINT =
      Pattern.compile("\\s*\\(\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*\\)\\s*(?:->|,)?");

  private PathsFile() {}

  /** CBSH2-RTC's: a line for each agent, row first, as in {@code Agent 0: (16,5)->(16,6)->}. */
  public static List<Path> readByAgent(Source source, GridMap map) {
    return lines(source, map, true).stream().map(Path::of).toList();
  }

  /** mapf-visualizer's: a line for each time step, x first, as in {@code 0:(5,16),(21,29),}. */
  public static List<Path> readByTime(Source source, GridMap map) {
    List<int[]> steps = lines(source, map, false);
    return IntStream.range(0, steps.get(0).length)
        .mapToObj(agent -> Path.of(steps.stream().mapToInt(step -> step[agent]).toArray()))
        .toList();
  }

  /** The paths in either format, or none if the text starts like neither. */
  static List<Path> readAny(Source source, GridMap map) {
    String text = source.text();
    if (AGENT.matcher(text).lookingAt()) {
      return readByAgent(source, map);
    }
    return TIME.matcher(text).lookingAt() ? readByTime(source, map) : List.of();
  }

  private static List<int[]> lines(Source source, GridMap map, boolean byAgent) {
    List<String> texts = source.text().lines().toList();
    List<int[]> lines = new ArrayList<>();
    for (int line = 1; line <= texts.size(); line++) {
      String text = texts.get(line - 1).strip();
      if (text.isEmpty()) {
        continue;
      }
      Matcher label = (byAgent ? AGENT : TIME).matcher(text);
      if (!label.lookingAt() || Integer.parseInt(label.group(1)) != lines.size()) {
        throw source.error(
            line, "the line must start with '" + (byAgent ? "Agent " : "") + lines.size() + ":'");
      }
      int[] vertices = points(text.substring(label.end()), map, byAgent);
      if (vertices.length == 0) {
        throw source.error(
            line, "expected points such as " + (byAgent ? "(16,5)->(16,6)->" : "(5,16),(21,29),"));
      }
      if (!byAgent && !lines.isEmpty() && vertices.length != lines.get(0).length) {
        throw source.error(
            line,
            "the line has "
                + Messages.count(vertices.length, "point")
                + ", but the first has "
                + lines.get(0).length);
      }
      lines.add(vertices);
    }
    if (lines.isEmpty()) {
      throw source.error("the file holds no paths");
    }
    return lines;
  }

  /** The vertices, or none if the text is not all points. */
  private static int[] points(String text, GridMap map, boolean rowFirst) {
    IntStream.Builder vertices = IntStream.builder();
    Matcher point = POINT.matcher(text);
    for (int at = 0; at < text.length(); at = point.end()) {
      if (!point.region(at, text.length()).lookingAt()) {
        return new int[0];
      }
      int x = Integer.parseInt(point.group(rowFirst ? 2 : 1));
      int y = Integer.parseInt(point.group(rowFirst ? 1 : 2));
      vertices.add(map.vertex(x, y));
    }
    return vertices.build().toArray();
  }
}
