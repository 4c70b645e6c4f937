package lexmapf.api;

import java.util.List;
import java.util.function.IntFunction;
import lexmapf.problem.Instance;

/**
 * An instance to solve. It is immutable, so threads can share it.
 *
 * @param <V> what paths are made of: squares of a grid, or names of a graph's vertices
 */
public final class Problem<V> {
  final Instance instance;
  final IntFunction<V> vertices;

  Problem(Instance instance, IntFunction<V> vertices) {
    this.instance = instance;
    this.vertices = vertices;
  }

  /** Starts a problem on a grid, drawn as a map's rows: {@code .} is free and {@code @} blocked. */
  public static GridBuilder onGrid(String... rows) {
    return new GridBuilder(List.of(rows));
  }

  /** Starts a problem on a directed graph, with objectives of these names. */
  public static GraphBuilder onGraph(String... objectives) {
    return new GraphBuilder(List.of(objectives));
  }

  /** The objectives' names, highest priority first. */
  public List<String> objectives() {
    return instance.objectiveNames();
  }
}
