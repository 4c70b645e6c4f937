package lexmapf.format.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * mapf-visualizer's format: a line for each time step, x first, as in {@code 0:(5,16),(21,29),}.
 * That program skips every line without {@code :(}, so LaCAM and its kin put their results above
 * the plan, as {@code key=value} lines.
 *
 * @param plan null if the file says {@code solved=0}, whatever steps it lists
 * @param results those whose value is a number
 */
public record VisualizerFile(PlanFile.@Nullable Claim plan, Map<String, Double> results) {
  private static final Pattern NUMBERED_STEP =
      Pattern.compile("(?m)^\\h*+(\\d{1,9})\\h*:\\h*(?=\\()");
  private static final Pattern ANY_STEP = Pattern.compile("[^:]*+:(?=\\(\\h*-?\\d)");
  private static final Pattern RESULT =
      Pattern.compile("(\\w{1,60})\\h*=\\h*(-?\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?)");
  private static final int MOST_RESULTS = 200;

  static boolean recognizes(String text) {
    return NUMBERED_STEP.matcher(text).find()
        || text.lines()
            .anyMatch(line -> line.startsWith("solved=") || ANY_STEP.matcher(line).lookingAt());
  }

  public static VisualizerFile read(Source source, GridMap map) {
    String text = source.text();
    List<String> lines = text.lines().map(String::strip).toList();
    Map<String, Double> results = new LinkedHashMap<>();
    for (String line : lines) {
      Matcher result = RESULT.matcher(line);
      if (result.matches() && results.size() < MOST_RESULTS) {
        results.put(result.group(1), Double.valueOf(result.group(2)));
      }
    }
    if (results.getOrDefault("solved", 1.0) == 0) {
      return new VisualizerFile(null, results);
    }
    Steps places = new Steps(false);
    // Beside numbered steps, a line such as "goals:(2,0)," is none.
    List<int[]> steps =
        steps(
            source,
            lines,
            NUMBERED_STEP.matcher(text).find() ? NUMBERED_STEP : ANY_STEP,
            map,
            places);
    if (steps.isEmpty()) {
      throw source.error("the file holds no time steps such as 0:(5,16),(21,29),");
    }
    List<Path> paths =
        IntStream.range(0, steps.get(0).length)
            .mapToObj(agent -> Path.of(steps.stream().mapToInt(step -> step[agent]).toArray()))
            .toList();
    return new VisualizerFile(places.claim(paths, null), results);
  }

  private static List<int[]> steps(
      Source source, List<String> lines, Pattern start, GridMap map, Steps places) {
    List<int[]> steps = new ArrayList<>();
    int time = 0;
    for (int line = 1; line <= lines.size(); line++) {
      String text = lines.get(line - 1);
      Matcher label = start.matcher(text);
      if (!label.lookingAt()) {
        continue;
      }
      if (label.groupCount() > 0) {
        // A missing line may be a wait, and would change the cost.
        int number = Integer.parseInt(label.group(1));
        if (!steps.isEmpty() && number != time + 1) {
          throw source.error(line, "time step " + number + " follows time step " + time);
        }
        time = number;
      }
      int[] vertices = Points.parse(text.substring(label.end()), map, places);
      if (vertices.length == 0) {
        throw source.error(line, "expected points such as (5,16),(21,29),");
      }
      if (!steps.isEmpty() && vertices.length != steps.get(0).length) {
        throw source.error(
            line,
            "the line has "
                + Messages.count(vertices.length, "point")
                + ", but the first has "
                + steps.get(0).length);
      }
      steps.add(vertices);
    }
    return steps;
  }
}
