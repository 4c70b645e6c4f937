package lexmapf.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lexmapf.analysis.Provenance.Fact;
import lexmapf.commandline.ShellText;
import lexmapf.grid.CellResult;
import lexmapf.grid.CellResult.Gap;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.store.Snapshot;
import lexmapf.text.Durations;

/** The commands that the report and the terminal offer for the results folder at a location. */
public record NextSteps(String location, Snapshot snapshot) {
  /** The property in which an installed launcher gives its own name. */
  private static final String COMMAND = "lexmapf.command";

  public List<NextStep> all() {
    return isMerged()
        ? present(mergeAgain(), shorterLimit())
        : present(resume(), rerunFailed(), shorterLimit(), longerLimit());
  }

  /** Those without which the rates should not be published. */
  public List<NextStep> repairs() {
    return isMerged() ? present(shorterLimit()) : present(rerunFailed(), shorterLimit());
  }

  /** A merged folder has no sweep file, and the folders that it came from in place of flags. */
  private boolean isMerged() {
    return snapshot.manifest().sweepFile().isEmpty();
  }

  /** The line that says where the cells come from. */
  public Fact origin() {
    return isMerged()
        ? new Fact("Merged from", String.join(", ", snapshot.manifest().flags()))
        : new Fact("Sweep file", snapshot.manifest().sweepFile());
  }

  private Optional<NextStep> mergeAgain() {
    List<String> words = new ArrayList<>(List.of("merge"));
    words.addAll(snapshot.manifest().flags());
    words.addAll(List.of("--out", location));
    return ifAny(
        cell -> isMissing(cell) || cell.failed(),
        "Resume or rerun the sweeps in their own folders, and then merge again:",
        command(words));
  }

  public String reproduce(String cellId) {
    return command(List.of("reproduce", location, cellId));
  }

  /** The command that animates a plan, less the cell's id. */
  String animate() {
    return command(List.of("animate", location));
  }

  private Optional<NextStep> resume() {
    return ifAny(
        NextSteps::isMissing,
        "Run the missing cells, unless the sweep is still running:",
        sweep(snapshot.manifest().timeLimit()));
  }

  private static boolean isMissing(CellResult cell) {
    return cell.gap() == Gap.NOT_RUN || cell.gap() == Gap.WAITING || cell.lost();
  }

  private Optional<NextStep> rerunFailed() {
    return ifAny(
        CellResult::failed,
        "Run the failed cells again, on mended hosts or with more memory (for a mended solver, write --rerun stale):",
        sweep(snapshot.manifest().timeLimit(), "--rerun", "failed"));
  }

  private Optional<NextStep> longerLimit() {
    return ifAny(
        cell -> cell.verdict() != null && cell.verdict().status() == AttemptStatus.TIMEOUT,
        "Give the time-outs twice as long:",
        sweep(snapshot.timeLimit().multipliedBy(2), "--rerun", "timeout"));
  }

  /** A rerun of some cells with a higher limit leaves the others' time-outs unknown under it. */
  private Optional<NextStep> shorterLimit() {
    return snapshot.cells().stream()
        .filter(
            cell ->
                cell.gap() == Gap.SHORTER_LIMIT
                    || (cell.verdict() != null && !cell.verdict().completionKnown()))
        .flatMap(cell -> longestLimit(cell).stream())
        .min(Double::compare)
        .filter(seconds -> seconds < Limits.seconds(snapshot.timeLimit()))
        .map(seconds -> Durations.format(Limits.duration(seconds)))
        .map(
            limit ->
                new NextStep(
                    "Go back to the highest limit that every run has had:",
                    command(List.of("grid", location, "--time-limit", limit))));
  }

  private static Optional<Double> longestLimit(CellResult cell) {
    return cell.history().attempts().stream()
        .filter(attempt -> !attempt.lost())
        .map(Attempt::timeLimitSeconds)
        .max(Double::compare);
  }

  private Optional<NextStep> ifAny(Predicate<CellResult> test, String purpose, String command) {
    return snapshot.cells().stream()
        .filter(test)
        .findAny()
        .map(cell -> new NextStep(purpose, command));
  }

  private String sweep(Duration limit, String... more) {
    List<String> words =
        new ArrayList<>(List.of("sweep", snapshot.manifest().sweepFile(), "--out", location));
    words.addAll(snapshot.manifest().flags());
    words.addAll(List.of("--time-limit", Durations.format(limit)));
    words.addAll(List.of(more));
    return command(words);
  }

  private static String command(List<String> arguments) {
    return System.getProperty(COMMAND, "./lexmapf") + " " + ShellText.of(arguments);
  }

  @SafeVarargs
  private static List<NextStep> present(Optional<NextStep>... steps) {
    return Stream.of(steps).flatMap(Optional::stream).toList();
  }
}
