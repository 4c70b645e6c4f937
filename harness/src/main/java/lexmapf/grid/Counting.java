package lexmapf.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Ending;

/**
 * Every figure starts here, with the four rules of counting applied to a sweep's stored tries.
 *
 * <ol>
 *   <li>Every try is a stored fact, in the driver's order and keyed by content: {@link History}.
 *   <li>A figure at a limit is what a run under it would have given, or unknown: {@link Verdict}
 *       for statuses and {@link Detail} for costs.
 *   <li>Whether a try counts never depends on its result: {@link History#verdict}. A host's results
 *       count or are set aside as a whole: {@link HostEvidence}.
 *   <li>What is unknown cannot tilt a figure: {@link Skipping} infers what follows from smaller
 *       counts, and a {@link Tally} gives bounds in place of a rate of the survivors.
 * </ol>
 *
 * @param cells in the order of their labels
 */
public record Counting(List<CellResult> cells, HostEvidence hosts) {
  /**
   * Judges a sweep's cells.
   *
   * @param histories by cell id
   * @param speedFactor how many times slower than the fastest a host may be
   */
  public static Counting of(
      List<CellLabel> labels,
      Map<String, History> histories,
      double limitSeconds,
      Set<AttemptStatus> skipAfter,
      double speedFactor) {
    HostEvidence hosts = HostEvidence.of(labels, histories, speedFactor);
    List<CellResult> cells = new ArrayList<>(labels.size());
    for (CellLabel label : labels) {
      History history = histories.getOrDefault(label.id(), History.EMPTY);
      cells.add(CellResult.of(label, history, hosts.counted(label, history), limitSeconds));
    }
    if (!skipAfter.isEmpty()
        || cells.stream().anyMatch(cell -> storedInference(cell).isPresent())) {
      Map<Reach.SeriesKey, List<Integer>> series = new HashMap<>();
      for (int index = 0; index < cells.size(); index++) {
        series
            .computeIfAbsent(Reach.SeriesKey.of(labels.get(index)), key -> new ArrayList<>())
            .add(index);
      }
      series
          .values()
          .forEach(indices -> infer(cells, indices, new Skipping(skipAfter), limitSeconds));
    }
    return new Counting(Collections.unmodifiableList(cells), hosts);
  }

  /**
   * Inferences are drawn anew from the runs that count, since a stored one may have lost its
   * reason. It stands by itself only if the sweep has no smaller count to check it by.
   */
  private static void infer(
      List<CellResult> cells, List<Integer> series, Skipping skipping, double limit) {
    series.sort(Comparator.comparingInt(index -> cells.get(index).label().agents()));
    Skipping afterTimeouts = new Skipping(Set.of(AttemptStatus.TIMEOUT));
    Skipping.Stop stop = null;
    Skipping.Stop timeout = null;
    boolean begun = false;
    for (int index : series) {
      CellResult cell = cells.get(index);
      if (cell.unmeasured()) {
        Skipping.Stop reason =
            timeout != null && storedInference(cell).isPresent() ? timeout : stop;
        if (reason != null) {
          cells.set(index, skipped(cell, reason, limit));
        } else if (begun && (skipping.isOn() || cell.verdict() != null) && !cell.lost()) {
          cells.set(index, cell.with(CellResult.Gap.WAITING));
        }
      } else {
        stop = skipping.next(stop, cell.label(), cell.verdict());
        timeout = afterTimeouts.next(timeout, cell.label(), cell.verdict());
      }
      begun |= cell.history().lastMeasured().isPresent();
    }
  }

  private static CellResult skipped(CellResult cell, Skipping.Stop stop, double limit) {
    if (!stop.impliesTimeout()) {
      return cell.with(CellResult.Gap.SKIPPED);
    }
    String id = storedInference(cell).map(Attempt::attemptId).orElse("");
    String build = stop.verdict().attempt().solverBuild();
    Attempt inferred =
        new Attempt(
            cell.label().id(),
            id,
            0,
            AttemptStatus.TIMEOUT,
            Ending.INFERRED,
            limit,
            0,
            null,
            null,
            build,
            "");
    return cell.with(new Verdict(inferred, AttemptStatus.TIMEOUT, limit, false));
  }

  private static Optional<Attempt> storedInference(CellResult cell) {
    return cell.history().attempts().stream()
        .filter(Attempt::inferred)
        .reduce((first, last) -> last);
  }
}
