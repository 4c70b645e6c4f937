package lexmapf.animation;

import lexmapf.format.plan.PlanFile;
import lexmapf.problem.BadInputException;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.problem.Places;

/**
 * mapf-visualizer's format: a line for each time step, x first, as in {@code 0:(5,16),(21,29),}.
 */
final class VisualizerText {
  private VisualizerText() {}

  static String of(Places places, PlanFile.Claim claim) {
    if (!(places instanceof GridMap map)) {
      throw new BadInputException(
          "mapf-visualizer shows grid maps only, and this plan is on a graph: use --format html");
    }
    int end = Path.lastEnd(claim.paths());
    StringBuilder text = new StringBuilder();
    for (int time = 0; time <= end; time++) {
      text.append(time).append(':');
      for (Path path : claim.paths()) {
        int entry = path.at(time);
        if (entry >= 0) {
          text.append('(').append(map.x(entry)).append(',').append(map.y(entry)).append("),");
        } else if (claim.stray(entry) instanceof PlanFile.StraySquare square) {
          text.append('(').append(square.x()).append(',').append(square.y()).append("),");
        }
      }
      text.append('\n');
    }
    return text.toString();
  }
}
