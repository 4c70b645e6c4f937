package lexmapf.animation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexmapf.format.plan.PlanFile;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Objective;
import lexmapf.problem.Path;
import lexmapf.validate.Collision;
import lexmapf.validate.Validation;
import org.jspecify.annotations.Nullable;

/**
 * All that the page draws from. The Python package plots from it too.
 *
 * @param shaded the objective that is shaded at first
 * @param paths each agent's {@link MapDrawing#place} at each time step
 * @param fault why the plan is invalid
 */
record AnimationData(
    String title,
    Record drawing,
    List<Shading> objectives,
    int shaded,
    List<List<Integer>> paths,
    List<Integer> goals,
    @Nullable String fault,
    @Nullable Mark collision) {

  /** An objective, a valid plan's exact cost in it, and the cost of each of the drawing's parts. */
  record Shading(String name, @Nullable String total, List<BigDecimal> costs) {}

  /** A collision. Its two places differ in a swap. */
  record Mark(int time, List<Integer> places, String text) {}

  static AnimationData of(CheckedPlan checked, int shaded) {
    Instance instance = checked.instance();
    List<Path> paths = checked.claim().paths();
    MapDrawing drawing =
        instance.places() instanceof GridMap map
            ? new GridDrawing(map, instance.graph())
            : new RoadmapDrawing(instance, paths);
    return new AnimationData(
        checked.title(),
        drawing.shape(),
        IntStream.range(0, instance.objectives().size())
            .mapToObj(k -> shading(checked, drawing, k))
            .toList(),
        shaded,
        IntStream.range(0, paths.size())
            .mapToObj(agent -> places(checked, drawing, agent))
            .toList(),
        instance.agents().stream().map(agent -> drawing.place(agent.goal())).toList(),
        checked.fault().orElse(null),
        Collision.first(paths).map(first -> mark(first, instance, drawing)).orElse(null));
  }

  private static Shading shading(CheckedPlan checked, MapDrawing drawing, int k) {
    Instance instance = checked.instance();
    Objective objective = instance.objectives().get(k);
    return new Shading(
        objective.name(),
        checked.verdict() instanceof Validation.Valid valid
            ? objective.value(valid.cost().get(k)).toPlainString()
            : null,
        drawing
            .shadedEdges()
            .mapToObj(edge -> objective.value(instance.graph().cost(edge, k)))
            .toList());
  }

  /** An agent on an obstacle is drawn there. One that is nowhere stays where it was last seen. */
  private static List<Integer> places(CheckedPlan checked, MapDrawing drawing, int agent) {
    PlanFile.Claim claim = checked.claim();
    Path path = claim.paths().get(agent);
    List<Integer> places = new ArrayList<>();
    int place = drawing.place(checked.instance().agents().get(agent).start());
    for (int time = 0; time <= path.end(); time++) {
      int entry = path.at(time);
      place = entry >= 0 ? drawing.place(entry) : drawing.place(claim.stray(entry)).orElse(place);
      places.add(place);
    }
    return places;
  }

  private static Mark mark(Collision collision, Instance instance, MapDrawing drawing) {
    return new Mark(
        collision.time(),
        List.of(drawing.place(collision.from()), drawing.place(collision.to())),
        collision.describe(instance.places()));
  }
}
