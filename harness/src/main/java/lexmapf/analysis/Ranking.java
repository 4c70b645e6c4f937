package lexmapf.analysis;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Reach;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms by mean reach of success, then of completion, then by suboptimality.
 *
 * <p>One weak algorithm would leave only the easiest instances in common. So if two or more nearly
 * always have a plan, only they get a suboptimality.
 *
 * @param commonInstances those on which all algorithms that get a suboptimality have a plan
 */
public record Ranking(List<Standing> standings, int commonInstances) {
  private static final double NEARLY_ALWAYS = 0.9;
  private static final Comparator<Standing> BEST_FIRST =
      Comparator.<Standing>comparingDouble(one -> -one.success.agents)
          .thenComparingDouble(one -> -one.completion.agents)
          .thenComparingDouble(
              one -> Objects.requireNonNullElse(one.suboptimality, Double.MAX_VALUE));

  /**
   * One algorithm.
   *
   * @param suboptimality the mean over the common instances, if there are any
   */
  public record Standing(
      String algorithm, MeanReach success, MeanReach completion, @Nullable Double suboptimality) {}

  /**
   * The mean over scenarios and objective counts.
   *
   * @param censored whether any of those reaches is, so that the true mean may be higher
   */
  public record MeanReach(double agents, boolean censored) {
    static MeanReach of(List<Reach> rows, Function<Reach, Reach.Extent> measure) {
      return new MeanReach(
          rows.stream().map(measure).mapToInt(Reach.Extent::agents).average().orElse(0),
          rows.stream().map(measure).anyMatch(Reach.Extent::censored));
    }
  }

  /** Without instances, it ranks by reach alone. */
  public static Ranking of(List<Reach> reach, List<InstanceCells> instances) {
    Map<String, List<Reach>> algorithms =
        reach.stream()
            .collect(groupingBy(row -> row.key().algorithm(), LinkedHashMap::new, toList()));
    Set<String> compared = compared(algorithms.keySet(), instances);
    List<List<DecidedCell>> common =
        instances.stream()
            .map(
                one ->
                    plans(one).filter(cell -> compared.contains(cell.label().algorithm())).toList())
            .filter(plans -> plans.size() == compared.size())
            .toList();
    Map<String, Double> means =
        common.stream()
            .flatMap(List::stream)
            .collect(
                groupingBy(
                    cell -> cell.label().algorithm(),
                    averagingDouble(cell -> Objects.requireNonNull(cell.suboptimality()))));
    return new Ranking(
        algorithms.entrySet().stream()
            .map(
                own ->
                    new Standing(
                        own.getKey(),
                        MeanReach.of(own.getValue(), Reach::success),
                        MeanReach.of(own.getValue(), Reach::completion),
                        means.get(own.getKey())))
            .sorted(BEST_FIRST)
            .toList(),
        common.size());
  }

  private static Set<String> compared(Set<String> algorithms, List<InstanceCells> instances) {
    long solved = instances.stream().filter(one -> plans(one).findAny().isPresent()).count();
    Set<String> strong =
        instances.stream()
            .flatMap(Ranking::plans)
            .collect(groupingBy(cell -> cell.label().algorithm(), counting()))
            .entrySet()
            .stream()
            .filter(own -> own.getValue() >= NEARLY_ALWAYS * solved)
            .map(Map.Entry::getKey)
            .collect(toSet());
    return strong.size() > 1 ? strong : algorithms;
  }

  private static Stream<DecidedCell> plans(InstanceCells instance) {
    return instance.cells().stream().filter(cell -> cell.suboptimality() != null);
  }

  /** From 1. Algorithms that tie share a rank. */
  public int rank(Standing standing) {
    return 1
        + (int) standings.stream().filter(other -> BEST_FIRST.compare(other, standing) < 0).count();
  }
}
