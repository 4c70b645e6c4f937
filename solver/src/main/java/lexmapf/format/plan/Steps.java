package lexmapf.format.plan;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.problem.GridMap;
import lexmapf.problem.Path;
import lexmapf.problem.VertexNames;
import org.jspecify.annotations.Nullable;

/** Turns the places of one plan into vertices, and remembers those that are none. */
final class Steps {
  /** The most steps of a plan in a format in which a few bytes can stand for any number. */
  static final int MOST_IMPLIED = 1 << 25;

  private final Map<PlanFile.Stray, Integer> strays = new LinkedHashMap<>();
  private final boolean rowFirst;

  /** For a format that gives a square as (x, y), or with {@code rowFirst} as (y, x). */
  Steps(boolean rowFirst) {
    this.rowFirst = rowFirst;
  }

  int square(GridMap map, int first, int second) {
    int x = rowFirst ? second : first;
    int y = rowFirst ? first : second;
    int vertex = map.vertex(x, y);
    return vertex >= 0 ? vertex : stray(new PlanFile.StraySquare(x, y));
  }

  int named(VertexNames names, String name) {
    int vertex = names.vertex(name);
    return vertex >= 0 ? vertex : stray(new PlanFile.StrayName(name));
  }

  PlanFile.Claim claim(List<Path> paths, @Nullable List<BigDecimal> cost) {
    return new PlanFile.Claim(paths, cost, List.copyOf(strays.keySet()), rowFirst);
  }

  private int stray(PlanFile.Stray place) {
    return strays.computeIfAbsent(place, unused -> -1 - strays.size());
  }
}
