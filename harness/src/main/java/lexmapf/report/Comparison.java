package lexmapf.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lexmapf.analysis.InstanceCells;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Verdict;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Costs;
import org.jspecify.annotations.Nullable;

/** The algorithms' costs on one instance, set against each other. */
final class Comparison {
  /** The instance as the page sees it. */
  record InstanceRow(
      String map,
      String scenario,
      String scenarioSet,
      String order,
      int agents,
      int objectives,
      List<String> objectiveNames,
      List<ComparedRun> runs) {}

  /** A claim of an optimum or of unsolvability, and the valid plan that refutes it. */
  record Disagreement(
      String instance,
      String algorithm,
      String claim,
      String cell,
      String witness,
      String witnessCost) {}

  private final List<DecidedCell> cells;
  private final @Nullable DecidedCell best;

  Comparison(InstanceCells instance) {
    cells = instance.cells();
    best =
        cells.stream()
            .filter(cell -> cell.detail().finalCost() != null)
            .min((one, other) -> Costs.compare(costOf(one), costOf(other)))
            .orElse(null);
  }

  InstanceRow row() {
    CellLabel label = cells.get(0).label();
    List<BigDecimal> bestCost =
        cells.stream()
            .map(DecidedCell::cost)
            .filter(Objects::nonNull)
            .min(Costs::compare)
            .orElse(null);
    return new InstanceRow(
        label.map(),
        label.scenario(),
        label.scenarioSet(),
        label.variant(),
        label.agents(),
        label.objectives(),
        best == null ? List.of() : best.detail().objectiveNames(),
        cells.stream().map(cell -> ComparedRun.of(cell, bestCost)).toList());
  }

  /** Any checked plan is evidence, whichever algorithm found it and however late. */
  List<Disagreement> disagreements() {
    List<Disagreement> found = new ArrayList<>();
    if (best == null) {
      return found;
    }
    for (DecidedCell cell : cells) {
      String claim = claimRefutedBy(costOf(best), cell);
      if (claim != null) {
        found.add(
            new Disagreement(
                cell.label().instance(),
                cell.label().algorithm(),
                claim,
                cell.label().id(),
                best.label().algorithm(),
                Costs.text(costOf(best))));
      }
    }
    return found;
  }

  private static @Nullable String claimRefutedBy(List<BigDecimal> cost, DecidedCell cell) {
    Verdict verdict = cell.verdict();
    AttemptStatus status = verdict == null ? null : verdict.attempt().status();
    if (status == AttemptStatus.UNSOLVABLE) {
      return status.label();
    }
    boolean claimsOptimum = status == AttemptStatus.SOLVED && cell.label().exact();
    return claimsOptimum && Costs.compare(cost, costOf(cell)) < 0 ? Costs.text(costOf(cell)) : null;
  }

  private static List<BigDecimal> costOf(DecidedCell cell) {
    return requireNonNull(cell.detail().finalCost());
  }
}
