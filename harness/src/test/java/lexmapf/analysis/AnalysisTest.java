package lexmapf.analysis;

import static lexmapf.outcome.AttemptStatus.INVALID;
import static lexmapf.outcome.AttemptStatus.NO_PLAN;
import static lexmapf.outcome.AttemptStatus.PARTIAL;
import static lexmapf.outcome.AttemptStatus.SOLVED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.analysis.HeadToHead.Decision;
import lexmapf.fixtures.Crossing;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Reach;
import lexmapf.grid.Reach.Extent;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Costs;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.Usage;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every instance here is {@link Crossing}, in which each agent's shortest path costs 2. */
class AnalysisTest {
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(10), 1L << 30);

  @TempDir Path directory;
  private final List<CellLabel> cells = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private boolean withInputs = true;

  @Test
  void theBoundIsTheShortestPathsUnlessABuiltInSolverProvesMore() {
    ran("alone", 1, "foreign", PARTIAL, 1, answer("3 1", null));
    ran("alone", 2, "foreign", PARTIAL, 1, answer("8 1", "7 0"));
    ran("lower", 2, "ours", PARTIAL, 1, answer("8 1", "3 0"));
    ran("higher", 2, "ours", TIMEOUT, 10, answer(null, "5 0"));
    ran("higher", 2, "foreign", PARTIAL, 1, answer("8 1", null));
    ran("optimum", 2, "exact", SOLVED, 1, answer("6 1", null));
    ran("optimum", 2, "foreign", PARTIAL, 1, answer("9 1", null));
    ran("refuted", 2, "exact", SOLVED, 1, answer("7 1", "7 1"));
    ran("refuted", 2, "foreign", PARTIAL, 1, answer("6 1", null));
    ran("faulty", 2, "ours", INVALID, 1, answer(null, "5 0"));
    ran("faulty", 2, "foreign", PARTIAL, 1, answer("6 1", null));

    assertThat(analyse(10).cells())
        .extracting(DecidedCell::suboptimality)
        .containsExactly(1.5, 2.0, 2.0, null, 1.6, 1.0, 1.5, 1.75, 1.5, null, 1.5);
  }

  @Test
  void aBoundOfZeroGivesNoSuboptimality() {
    ran("free", 2, "exact", SOLVED, 1, answer("0 1", null));

    DecidedCell cell = analyse(10).cells().get(0);

    assertThat(cell.lowerBound()).isZero();
    assertThat(cell.suboptimality()).isNull();
  }

  @Test
  void lostInputsCostOnlyTheBoundsThatAreNotStored() {
    withInputs = false;
    ran("s", 1, "foreign", PARTIAL, 1, answer("3 1", null));
    ran("s", 2, "foreign", PARTIAL, 1, answer("8 1", null));
    try (ResultsWriter writer = ResultsFolder.at(directory.toString()).openWriter()) {
      writer.writeBounds(Map.of("s/1", BigDecimal.valueOf(2)));
    }

    Analysis analysis = analyse(10);

    assertThat(analysis.cells()).extracting(DecidedCell::suboptimality).containsExactly(1.5, null);
    assertThat(analysis.allWarnings())
        .singleElement()
        .asString()
        .contains("is missing from inputs/");
  }

  @Test
  void aShorterLimitGivesOnlyTheCostThatWasReachedByThen() {
    List<Moment> trace =
        List.of(moment(1, "12 1"), moment(3, "8 2"), moment(4, "8 1"), moment(10.01, "6 1"));
    ran(
        "s",
        2,
        "traced",
        PARTIAL,
        10.1,
        1,
        answer("6 1", null).with(new Convergence(0, 0.1, trace)));
    ran("s", 2, "untraced", PARTIAL, 10.1, 1, answer("6 1", null));
    ran("s", 2, "quick", SOLVED, 2, 1, answer("6 1", null));

    assertThat(costs(10)).containsExactly("(6, 1)", "(6, 1)", "(6, 1)");
    assertThat(costs(9)).containsExactly("(8, 1)", null, "(6, 1)");
    assertThat(costs(3)).containsExactly("(8, 2)", null, "(6, 1)");
    assertThat(costs(1)).containsExactly("(12, 1)", null, null);
    assertThat(analyse(3).cells().get(0).suboptimality()).isEqualTo(2);
    assertThat(analyse(9).cells().get(0).detail().steps())
        .extracting("cost")
        .containsExactly(12.0, 8.0);
  }

  @Test
  void reachEndsAtTheFirstCountThatIsNotKnownToSucceed() {
    series("gap", "a", SOLVED, PARTIAL, NO_PLAN, SOLVED);
    series("none", "a", TIMEOUT, SOLVED);
    series("short scenario", "a", SOLVED, SOLVED);
    series("unknown", "a", SOLVED, null, SOLVED);

    assertThat(analyse(10).reach())
        .extracting(Reach::mostAgents, Reach::success, Reach::completion)
        .containsExactly(
            tuple(40, new Extent(20, false, 20), new Extent(10, false, 10)),
            tuple(20, new Extent(0, false, 0), new Extent(0, false, 0)),
            tuple(20, new Extent(20, true, 20), new Extent(20, true, 20)),
            tuple(30, new Extent(10, true, 30), new Extent(10, true, 30)));
  }

  @Test
  void theRankingIsBySuccessThenCompletionThenTheCommonInstances() {
    for (String algorithm : List.of("rough", "twin", "fine", "weak", "ends")) {
      ran(
          "s",
          1,
          algorithm,
          algorithm.equals("ends") ? SOLVED : PARTIAL,
          1,
          answer(algorithm.equals("fine") ? "2 1" : "3 1", null));
      boolean weak = algorithm.equals("weak");
      ran("s", 2, algorithm, weak ? TIMEOUT : PARTIAL, 10, answer(weak ? null : "40 1", null));
    }
    Analysis analysis = analyse(10);

    Ranking ranking = Ranking.of(analysis.reach(), InstanceCells.among(analysis.cells()));

    assertThat(ranking.commonInstances()).isEqualTo(2);
    assertThat(ranking.standings())
        .extracting(one -> ranking.rank(one) + " " + one.algorithm() + " " + one.suboptimality())
        .containsExactly("1 ends 5.75", "2 fine 5.5", "3 rough 5.75", "3 twin 5.75", "5 weak null");

    List<Reach> two = analysis.reach().subList(2, 4);
    List<DecidedCell> theirs = analysis.cells().subList(4, 8);
    assertThat(Ranking.of(two, InstanceCells.among(theirs)).standings())
        .extracting(one -> one.algorithm() + " " + one.suboptimality())
        .containsExactly("fine 1.0", "weak 1.5");
  }

  @Test
  void headToHeadCountsWhatIsKnownOfBoth() {
    ran("s", 1, "a", SOLVED, 1, answer("3 0.30", null));
    ran("s", 1, "b", SOLVED, 4, answer("3 0.3", null));
    ran("s", 2, "a", SOLVED, 1, answer("6 0.9", null));
    ran("s", 2, "b", PARTIAL, 9, answer("6 1", null));
    ran("t", 1, "a", PARTIAL, 6, answer("16 0", null));
    ran("t", 1, "b", SOLVED, 1, answer("2 5", null));
    series("u", "a", SOLVED, SOLVED, TIMEOUT, SOLVED, TIMEOUT);
    series("u", "b", TIMEOUT, NO_PLAN, PARTIAL, null, TIMEOUT);

    HeadToHead result = HeadToHead.ofAlgorithms("a", "b", InstanceCells.among(analyse(10).cells()));

    assertThat(result.instances()).isEqualTo(8);
    assertThat(result.success())
        .extracting(
            "both",
            "neither",
            "byInstance.a",
            "byInstance.b",
            "byScenario.a",
            "byScenario.b",
            "time.scenarios")
        .containsExactly(3, 1, 2, 1, 1, 0, 2);
    assertThat(result.success().time().ratio()).isCloseTo(Math.cbrt(6.0 / 36), within(1e-12));
    assertThat(result.completion())
        .extracting(
            "both", "neither", "byInstance.a", "byInstance.b", "byScenario.a", "byScenario.b")
        .containsExactly(1, 2, 3, 1, 2, 1);
    assertThat(result.cost()).extracting("wins", "ties", "losses").containsExactly(1, 1, 1);
    assertThat(result.cost().decidedBy())
        .containsExactly(new Decision(1, "时间", 0, 1), new Decision(2, "风险", 1, 0));
    assertThat(result.cost().firstCost().ratio()).isCloseTo(2, within(1e-12));
  }

  @Test
  void twoFoldersAreComparedOnTheirCommonCellsByAlgorithm() {
    ran("s", 1, "a", SOLVED, 1, answer("3 1", null));
    ran("s", 2, "a", SOLVED, 8, answer("6 1", null));
    ran("s", 1, "b", SOLVED, 1, answer("3 1", null));

    Map<String, HeadToHead> results =
        HeadToHead.ofFolders("new", analyse(10).cells(), "old", analyse(2).cells().subList(0, 2));

    assertThat(results).containsOnlyKeys("a");
    assertThat(results.get("a").success())
        .extracting("both", "byInstance.a", "byInstance.b")
        .containsExactly(1, 1, 0);
  }

  private List<String> costs(int limitSeconds) {
    return analyse(limitSeconds).cells().stream()
        .map(cell -> cell.cost() == null ? null : Costs.text(cell.cost()))
        .toList();
  }

  /** At 10, 20, ... agents, with plans that meet their bounds. A status of null has not run. */
  private void series(String scenario, String algorithm, AttemptStatus... statuses) {
    for (int k = 0; k < statuses.length; k++) {
      if (statuses[k] == null) {
        cell(scenario, 10 * (k + 1), algorithm);
      } else {
        ran(
            scenario,
            10 * (k + 1),
            algorithm,
            statuses[k],
            1,
            answer(statuses[k].isSuccess() ? "9 9" : null, "9 0"));
      }
    }
  }

  private Cell cell(String scenario, int agents, String algorithm) {
    String instance = scenario + "/" + agents;
    CellLabel label =
        new CellLabel(
            instance + algorithm,
            instance,
            "m",
            scenario,
            "set",
            "",
            algorithm,
            algorithm.equals("exact"),
            agents,
            2);
    cells.add(label);
    SolverSpec solver =
        algorithm.equals("foreign")
            ? new SolverSpec.External(List.of("solver"), AnswerFormat.JSON, true)
            : new SolverSpec.BuiltIn(List.of());
    return new Cell(label, Crossing.PROBLEM, solver);
  }

  private void ran(
      String scenario,
      int agents,
      String algorithm,
      AttemptStatus status,
      double seconds,
      Answer answer) {
    ran(scenario, agents, algorithm, status, seconds, seconds, answer);
  }

  private void ran(
      String scenario,
      int agents,
      String algorithm,
      AttemptStatus status,
      double seconds,
      double firstPlan,
      Answer answer) {
    outcomes.add(
        new Outcome(
            Outcome.newAttemptId(),
            Instant.EPOCH,
            cell(scenario, agents, algorithm),
            LIMITS,
            status,
            Diagnosis.withoutProcess(Ending.EXITED, ""),
            answer,
            new Usage(seconds, status.isSuccess() ? firstPlan : null, null, null),
            new Environment("host", "cpu", "jvm", "build")));
  }

  private static Answer answer(String cost, String bound) {
    return new Answer(vector(cost), null, null, vector(bound), null, Map.of());
  }

  private static Moment moment(double seconds, String cost) {
    return new Moment(seconds, vector(cost), List.of());
  }

  private static List<BigDecimal> vector(String text) {
    return text == null ? null : Stream.of(text.split(" ")).map(BigDecimal::new).toList();
  }

  private Analysis analyse(int limitSeconds) {
    ResultsFolder folder = ResultsFolder.at(directory.toString());
    if (!outcomes.isEmpty()) {
      try (ResultsWriter writer = folder.openWriter()) {
        writer.addInputs(withInputs ? Crossing.FILES : List.of());
        writer.writeManifest(new Manifest(LIMITS.time(), "sweep.yaml", "", List.of(), cells));
        outcomes.forEach(writer::add);
      }
      outcomes.clear();
    }
    return Analysis.of(folder, Snapshot.read(folder, Duration.ofSeconds(limitSeconds)));
  }
}
