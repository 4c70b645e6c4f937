package lexmapf.format.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.text.Source;

/** CBSH2-RTC's plans: a line for each agent, row first, as in {@code Agent 0: (16,5)->(16,6)->}. */
public final class PathsFile {
  private static final Pattern AGENT = Pattern.compile("(?i)\\s*agent\\s+(\\d{1,9})\\s*:");

  private PathsFile() {}

  static boolean recognizes(String text) {
    return AGENT.matcher(text).lookingAt();
  }

  public static PlanFile.Claim read(Source source, GridMap map) {
    List<String> lines = source.text().lines().toList();
    Steps steps = new Steps(true);
    List<Path> paths = new ArrayList<>();
    for (int line = 1; line <= lines.size(); line++) {
      String text = lines.get(line - 1).strip();
      if (text.isEmpty()) {
        continue;
      }
      Matcher label = AGENT.matcher(text);
      if (!label.lookingAt() || Integer.parseInt(label.group(1)) != paths.size()) {
        throw source.error(line, "the line must start with 'Agent " + paths.size() + ":'");
      }
      int[] vertices = Points.parse(text.substring(label.end()), map, steps);
      if (vertices.length == 0) {
        throw source.error(line, "expected points such as (16,5)->(16,6)->");
      }
      paths.add(Path.of(vertices));
    }
    if (paths.isEmpty()) {
      throw source.error("the file holds no paths");
    }
    return steps.claim(paths, null);
  }
}
