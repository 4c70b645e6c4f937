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
 * @param paths each agent's {@link Ground#place} at each time step
 */
record AnimationData(
    String title, Record ground, List<Shading> objectives, int shaded, List<List<Integer>> paths) {

  /** An objective, the plan's exact cost in it, and the cost of each of the ground's parts. */
  record Shading(String name, String total, List<BigDecimal> costs) {}

  static AnimationData of(CheckedPlan checked, int shaded) {
    Instance instance = checked.instance();
    List<Path> paths = checked.plan().paths();
    Ground ground =
        instance.places() instanceof GridMap map
            ? new GridGround(map, instance.graph())
            : new RoadmapGround(instance, paths);
    List<Shading> shadings = new ArrayList<>();
    for (int k = 0; k < instance.objectives().size(); k++) {
      shadings.add(shading(checked, ground, k));
    }
    return new AnimationData(
        checked.title(),
        ground.shape(),
        shadings,
        shaded,
        paths.stream().map(path -> places(ground, path)).toList());
  }

  private static Shading shading(CheckedPlan checked, Ground ground, int k) {
    Instance instance = checked.instance();
    Objective objective = instance.objectives().get(k);
    return new Shading(
        objective.name(),
        objective.value(checked.plan().cost().get(k)).toPlainString(),
        ground
            .shadedEdges()
            .mapToObj(edge -> objective.value(instance.graph().cost(edge, k)))
            .toList());
  }

  private static List<Integer> places(Ground ground, Path path) {
    return IntStream.rangeClosed(0, path.end()).mapToObj(t -> ground.place(path.at(t))).toList();
  }
}
