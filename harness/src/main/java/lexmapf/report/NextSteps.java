package lexmapf.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lexmapf.grid.CellResult;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Limits;
import lexmapf.outcome.ShellText;
import lexmapf.store.Snapshot;
import lexmapf.text.Durations;

/** The commands that the report and the terminal offer for the results folder at a location. */
public record NextSteps(String location, Snapshot snapshot) {
  public List<NextStep> all() {
    return present(resume(), rerunFailed(), shorterLimit(), longerLimit());
  }

  /** Those without which the rates should not be published. */
  public List<NextStep> repairs() {
    return present(rerunFailed(), shorterLimit());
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
        cell -> cell.history().attempts().isEmpty() || cell.lost(),
        "Run the missing cells, unless the sweep is still running:",
        sweep(snapshot.manifest().timeLimit()));
  }

  private Optional<NextStep> rerunFailed() {
    return ifAny(
        CellResult::failed,
        "Run the failed cells again:",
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
        .filter(cell -> cell.verdict() == null || !cell.verdict().completionKnown())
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
    return "./lexmapf " + ShellText.of(arguments);
  }

  @SafeVarargs
  private static List<NextStep> present(Optional<NextStep>... steps) {
    return Stream.of(steps).flatMap(Optional::stream).toList();
  }
}
