package lexmapf.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexmapf.problem.Cost;
import lexmapf.problem.Objective;
import lexmapf.problem.Path;
import lexmapf.search.Gap;
import lexmapf.search.Result;

/** How a search ended, and what it found. It is immutable. */
public final class Solution<V> {
  /** How a search ended. */
  public enum Status {
    /** The search ended, so the algorithm's guarantee holds. */
    SOLVED,
    /** A limit was hit, with at least one valid plan in hand. */
    PARTIAL,
    TIMEOUT,
    OUT_OF_MEMORY,
    /** Proven to have no plan. */
    UNSOLVABLE
  }

  /**
   * A plan.
   *
   * @param cost the exact cost by objective, highest priority first
   * @param paths each agent's place at each time step, up to its last arrival
   */
  public record Plan<V>(Map<String, BigDecimal> cost, List<List<V>> paths) {}

  private final Problem<V> problem;
  private final Result result;

  Solution(Problem<V> problem, Result result) {
    this.problem = problem;
    this.result = result;
  }

  public Status status() {
    return Status.valueOf(result.status().name());
  }

  /** The lexicographically best plan found. */
  public Optional<Plan<V>> best() {
    return result.plans().stream().findFirst().map(plan -> plan(plan.cost(), plan.paths()));
  }

  /** All plans found, best first: a Pareto algorithm's front, and otherwise at most one. */
  public List<Plan<V>> plans() {
    return result.plans().stream().map(plan -> plan(plan.cost(), plan.paths())).toList();
  }

  /** A cost that no plan is lexicographically below, if the algorithm proved one. */
  public Optional<Map<String, BigDecimal>> lowerBound() {
    return Optional.ofNullable(result.lowerBound()).map(this::named);
  }

  /** How many leading objectives of the best plan are proven optimal, if there is a bound. */
  public OptionalInt provenObjectives() {
    Gap gap = result.gap();
    return gap == null ? OptionalInt.empty() : OptionalInt.of(gap.provenObjectives());
  }

  /** (cost - bound) / cost in the first objective that is not proven, or 0 if all are. */
  public Optional<BigDecimal> gap() {
    return Optional.ofNullable(result.gap()).map(Gap::relative);
  }

  /** Why the problem is unsolvable, in words for a person. Agents count from 0. */
  public Optional<String> reason() {
    return Optional.ofNullable(result.reason());
  }

  private Plan<V> plan(Cost cost, List<Path> paths) {
    return new Plan<>(named(cost), paths.stream().map(this::places).toList());
  }

  private List<V> places(Path path) {
    return IntStream.rangeClosed(0, path.end()).map(path::at).mapToObj(problem.vertices).toList();
  }

  private Map<String, BigDecimal> named(Cost cost) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    for (int k = 0; k < cost.size(); k++) {
      Objective objective = problem.instance.objectives().get(k);
      values.put(objective.name(), objective.value(cost.get(k)));
    }
    return Collections.unmodifiableMap(values);
  }
}
