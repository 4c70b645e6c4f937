package lexmapf.outcome;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.problem.Places;
import lexmapf.problem.VertexNames;

/**
 * The stored form of a valid plan, with semicolons between agents. On a grid a path is its start
 * and a letter for each step, as in {@code 3,4:RRDW}. On a roadmap it is its URL-encoded vertex
 * names, with commas between.
 */
public final class PlanText {
  private static final String LETTERS = "RDLUW";
  private static final int[] STEP_X = {1, 0, -1, 0, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1, 0};

  private PlanText() {}

  public static String encode(Places places, List<Path> paths) {
    return paths.stream()
        .map(Path::untilLastArrival)
        .map(path -> places instanceof GridMap map ? steps(map, path) : names(places, path))
        .collect(joining(";"));
  }

  public static List<Path> decode(Places places, String text) {
    return Arrays.stream(text.split(";", -1))
        .map(
            path ->
                places instanceof GridMap map ? walk(map, path) : visit((VertexNames) places, path))
        .toList();
  }

  /** The time of the last arrival. */
  public static int makespan(String text) {
    return Arrays.stream(text.split(";", -1)).mapToInt(PlanText::duration).max().orElse(0);
  }

  private static int duration(String path) {
    int colon = path.indexOf(':');
    return colon < 0 ? (int) path.chars().filter(c -> c == ',').count() : path.length() - colon - 1;
  }

  private static String steps(GridMap map, Path path) {
    StringBuilder text = new StringBuilder(map.x(path.at(0)) + "," + map.y(path.at(0)) + ":");
    for (int time = 0; time < path.end(); time++) {
      int step = 0;
      while (after(map, path.at(time), step) != path.at(time + 1)) {
        step++;
      }
      text.append(LETTERS.charAt(step));
    }
    return text.toString();
  }

  private static Path walk(GridMap map, String text) {
    String[] parts = text.split("[,:]", -1);
    String steps = parts[2];
    int[] vertices = new int[steps.length() + 1];
    vertices[0] = map.vertex(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    for (int time = 0; time < steps.length(); time++) {
      vertices[time + 1] = after(map, vertices[time], LETTERS.indexOf(steps.charAt(time)));
    }
    return Path.of(vertices);
  }

  private static int after(GridMap map, int vertex, int step) {
    return map.vertex(map.x(vertex) + STEP_X[step], map.y(vertex) + STEP_Y[step]);
  }

  private static String names(Places places, Path path) {
    return IntStream.rangeClosed(0, path.end())
        .mapToObj(time -> URLEncoder.encode(places.describe(path.at(time)), UTF_8))
        .collect(joining(","));
  }

  private static Path visit(VertexNames names, String text) {
    return Path.of(
        Arrays.stream(text.split(",", -1))
            .mapToInt(name -> names.vertex(URLDecoder.decode(name, UTF_8)))
            .toArray());
  }
}
