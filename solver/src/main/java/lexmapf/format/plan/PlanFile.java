package lexmapf.format.plan;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads a plan in any known format. It checks its form; the validator checks the rest. */
public final class PlanFile {
  /**
   * A plan as a file gives it.
   *
   * @param paths in which -1, -2 and so on stand for the {@code strays}
   * @param rowFirst whether the format gives a square as (row, column)
   */
  public record Claim(
      List<Path> paths, @Nullable List<BigDecimal> cost, List<Stray> strays, boolean rowFirst) {

    public Claim withoutCost() {
      return new Claim(paths, null, strays, rowFirst);
    }

    /** The place that a negative entry of a path stands for. */
    public Stray stray(int entry) {
      return strays.get(-1 - entry);
    }
  }

  /** A place in a plan that is no vertex. */
  public sealed interface Stray {}

  /** A square that is blocked or off the map. */
  public record StraySquare(int x, int y) implements Stray {}

  /** A name that the graph does not have. */
  public record StrayName(String name) implements Stray {}

  private PlanFile() {}

  /** The best plan, and then the other plans of a front. */
  public static List<Claim> readAny(Source source, Instance instance) {
    String text = source.text();
    if (text.isBlank()) {
      throw source.error("the file is empty");
    }
    if (text.stripLeading().startsWith("{")) {
      return JsonPlanFile.read(source, instance);
    }
    if (!(instance.places() instanceof GridMap map)) {
      throw source.error(
          "the plan's format is unknown: on a graph it must be a JSON object with 'paths', as"
              + " solve --json prints");
    }
    if (PathsFile.recognizes(text)) {
      return List.of(PathsFile.read(source, map));
    }
    if (ScheduleFile.recognizes(text)) {
      return List.of(ScheduleFile.read(source, map));
    }
    if (VisualizerFile.recognizes(text)) {
      Claim plan = VisualizerFile.read(source, map).plan();
      if (plan == null) {
        throw source.error("there is no plan: the file says solved=0");
      }
      return List.of(plan);
    }
    if (TrackerFile.recognizes(source)) {
      return List.of(TrackerFile.read(source, map, instance.agents()));
    }
    throw source.error(
        "the plan's format is unknown. Known are: a JSON object with 'paths', as solve --json"
            + " prints; CBSH2-RTC's 'Agent 0: (row,column)->'; mapf-visualizer's and LaCAM's"
            + " '0:(x,y),'; the MAPF Tracker's CSV with 'solution_plan'; and"
            + " libMultiRobotPlanning's YAML with 'schedule:'");
  }
}
