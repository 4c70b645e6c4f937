package lexmapf.analysis;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import lexmapf.grid.Reach;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms by mean reach of success, then of completion, then by suboptimality.
 *
 * @param commonInstances those on which every algorithm has a suboptimality
 */
public record Ranking(List<Standing> standings, int commonInstances) {
  private static final Comparator<Standing> BEST_FIRST =
      Comparator.<Standing>comparingDouble(one -> -one.success.agents)
          .thenComparingDouble(one -> -one.completion.agents)
          .thenComparingDouble(one -> Objects.requireNonNullElse(one.suboptimality, 0.0));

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
    List<InstanceCells> common =
        instances.stream()
            .filter(
                one ->
                    one.cells().stream().filter(cell -> cell.suboptimality() != null).count()
                        == algorithms.size())
            .toList();
    Map<String, Double> means =
        common.stream()
            .flatMap(one -> one.cells().stream())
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

  /** From 1. Algorithms that tie share a rank. */
  public int rank(Standing standing) {
    return 1
        + (int) standings.stream().filter(other -> BEST_FIRST.compare(other, standing) < 0).count();
  }
}
