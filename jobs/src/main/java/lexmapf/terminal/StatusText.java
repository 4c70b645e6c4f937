package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexmapf.grid.CellResult;
import lexmapf.grid.CellResult.Gap;
import lexmapf.grid.Verdict;
import lexmapf.grid.Warning;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Diagnosis;
import lexmapf.report.NextStep;
import lexmapf.report.NextSteps;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.text.Durations;
import lexmapf.text.Messages;

/** What is done, missing and failed in a results folder. */
public final class StatusText {

  private static final Set<Gap> MISSING = Set.of(Gap.NOT_RUN, Gap.WAITING, Gap.LOST, Gap.SET_ASIDE);

  private StatusText() {}

  public static void printCounts(Snapshot snapshot, PrintWriter out) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (AttemptStatus status : AttemptStatus.values()) {
      counts.put(status.label(), 0);
    }
    counts.put(Verdict.INFERRED, 0);
    Stream.of(Gap.values()).forEach(gap -> counts.put(words(gap), 0));
    snapshot.cells().forEach(cell -> counts.merge(kind(cell), 1, Integer::sum));
    int missing = MISSING.stream().mapToInt(gap -> counts.getOrDefault(words(gap), 0)).sum();
    int failed = failures(snapshot).size();
    out.println(
        Quantities.cells(snapshot.cells().size())
            + " with a time limit of "
            + Durations.format(snapshot.timeLimit())
            + ": "
            + Quantities.number(snapshot.cells().size() - missing - failed)
            + " done, "
            + Quantities.number(missing)
            + " missing, "
            + Quantities.number(failed)
            + " failed");
    counts.values().removeIf(count -> count == 0);
    counts.forEach((kind, count) -> out.printf("%11s  %s%n", Quantities.number(count), kind));
  }

  /** The first {@code most} lost and failed cells, each with its cause and how to reproduce it. */
  public static void printFailures(
      ResultsFolder folder, Snapshot snapshot, int most, PrintWriter out) {
    List<CellResult> failures =
        Stream.concat(
                snapshot.cells().stream().filter(cell -> cell.gap() == Gap.LOST),
                failures(snapshot).stream())
            .toList();
    if (failures.isEmpty()) {
      return;
    }
    List<CellResult> shown = failures.subList(0, Math.min(most, failures.size()));
    Map<String, Diagnosis> diagnoses = new HashMap<>();
    Set<String> wanted =
        shown.stream()
            .map(cell -> cell.shownAttempt().orElseThrow().attemptId())
            .collect(Collectors.toSet());
    folder.skimOutcomes(
        outcome -> {
          if (wanted.contains(outcome.attemptId())) {
            diagnoses.put(outcome.attemptId(), outcome.diagnosis());
          }
        });
    for (CellResult cell : shown) {
      Verdict verdict = cell.verdict();
      Diagnosis diagnosis =
          Objects.requireNonNull(diagnoses.get(cell.shownAttempt().orElseThrow().attemptId()));
      out.println(
          "\n"
              + (verdict == null ? "unknown" : verdict.status().label())
              + ": "
              + cell.label().algorithm()
              + " on "
              + cell.label().instance());
      out.println("  " + printable(diagnosis.cause()));
      List<String> errors = diagnosis.stderrTail().strip().lines().toList();
      errors.stream()
          .skip(Math.max(0, errors.size() - 3))
          .forEach(line -> out.println("  | " + printable(line)));
      out.println("  " + new NextSteps(folder.location(), snapshot).reproduce(cell.label().id()));
    }
    if (shown.size() < failures.size()) {
      out.println(
          "\n"
              + Messages.count(failures.size() - shown.size(), "more failure")
              + ": 'lexmapf status --all' lists every one.");
    }
  }

  public static void printWarnings(List<Warning> warnings, PrintWriter out) {
    warnings.forEach(warning -> out.println("Warning: " + warning.text()));
  }

  public static void printSteps(List<NextStep> steps, PrintWriter out) {
    steps.forEach(step -> out.println("\n" + step.purpose() + "\n  " + step.command()));
  }

  private static List<CellResult> failures(Snapshot snapshot) {
    return snapshot.cells().stream().filter(CellResult::failed).toList();
  }

  private static String kind(CellResult cell) {
    Verdict verdict = cell.verdict();
    return verdict != null ? verdict.label() : words(Objects.requireNonNull(cell.gap()));
  }

  private static String words(Gap gap) {
    return switch (gap) {
      case NOT_RUN -> "missing";
      case WAITING -> "missing, until the runs with fewer agents allow it";
      case SKIPPED -> "skipped: inferred not to complete, success unknown";
      case LOST -> "unknown, after a fault of a host or the harness";
      case SET_ASIDE -> "unknown, since it ran only on faulty or slow hosts";
      case SHORTER_LIMIT -> "timeout under a shorter limit";
      case LONGER_LIMIT -> "unknown, since it ran only under a longer limit";
    };
  }

  /** A solver's output must not steer the terminal, nor fill it. */
  static String printable(String text) {
    String plain = text.replaceAll("\\p{Cc}", " ");
    return plain.length() > 300 ? plain.substring(0, 300) + "..." : plain;
  }
}
