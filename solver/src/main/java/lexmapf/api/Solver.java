package lexmapf.api;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.search.Deadline;
import lexmapf.search.Search;

/** An algorithm with its parameters. It is immutable, and several threads can use it at once. */
public final class Solver {
  private final AlgorithmSpec algorithm;
  private final long seed;

  private Solver(String name, Map<String, String> parameters) {
    Map<String, String> others = new LinkedHashMap<>(parameters);
    String seedText = others.remove(AlgorithmSpec.SEED);
    algorithm = AlgorithmSpec.of(name, others);
    seed = algorithm.seed(seedText);
  }

  /** The algorithm that {@code --algorithm} calls so, such as {@code lcbs-plus}. */
  public static Solver of(String algorithm) {
    return of(algorithm, Map.of());
  }

  /** An algorithm with parameters as its flags give them, such as {@code Map.of("k", "5")}. */
  public static Solver of(String algorithm, Map<String, String> parameters) {
    return Checks.refusing(() -> new Solver(algorithm, parameters));
  }

  /**
   * Searches on the calling thread until the search ends, the time is up or the heap is full. An
   * interrupt ends it as the time limit does, and the thread stays interrupted.
   */
  public <V> Solution<V> solve(Problem<V> problem, Duration timeLimit) {
    Checks.require(!timeLimit.isNegative(), "the time limit must not be negative");
    Deadline deadline = Deadline.after(timeLimit);
    return Checks.refusing(
        () -> {
          algorithm.checkObjectives(problem.instance.objectives().size());
          return new Solution<>(
              problem, Search.run(algorithm.create(seed), problem.instance, deadline));
        });
  }
}
