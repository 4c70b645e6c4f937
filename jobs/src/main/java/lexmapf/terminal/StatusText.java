package lexmapf.terminal;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lexmapf.grid.CellResult;
import lexmapf.grid.Verdict;
import lexmapf.outcome.Attempt;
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

  private static final String CUT_SHORT = "timeout under a shorter limit";
  private static final String LOST = "unknown, after a fault of a host or the harness";
  private static final String MISSING = "missing";
  private static final String PAST_A_LIMIT = "missing, after fewer agents hit a limit";

  private StatusText() {}

  public static void printCounts(Snapshot snapshot, PrintWriter out) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (AttemptStatus status : AttemptStatus.values()) {
      counts.put(status.label(), 0);
    }
    List.of(Verdict.INFERRED, CUT_SHORT, LOST, MISSING, PAST_A_LIMIT)
        .forEach(kind -> counts.put(kind, 0));
    // A manifest lists each series by itself, fewest agents first.
    boolean pastALimit = false;
    int agentsBefore = 0;
    for (CellResult cell : snapshot.cells()) {
      pastALimit &= cell.label().agents() > agentsBefore;
      agentsBefore = cell.label().agents();
      counts.merge(kind(cell, pastALimit), 1, Integer::sum);
      if (cell.verdict() != null) {
        pastALimit = cell.verdict().status().hitALimit();
      }
    }
    int missing =
        Stream.of(LOST, MISSING, PAST_A_LIMIT).mapToInt(kind -> counts.getOrDefault(kind, 0)).sum();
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
                snapshot.cells().stream().filter(CellResult::lost), failures(snapshot).stream())
            .toList();
    if (failures.isEmpty()) {
      return;
    }
    List<CellResult> shown = failures.subList(0, Math.min(most, failures.size()));
    Map<String, Diagnosis> diagnoses = new HashMap<>();
    folder.readOutcomes(
        outcome -> {
          if (outcome.status().isFault()) {
            diagnoses.put(outcome.attemptId(), outcome.diagnosis());
          }
        });
    for (CellResult cell : shown) {
      Verdict verdict = cell.verdict();
      Attempt attempt = verdict == null ? cell.history().latest().orElseThrow() : verdict.attempt();
      Diagnosis diagnosis = Objects.requireNonNull(diagnoses.get(attempt.attemptId()));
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

  public static void printSteps(List<NextStep> steps, PrintWriter out) {
    steps.forEach(step -> out.println("\n" + step.purpose() + "\n  " + step.command()));
  }

  private static List<CellResult> failures(Snapshot snapshot) {
    return snapshot.cells().stream().filter(CellResult::failed).toList();
  }

  private static String kind(CellResult cell, boolean pastALimit) {
    Verdict verdict = cell.verdict();
    if (verdict != null) {
      return verdict.label();
    }
    if (cell.lost()) {
      return LOST;
    }
    if (cell.history().lastMeasured().isPresent()) {
      return CUT_SHORT;
    }
    return pastALimit ? PAST_A_LIMIT : MISSING;
  }

  /** A solver's output must not steer the terminal, nor fill it. */
  private static String printable(String text) {
    String plain = text.replaceAll("\\p{Cc}", " ");
    return plain.length() > 300 ? plain.substring(0, 300) + "..." : plain;
  }
}
