package lexmapf.cli;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Path;
import lexmapf.problem.Plan;
import lexmapf.search.Gap;
import lexmapf.search.Result;
import lexmapf.search.Trace;
import lexmapf.text.Json;

/** The answer for programs. Keys that do not apply are left out. */
final class JsonAnswer {
  private JsonAnswer() {}

  static String of(SolveOutput answer) {
    Result result = answer.result();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", result.status().label());
    json.put("algorithm", answer.algorithm().label());
    if (answer.instance() != null) {
      addFindings(json, answer.instance(), result, answer.algorithm().returnsFront());
    }
    if (result.epsilon() != null) {
      json.put("epsilon", result.epsilon());
    }
    if (result.limit() != null) {
      json.put("limit", result.limit().label());
    }
    if (answer.interrupted()) {
      json.put("interrupted", true);
    }
    if (result.reason() != null) {
      json.put("reason", result.reason());
    }
    json.put("seconds", seconds(result.seconds()));
    if (result.firstPlanSeconds() != null) {
      json.put("first_plan_seconds", seconds(result.firstPlanSeconds()));
    }
    long cpuMillis = ThisProcess.cpuMillis();
    if (cpuMillis != ThisProcess.UNKNOWN) {
      json.put("cpu_seconds", BigDecimal.valueOf(cpuMillis, 3));
    }
    long peakMemory = ThisProcess.peakMemoryBytes();
    if (peakMemory != ThisProcess.UNKNOWN) {
      json.put("peak_memory_bytes", peakMemory);
    }
    json.put("statistics", result.statistics());
    return Json.write(json);
  }

  private static void addFindings(
      Map<String, Object> json, Instance instance, Result result, boolean isFront) {
    json.put("objectives", instance.objectiveNames());
    if (!result.plans().isEmpty()) {
      json.putAll(plan(instance, result.plans().get(0)));
    }
    if (!result.plans().isEmpty() && isFront) {
      List<Object> front = new ArrayList<>();
      List<Object> plans = new ArrayList<>();
      for (Plan plan : result.plans()) {
        front.add(instance.values(plan.cost()));
        plans.add(plan(instance, plan));
      }
      json.put("front", front);
      json.put("plans", plans);
    }
    if (result.lowerBound() != null) {
      json.put("lower_bound", instance.values(result.lowerBound()));
    }
    Gap gap = result.gap();
    if (gap != null) {
      json.put("proven_objectives", gap.provenObjectives());
      json.put("gap", gap.relative());
    }
    if (!result.trace().isEmpty()) {
      json.put("trace", trace(instance, result.trace()));
    }
  }

  private static List<Object> trace(Instance instance, List<Trace.Point> points) {
    List<Object> trace = new ArrayList<>();
    for (Trace.Point point : points) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("seconds", seconds(point.seconds()));
      json.put("cost", instance.values(point.cost()));
      if (point.lowerBound() != null) {
        json.put("lower_bound", instance.values(point.lowerBound()));
      }
      trace.add(json);
    }
    return trace;
  }

  private static Map<String, Object> plan(Instance instance, Plan plan) {
    List<Object> paths = new ArrayList<>();
    for (Path path : plan.paths()) {
      paths.add(steps(instance, path));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("cost", instance.values(plan.cost()));
    json.put("paths", paths);
    return json;
  }

  /** A view, since a large front's steps would fill a heap that has just run out. */
  private static List<Object> steps(Instance instance, Path path) {
    return new AbstractList<>() {
      @Override
      public Object get(int time) {
        int vertex = path.at(time);
        return instance.places() instanceof GridMap map
            ? List.of(map.x(vertex), map.y(vertex))
            : instance.places().describe(vertex);
      }

      @Override
      public int size() {
        return path.end() + 1;
      }
    };
  }

  private static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6);
  }
}
