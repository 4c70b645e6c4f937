package lexmapf.report;

import static lexmapf.outcome.AttemptStatus.CRASHED;
import static lexmapf.outcome.AttemptStatus.INVALID;
import static lexmapf.outcome.AttemptStatus.PARTIAL;
import static lexmapf.outcome.AttemptStatus.SOLVED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static lexmapf.outcome.AttemptStatus.UNSOLVABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.analysis.Analysis;
import lexmapf.analysis.Provenance;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.Usage;
import lexmapf.report.Comparison.Disagreement;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page is given. The page itself is tested in a browser, in notebooks/tests. */
class ReportTest {
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(10), 1L << 30);

  @TempDir Path directory;
  private final List<CellLabel> cells = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private String sweepText = "";

  @Test
  void flagsEachRefutedClaimAndNothingElse() {
    ran("differ", "exact-a", SOLVED, 1, "9 10");
    ran("differ", "exact-b", SOLVED, 1, "9 9");
    ran("tie", "exact-a", SOLVED, 1, "0.30 5");
    ran("tie", "exact-b", SOLVED, 1, "0.3 5.0");
    ran("beyond doubles", "exact-a", SOLVED, 1, "9007199254740993 1");
    ran("beyond doubles", "exact-b", SOLVED, 1, "9007199254740992 1");
    ran("may be worse", "exact-a", SOLVED, 1, "3 9");
    ran("may be worse", "exact-b", PARTIAL, 10, "4 1");
    ran("may be worse", "rough", SOLVED, 1, "4 1");
    ran("beaten", "exact-a", SOLVED, 1, "3 9");
    ran("beaten", "rough", PARTIAL, 10, "3 8");
    ran("solvable", "exact-a", UNSOLVABLE, 1, "");
    ran("solvable", "rough", SOLVED, 1, "1 1");

    assertThat(report(10).disagreements())
        .extracting(Disagreement::cell, Disagreement::claim, Disagreement::witnessCost)
        .containsExactly(
            tuple("differ/exact-a", "(9, 10)", "(9, 9)"),
            tuple("beyond doubles/exact-a", "(9007199254740993, 1)", "(9007199254740992, 1)"),
            tuple("beaten/exact-a", "(3, 9)", "(3, 8)"),
            tuple("solvable/exact-a", "unsolvable", "(1, 1)"));
  }

  @Test
  void showsEachCellByItsVerdictUnderTheReportsLimit() {
    ran("s", "quick", SOLVED, 1, "0.50 100");
    ran("s", "early plan", SOLVED, 3, "0.5 101");
    ran("s", "late", SOLVED, 8, "0.5 100");
    ran("s", "repaired", CRASHED, 1, "");
    ran("s", "repaired", SOLVED, 1.5, "0.5 100");
    Cell skipped = cell("s", "skipped");
    outcomes.add(Outcome.inferred(skipped, LIMITS, skipped.label(), "build"));
    cell("s", "waiting");

    ReportData data = report(2);

    assertThat(data.instances().get(0).runs())
        .extracting(
            ComparedRun::result,
            ComparedRun::successSeconds,
            ComparedRun::completionSeconds,
            ComparedRun::cost,
            ComparedRun::best)
        .containsExactly(
            tuple("solved", 0.5, 1.0, List.of("0.5", "100"), true),
            tuple("partial", 1.5, null, null, false),
            tuple("timeout", null, null, null, false),
            tuple("solved", 0.75, 1.5, List.of("0.5", "100"), true),
            tuple("inferred timeout", null, null, null, false),
            tuple("unknown", null, null, null, false));
    assertThat(data.failures()).isEmpty();
    assertThat(data.facts()).contains(new Provenance.Fact("Attempts at them", "6"));
  }

  @Test
  void aTimeOutUnderAShorterLimitHasNoRate() {
    ran("s", "slow", TIMEOUT, 10, "");

    assertThat(report(10).grid().get(0).success().value()).isZero();
    assertThat(report(20).grid().get(0).success())
        .isEqualTo(new RateRow.Share(0, 0, 0, 0, 1, null, null, null));
  }

  @Test
  void aRateWithUnknownCellsIsOnlyItsLeastAndMost() {
    ran("1", "a", SOLVED, 1, "1 1");
    ran("2", "a", TIMEOUT, 10, "");
    cell("3", "a");
    cell("4", "a");

    assertThat(report(10).grid().get(0).success())
        .isEqualTo(new RateRow.Share(1, 2, 0, 0.25, 0.75, null, null, null));
  }

  @Test
  void aCountSkippedAfterAPartialRunIsKnownOnlyNotToComplete() {
    ran("s", "a", PARTIAL, 10, "1 1");
    cells.add(new CellLabel("more", "more", "m", "s", "set", "", "a", false, 10, 2));
    sweepText = "skip-after: partial";

    ReportData data = report(10);

    assertThat(data.grid().get(1).success().value()).isNull();
    assertThat(data.grid().get(1).completion())
        .extracting(RateRow.Share::value, RateRow.Share::inferred)
        .containsExactly(0.0, 1);
    assertThat(data.instances().get(1).runs())
        .extracting(ComparedRun::result, ComparedRun::known, ComparedRun::completionKnown)
        .containsExactly(tuple("inferred incomplete", false, true));
  }

  @Test
  void aLostCellHasNoRateAndIsListedWithItsCause() {
    outcomes.add(
        Outcome.lost(cell("s", "a"), LIMITS, "disk full", new Environment("", "", "", "")));

    ReportData data = report(10);

    assertThat(data.grid().get(0).success().value()).isNull();
    assertThat(data.failures())
        .extracting(Failure::status, Failure::cause)
        .containsExactly(tuple("unknown", "disk full"));
  }

  @Test
  void groupsFailuresThatDifferOnlyInNumbers() {
    ran("1", "a", INVALID, 1, "");
    ran("2", "a", CRASHED, 1, "");
    ran("3", "a", CRASHED, 1, "");
    ran("4", "a", TIMEOUT, 10, "");

    ReportData data = report(10);

    assertThat(data.failures())
        .extracting(Failure::status, Failure::cells, Failure::cause)
        .containsExactly(tuple("crashed", 2, "cause 2"), tuple("invalid", 1, "cause 1"));
    assertThat(data.commands())
        .extracting(NextStep::command)
        .contains(
            "./lexmapf sweep 'my sweep.yaml' --out "
                + directory
                + " --data '/it'\\''s here' --time-limit 10s --rerun failed");
  }

  @Test
  void leadsBackToTheLimitUnderWhichEveryRunIsKnown() {
    ran("1", "a", SOLVED, 1, "1 1");
    assertThat(report(20).commands()).isEmpty();
    ran("2", "a", TIMEOUT, 10, "");
    String back = "./lexmapf grid " + directory + " --time-limit 10s";
    assertThat(report(20).commands()).extracting(NextStep::command).contains(back);
    assertThat(report(10).commands()).extracting(NextStep::command).doesNotContain(back);
  }

  @Test
  void isWrittenBesideALiveSweepWithNoOutcomeYet() throws IOException {
    cell("</script><b>", "a");
    ResultsFolder folder = ResultsFolder.at(directory.toString());
    try (ResultsWriter writer = folder.openWriter()) {
      writer.writeManifest(new Manifest(LIMITS.time(), "sweep.yaml", "", List.of(), cells));

      Path page = Path.of(Report.write(folder));

      assertThat(page).isEqualTo(directory.resolve("report/index.html"));
      assertThat(Files.readString(page)).contains("Mike Bostock").doesNotContain("<b>");
    }
  }

  private Cell cell(String scenario, String algorithm) {
    String id = scenario + "/" + algorithm;
    boolean exact = algorithm.startsWith("exact");
    CellLabel label = new CellLabel(id, scenario, "m", scenario, "set", "", algorithm, exact, 5, 2);
    if (!cells.contains(label)) {
      cells.add(label);
    }
    InstanceArguments problem =
        new InstanceArguments(List.of(), List.of(), List.of("risk", "time"));
    return new Cell(label, problem, new SolverSpec.BuiltIn(List.of()));
  }

  /** A first plan comes at half of the run's time. */
  private void ran(
      String scenario, String algorithm, AttemptStatus status, double seconds, String cost) {
    Answer answer = Answer.NONE;
    if (status.isSuccess()) {
      List<BigDecimal> vector = Stream.of(cost.split(" ")).map(BigDecimal::new).toList();
      answer = new Answer(vector, "0,0:", null, null, null, Map.of());
    }
    Ending ending = seconds < LIMITS.seconds() ? Ending.EXITED : Ending.TIME_LIMIT;
    outcomes.add(
        new Outcome(
            Outcome.newAttemptId(),
            Instant.ofEpochSecond(outcomes.size()),
            cell(scenario, algorithm),
            LIMITS,
            status,
            Diagnosis.withoutProcess(ending, "cause " + scenario),
            answer,
            new Usage(seconds, status.isSuccess() ? seconds / 2 : null, null, null),
            new Environment("host", "cpu", "jvm", "build")));
  }

  private ReportData report(int limitSeconds) {
    ResultsFolder folder = ResultsFolder.at(directory.toString());
    try (ResultsWriter writer = folder.openWriter()) {
      writer.writeManifest(
          new Manifest(
              LIMITS.time(), "my sweep.yaml", sweepText, List.of("--data", "/it's here"), cells));
      outcomes.forEach(writer::add);
    }
    outcomes.clear();
    return ReportData.of(
        folder, Analysis.of(folder, Snapshot.read(folder, Duration.ofSeconds(limitSeconds))));
  }
}
