package lexmapf.animation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Objective;
import lexmapf.problem.Path;

/**
 * All that the page draws from.
 *
 * @param shaded the objective that is shaded at first
 * @param paths each agent's {@link MapDrawing#place} at each time step
 */
record AnimationData(
    String title, Record drawing, List<Shading> objectives, int shaded, List<List<Integer>> paths) {

  /** An objective, the plan's exact cost in it, and the cost of each of the drawing's parts. */
  record Shading(String name, String total, List<BigDecimal> costs) {}

  static AnimationData of(CheckedPlan checked, int shaded) {
    Instance instance = checked.instance();
    List<Path> paths = checked.plan().paths();
    MapDrawing drawing =
        instance.places() instanceof GridMap map
            ? new GridDrawing(map, instance.graph())
            : new RoadmapDrawing(instance, paths);
    List<Shading> shadings = new ArrayList<>();
    for (int k = 0; k < instance.objectives().size(); k++) {
      shadings.add(shading(checked, drawing, k));
    }
    return new AnimationData(
        checked.title(),
        drawing.shape(),
        shadings,
        shaded,
        paths.stream().map(path -> places(drawing, path)).toList());
  }

  private static Shading shading(CheckedPlan checked, MapDrawing drawing, int k) {
    Instance instance = checked.instance();
    Objective objective = instance.objectives().get(k);
    return new Shading(
        objective.name(),
        objective.value(checked.plan().cost().get(k)).toPlainString(),
        drawing
            .shadedEdges()
            .mapToObj(edge -> objective.value(instance.graph().cost(edge, k)))
            .toList());
  }

  private static List<Integer> places(MapDrawing drawing, Path path) {
    return IntStream.rangeClosed(0, path.end()).mapToObj(t -> drawing.place(path.at(t))).toList();
  }
}
