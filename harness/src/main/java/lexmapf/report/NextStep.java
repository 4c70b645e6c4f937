package lexmapf.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lexmapf.grid.Verdict;
import lexmapf.outcome.ShellText;
import lexmapf.outcome.Status;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import lexmapf.text.Durations;

/** A command that follows from how the sweep stands. */
record NextStep(String purpose, String command) {

  static List<NextStep> after(ResultsFolder folder, Snapshot snapshot, List<Failure> failures) {
    String sweep =
        ShellText.of(
            List.of(
                "./lexmapf", "sweep", snapshot.manifest().sweepFile(), "--out", folder.location()));
    Duration limit = snapshot.manifest().timeLimit();
    String again = sweep + " --time-limit " + Durations.format(limit);
    List<NextStep> steps = new ArrayList<>();
    if (snapshot.cells().stream().anyMatch(cell -> cell.history().attempts().isEmpty())) {
      steps.add(new NextStep("Run the missing cells, unless the sweep is still running:", again));
    }
    if (!failures.isEmpty()) {
      steps.add(
          new NextStep(
              "Reproduce a failure, by its cell:",
              folder.reproduceCommand(failures.get(0).cell())));
      steps.add(new NextStep("Run the failed cells again:", again + " --rerun failed"));
    }
    if (any(snapshot, verdict -> verdict.status() == Status.TIMEOUT)) {
      String longer = Durations.format(limit.multipliedBy(2));
      steps.add(
          new NextStep(
              "Give the time-outs twice as long:",
              sweep + " --time-limit " + longer + " --rerun timeout"));
    }
    return steps;
  }

  private static boolean any(Snapshot snapshot, Predicate<Verdict> test) {
    return snapshot.cells().stream()
        .anyMatch(cell -> cell.verdict() != null && test.test(cell.verdict()));
  }
}
