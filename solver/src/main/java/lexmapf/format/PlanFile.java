package lexmapf.format;

import java.math.BigDecimal;
import java.util.List;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads a plan in any known format. It checks its form; the validator checks the rest. */
public final class PlanFile {
  /** Paths, in which -1 is a place that is no vertex, and the cost that the file gives for them. */
  public record Claim(List<Path> paths, @Nullable List<BigDecimal> cost) {}

  private PlanFile() {}

  /** The best plan, and then the other plans of a front. */
  public static List<Claim> readAny(Source source, Instance instance) {
    String text = source.text();
    if (instance.places() instanceof GridMap map && !text.stripLeading().startsWith("{")) {
      if (PathsFile.recognizes(text)) {
        return List.of(PathsFile.read(source, map));
      }
      if (VisualizerFile.recognizes(text)) {
        Claim plan = VisualizerFile.read(source, map).plan();
        if (plan == null) {
          throw source.error("there is no plan: the file says solved=0");
        }
        return List.of(plan);
      }
    }
    return JsonPlanFile.read(source, instance);
  }
}
