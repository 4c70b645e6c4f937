package lexmapf.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Places;
import lexmapf.problem.VertexNames;
import lexmapf.text.Json;
import lexmapf.text.Messages;
import lexmapf.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads the plans in the solver's JSON. It checks their form; the validator checks the rest. */
public final class PlanFile {
  /** Paths, in which -1 is a place that is no vertex, and the cost that the file gives for them. */
  public record Claim(List<Path> paths, @Nullable List<BigDecimal> cost) {}

  private final Source source;
  private final Places places;

  private PlanFile(Source source, Places places) {
    this.source = source;
    this.places = places;
  }

  /** The plans in JSON or, on a grid, in either format of {@link PathsFile}. */
  public static List<Claim> readAny(Source source, Instance instance) {
    List<Path> paths =
        instance.places() instanceof GridMap map ? PathsFile.readAny(source, map) : List.of();
    return paths.isEmpty() ? read(source, instance) : List.of(new Claim(paths, null));
  }

  /** The best plan, and then the other plans of a front. */
  public static List<Claim> read(Source source, Instance instance) {
    PlanFile file = new PlanFile(source, instance.places());
    Map<?, ?> answer = file.object(Json.parse(source), "the file");
    file.checkOrder(answer.get("objectives"), instance);
    List<Claim> claims = new ArrayList<>(List.of(file.claim(answer)));
    if (isGiven(answer.get("plans"))) {
      for (Object plan : file.list(answer.get("plans"), "'plans'")) {
        Claim claim = file.claim(file.object(plan, "each of 'plans'"));
        if (!claim.equals(claims.get(0))) {
          claims.add(claim);
        }
      }
    }
    return claims;
  }

  /** The same objectives in another order would make a sound plan look wrongly costed. */
  private void checkOrder(@Nullable Object listed, Instance instance) {
    List<String> names = instance.objectiveNames();
    if (listed instanceof List<?> other
        && other.size() == names.size()
        && other.containsAll(names)
        && !other.equals(names)) {
      throw source.error(
          "the plan ranks the objectives differently: give --order "
              + String.join(",", other.stream().map(String::valueOf).toList()));
    }
  }

  private Claim claim(Map<?, ?> plan) {
    if (!isGiven(plan.get("paths"))) {
      throw source.error(
          "there are no 'paths'"
              + (plan.get("status") instanceof String status
                  ? ": the status is " + Messages.quote(status)
                  : ""));
    }
    List<Path> paths = new ArrayList<>();
    for (Object path : list(plan.get("paths"), "'paths'")) {
      List<?> steps = list(path, "each of 'paths'");
      if (steps.isEmpty()) {
        throw source.error("the path of agent " + paths.size() + " is empty");
      }
      paths.add(Path.of(steps.stream().mapToInt(this::vertex).toArray()));
    }
    Object cost = plan.get("cost");
    return new Claim(
        paths, isGiven(cost) ? list(cost, "'cost'").stream().map(this::number).toList() : null);
  }

  private int vertex(Object step) {
    if (places instanceof GridMap map && step instanceof List<?> point && point.size() == 2) {
      return map.vertex(integer(point.get(0)), integer(point.get(1)));
    }
    if (places instanceof VertexNames names && !(step instanceof List)) {
      return names.vertex(
          step instanceof String name ? Names.normal(name) : Integer.toString(integer(step)));
    }
    throw source.error(
        "a step must be "
            + (places instanceof GridMap ? "[x, y]" : "a vertex's name")
            + ", not "
            + show(step));
  }

  private int integer(Object value) {
    try {
      return number(value).intValueExact();
    } catch (ArithmeticException e) {
      throw source.error(show(value) + " in a path is no coordinate or vertex");
    }
  }

  private BigDecimal number(Object value) {
    if (value instanceof BigDecimal number) {
      return number;
    }
    throw source.error("expected a number, not " + show(value));
  }

  private List<?> list(@Nullable Object value, String what) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw source.error(what + " must be a JSON array");
  }

  private Map<?, ?> object(Object value, String what) {
    if (value instanceof Map<?, ?> object) {
      return object;
    }
    throw source.error(what + " must be a JSON object with 'paths'");
  }

  private static boolean isGiven(@Nullable Object value) {
    return value != null && !(value instanceof Json.Null);
  }

  private static String show(Object value) {
    return Messages.quote(Json.write(value));
  }
}
