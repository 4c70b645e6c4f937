package lexmapf.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.analysis.Analysis;
import lexmapf.analysis.InstanceCells;
import lexmapf.analysis.Provenance;
import lexmapf.analysis.Provenance.Fact;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Verdict;
import lexmapf.grid.Warning;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.text.Durations;

/**
 * All that the page draws from.
 *
 * @param results every word that a run's result can be, in the order of a table's columns
 * @param causes how many groups of failures there are, of which only the commonest are listed
 * @param animate the command that animates a plan, less the cell's id
 */
record ReportData(
    String title,
    String written,
    double timeLimit,
    List<String> warnings,
    List<Algorithm> algorithms,
    List<String> results,
    List<RateRow> grid,
    List<StudySummary> studies,
    List<Comparison.InstanceRow> instances,
    List<Comparison.Disagreement> disagreements,
    List<Failure> failures,
    int causes,
    List<HostSummary> hosts,
    String animate,
    List<NextStep> commands,
    List<Fact> facts,
    String sweepFile) {

  private static final int MOST_CAUSES = 500;

  record Algorithm(String name, boolean exact) {}

  static ReportData of(ResultsFolder folder, Analysis analysis) {
    Snapshot snapshot = analysis.snapshot();
    List<DecidedCell> cells = analysis.cells();
    List<InstanceCells> instances = InstanceCells.among(cells);
    List<Comparison> comparisons = instances.stream().map(Comparison::new).toList();
    List<Failure> failures = Failure.among(cells);
    String location = folder.location();
    NextSteps next = new NextSteps(location, snapshot);
    return new ReportData(
        "Sweep results: " + location.substring(location.lastIndexOf('/') + 1),
        Provenance.time(System.currentTimeMillis()),
        Limits.seconds(snapshot.timeLimit()),
        analysis.allWarnings().stream().map(Warning::text).toList(),
        cells.stream()
            .map(cell -> new Algorithm(cell.label().algorithm(), cell.label().exact()))
            .distinct()
            .toList(),
        Stream.concat(
                Arrays.stream(AttemptStatus.values()).map(AttemptStatus::label),
                Stream.of(Verdict.INFERRED, ComparedRun.SKIPPED, ComparedRun.UNKNOWN))
            .toList(),
        snapshot.grid().rows().stream().map(RateRow::of).toList(),
        StudySummary.of(analysis.reach(), instances),
        onDemand(comparisons),
        comparisons.stream().flatMap(each -> each.disagreements().stream()).toList(),
        failures.stream().limit(MOST_CAUSES).toList(),
        failures.size(),
        HostSummary.of(snapshot.hosts()),
        next.animate(),
        commands(next, failures),
        facts(folder, snapshot, analysis.provenance()),
        snapshot.manifest().sweepText());
  }

  /** Each row is made as it is written, so that a million runs are never in memory together. */
  private static List<Comparison.InstanceRow> onDemand(List<Comparison> comparisons) {
    return new AbstractList<>() {
      @Override
      public Comparison.InstanceRow get(int index) {
        return comparisons.get(index).row();
      }

      @Override
      public int size() {
        return comparisons.size();
      }
    };
  }

  private static List<NextStep> commands(NextSteps next, List<Failure> failures) {
    List<NextStep> commands = new ArrayList<>(next.all());
    if (!failures.isEmpty()) {
      commands.add(
          0,
          new NextStep(
              "Reproduce a failure, by its cell:", next.reproduce(failures.get(0).cell())));
    }
    return commands;
  }

  private static List<Fact> facts(ResultsFolder folder, Snapshot snapshot, Provenance provenance) {
    long attempts =
        snapshot.cells().stream().mapToLong(cell -> cell.history().attempts().size()).sum();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Results folder", folder.location()));
    facts.add(new NextSteps(folder.location(), snapshot).origin());
    facts.add(new Fact("Cells", String.valueOf(snapshot.cells().size())));
    facts.add(new Fact("Attempts at them", String.valueOf(attempts)));
    facts.add(new Fact("Time limit of this report", Durations.format(snapshot.timeLimit())));
    facts.addAll(provenance.facts());
    return facts;
  }
}
