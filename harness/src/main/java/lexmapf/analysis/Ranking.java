package lexmapf.analysis;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Reach;
import lexmapf.store.RankingRow;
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
   * The mean over scenarios, objective counts and seeds.
   *
   * @param censored whether any of those reaches is, so that the true mean may be higher
   * @param most the mean if every unknown cell achieved the measure
   */
  public record MeanReach(double agents, boolean censored, double most) {
    static MeanReach of(List<Reach> rows, Function<Reach, Reach.Extent> measure) {
      return new MeanReach(
          rows.stream().map(measure).mapToInt(Reach.Extent::agents).average().orElse(0),
          rows.stream().map(measure).anyMatch(Reach.Extent::censored),
          rows.stream().map(measure).mapToInt(Reach.Extent::most).average().orElse(0));
    }

    /** Whether unknown cells could change which of the two is ahead. */
    boolean mayPass(MeanReach other) {
      return (agents < most || other.agents < other.most)
          && agents <= other.most
          && other.agents <= most;
    }

    RankingRow.Mean stored() {
      return new RankingRow.Mean(agents, most, censored);
    }
  }

  /** Without instances, it ranks by reach alone. */
  public static Ranking of(List<Reach> reach, List<InstanceCells> instances) {
    Map<String, List<Reach>> algorithms =
        reach.stream()
            .collect(groupingBy(row -> row.key().algorithm(), LinkedHashMap::new, toList()));
    Set<String> compared = compared(algorithms.keySet(), instances);
    List<InstanceCells> common =
        instances.stream()
            .filter(one -> compared.stream().allMatch(algorithm -> hasPlans(one, algorithm)))
            .toList();
    Map<String, Double> means = new HashMap<>();
    for (String algorithm : compared) {
      common.stream()
          .mapToDouble(one -> meanSuboptimality(one.of(algorithm)))
          .average()
          .ifPresent(mean -> means.put(algorithm, mean));
    }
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
    long solved =
        instances.stream()
            .filter(one -> one.cells().stream().anyMatch(cell -> cell.suboptimality() != null))
            .count();
    Set<String> strong =
        algorithms.stream()
            .filter(
                algorithm ->
                    instances.stream().filter(one -> hasPlans(one, algorithm)).count()
                        >= NEARLY_ALWAYS * solved)
            .collect(toSet());
    return strong.size() > 1 ? strong : algorithms;
  }

  /** With every seed, or its mean would be that of the lucky ones. */
  private static boolean hasPlans(InstanceCells instance, String algorithm) {
    List<DecidedCell> own = instance.of(algorithm);
    return !own.isEmpty() && own.stream().allMatch(cell -> cell.suboptimality() != null);
  }

  private static double meanSuboptimality(List<DecidedCell> seeds) {
    return seeds.stream()
        .collect(averagingDouble(cell -> Objects.requireNonNull(cell.suboptimality())));
  }

  /** From 1. Algorithms that tie share a rank. */
  public int rank(Standing standing) {
    return 1
        + (int) standings.stream().filter(other -> BEST_FIRST.compare(other, standing) < 0).count();
  }

  /** Whether its place by reach is the same however the unknown cells turn out. */
  public boolean isSettled(Standing standing) {
    return standings.stream()
        .filter(other -> !other.equals(standing))
        .noneMatch(
            other ->
                standing.success.mayPass(other.success)
                    || (standing.success.agents == other.success.agents
                        && standing.completion.mayPass(other.completion)));
  }

  List<RankingRow> rows() {
    return standings.stream()
        .map(
            one ->
                new RankingRow(
                    rank(one),
                    isSettled(one),
                    one.algorithm,
                    one.success.stored(),
                    one.completion.stored(),
                    one.suboptimality,
                    commonInstances))
        .toList();
  }
}
