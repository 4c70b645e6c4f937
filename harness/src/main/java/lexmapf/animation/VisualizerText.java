package lexmapf.animation;

import java.util.List;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.problem.Places;

/**
 * mapf-visualizer's format: a line for each time step, x first, as in {@code 0:(5,16),(21,29),}.
 */
final class VisualizerText {
  private VisualizerText() {}

  static String of(Places places, List<Path> paths) {
    if (!(places instanceof GridMap map)) {
      throw new BadInputException(
          "mapf-visualizer shows grid maps only, and this plan is on a graph: use --format html");
    }
    int end = Path.lastEnd(paths);
    StringBuilder text = new StringBuilder();
    for (int time = 0; time <= end; time++) {
      text.append(time).append(':');
      for (Path path : paths) {
        int vertex = path.at(time);
        text.append('(').append(map.x(vertex)).append(',').append(map.y(vertex)).append("),");
      }
      text.append('\n');
    }
    return text.toString();
  }
}
