package lexmapf.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Measure;
import lexmapf.outcome.CellLabel;
import org.jspecify.annotations.Nullable;

/**
 * Two sides' cells on one instance: one each, or one for each seed. However many seeds there are,
 * the instance has one result.
 */
record Pairing(List<DecidedCell> a, List<DecidedCell> b) {
  /** A clock's reading of 0 must not make a ratio infinite. */
  private static final double LEAST_SECONDS = 1e-4;

  CellLabel label() {
    return a.get(0).label();
  }

  boolean isKnown(Measure measure) {
    return all().allMatch(measure::known);
  }

  boolean anyAchieved(Measure measure) {
    return all().anyMatch(measure::achieved);
  }

  /** The sign of A's share of cells that achieved it less B's, if the unknown ones go against A. */
  int leastLead(Measure measure) {
    long ofA = a.stream().filter(measure::achieved).count();
    long ofB = b.stream().filter(cell -> measure.achieved(cell) || !measure.known(cell)).count();
    return Long.signum(ofA * b.size() - ofB * a.size());
  }

  int mostLead(Measure measure) {
    return -new Pairing(b, a).leastLead(measure);
  }

  /** The logarithm of A's time over B's, if all cells achieved the measure. */
  OptionalDouble timeRatio(Measure measure) {
    return all().allMatch(measure::achieved)
        ? ratio(
            cell ->
                Math.max(LEAST_SECONDS, Objects.requireNonNull(measure.seconds(cell.verdict()))))
        : OptionalDouble.empty();
  }

  boolean hasCosts() {
    return all().allMatch(cell -> cell.cost() != null);
  }

  /** Whether it has no costs to compare only because some are unknown. */
  boolean costsUnknown() {
    return !hasCosts() && all().allMatch(cell -> cell.cost() != null || cell.costUnknown());
  }

  /** The logarithm of A's first cost over B's, unless one is 0. Needs {@link #hasCosts}. */
  OptionalDouble firstCostRatio() {
    return all().allMatch(cell -> cost(cell).get(0).signum() > 0)
        ? ratio(cell -> cost(cell).get(0).doubleValue())
        : OptionalDouble.empty();
  }

  /**
   * The side wins that is cheaper in more pairs of seeds, by the first objective that decides any
   * of those. Null for a tie. Needs {@link #hasCosts}.
   */
  HeadToHead.@Nullable Decision decision() {
    List<HeadToHead.Decision> pairs = new ArrayList<>();
    a.forEach(one -> b.forEach(other -> decide(one, other).ifPresent(pairs::add)));
    int lead = Integer.signum(pairs.stream().mapToInt(pair -> pair.wins() - pair.losses()).sum());
    return pairs.stream()
        .filter(pair -> pair.wins() - pair.losses() == lead)
        .min(Comparator.comparingInt(HeadToHead.Decision::objective))
        .orElse(null);
  }

  private static Optional<HeadToHead.Decision> decide(DecidedCell one, DecidedCell other) {
    for (int k = 0; k < cost(one).size(); k++) {
      int order = cost(one).get(k).compareTo(cost(other).get(k));
      if (order != 0) {
        String name = one.detail().objectiveNames().get(k);
        return Optional.of(
            new HeadToHead.Decision(k + 1, name, order < 0 ? 1 : 0, order > 0 ? 1 : 0));
      }
    }
    return Optional.empty();
  }

  private OptionalDouble ratio(ToDoubleFunction<DecidedCell> value) {
    return OptionalDouble.of(meanLogarithm(a, value) - meanLogarithm(b, value));
  }

  private static double meanLogarithm(
      List<DecidedCell> cells, ToDoubleFunction<DecidedCell> value) {
    return cells.stream().mapToDouble(value).map(Math::log).average().orElseThrow();
  }

  private static List<BigDecimal> cost(DecidedCell cell) {
    return Objects.requireNonNull(cell.cost());
  }

  private Stream<DecidedCell> all() {
    return Stream.concat(a.stream(), b.stream());
  }
}
