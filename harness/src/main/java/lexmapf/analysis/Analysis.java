package lexmapf.analysis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.grid.CellResult;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Detail;
import lexmapf.grid.Measure;
import lexmapf.grid.Reach;
import lexmapf.grid.Warning;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Limits;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import lexmapf.text.Messages;

/**
 * A snapshot with its cells' costs and bounds, which take a second pass over the outcomes. Attempts
 * are only ever added, so that pass finds all that the snapshot saw.
 *
 * @param cells in the manifest's order
 * @param shortestPaths the harness's own bounds, by instance id
 * @param allWarnings every one that a reader of these results must know
 */
public record Analysis(
    Snapshot snapshot,
    List<DecidedCell> cells,
    List<Reach> reach,
    Map<String, BigDecimal> shortestPaths,
    Provenance provenance,
    List<Warning> allWarnings) {
  /** Shared among the cells, so that a huge sweep's traces fit in memory and in a page. */
  private static final int MOST_STEPS = 500_000;

  private static final Detail UNREAD = new Detail(null, null, List.of(), List.of(), "not read", "");

  public static Analysis of(ResultsFolder folder, Snapshot snapshot) {
    double limit = Limits.seconds(snapshot.timeLimit());
    int mostSteps = Math.max(2, MOST_STEPS / Math.max(1, snapshot.cells().size()));
    Map<String, Detail> details = new HashMap<>(2 * snapshot.cells().size());
    snapshot.cells().forEach(cell -> details.put(shownId(cell), UNREAD));
    details.put("", Detail.NONE);
    Provenance provenance = new Provenance();
    LowerBounds bounds = new LowerBounds();
    Detail.Pool pool = new Detail.Pool();
    folder.skimOutcomes(
        outcome -> {
          bounds.add(outcome);
          if (UNREAD.equals(details.get(outcome.attemptId()))) {
            details.put(outcome.attemptId(), pool.shared(Detail.of(outcome, limit, mostSteps)));
            if (!outcome.attempt().lost()) {
              provenance.add(outcome);
            }
          }
        });
    bounds.complete(folder, snapshot.manifest().cells());
    List<DecidedCell> cells =
        snapshot.cells().stream()
            .map(
                cell ->
                    new DecidedCell(
                        cell,
                        details.getOrDefault(shownId(cell), Detail.NONE),
                        bounds.of(cell.label().instanceId())))
            .toList();
    return new Analysis(
        snapshot,
        cells,
        Reach.among(snapshot.cells()),
        bounds.sums(),
        provenance,
        Stream.of(snapshot.warnings(), unknownCosts(cells), bounds.warnings())
            .flatMap(List::stream)
            .toList());
  }

  /** Writes every derived table but {@code grid}. */
  public void writeTables(ResultsWriter writer) {
    double limit = Limits.seconds(snapshot.timeLimit());
    writer.writeVerdicts(cells, limit);
    writer.writeReach(reach, limit);
    writer.writeBounds(shortestPaths);
    writer.writeRanking(Ranking.of(reach, InstanceCells.among(cells)).rows(), limit);
    writer.writeHosts(snapshot.hosts());
    writer.writeWarnings(allWarnings);
  }

  /** Of runs under a longer limit. A snapshot warns of those under a shorter one. */
  private static List<Warning> unknownCosts(List<DecidedCell> cells) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (DecidedCell cell : cells) {
      if (cell.verdict() != null && cell.costUnknown() && Measure.COMPLETION.known(cell)) {
        counts.merge(cell.label().algorithm(), 1, Integer::sum);
      }
    }
    String text =
        "The cost of %s is unknown in %s that ran past this limit and gave no trace, so those are in no mean or comparison. Measure them under this limit with --rerun partial.";
    return counts.entrySet().stream()
        .map(
            own ->
                new Warning(
                    "cost_unknown",
                    own.getKey(),
                    text.formatted(own.getKey(), Messages.count(own.getValue(), "cell"))))
        .toList();
  }

  /** The deciding attempt, or the lost one that says why there is none. */
  private static String shownId(CellResult cell) {
    return cell.shownAttempt().map(Attempt::attemptId).orElse("");
  }
}
