package lexmapf.analysis;

import static lexmapf.outcome.AttemptStatus.PARTIAL;
import static lexmapf.outcome.AttemptStatus.SOLVED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexmapf.fixtures.Crossing;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Range;
import lexmapf.grid.Rate;
import lexmapf.grid.Tally;
import lexmapf.grid.Verdict;
import lexmapf.grid.Warning;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.outcome.TryOrder;
import lexmapf.outcome.Usage;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored folders whose figures are easy to get wrong. One agent crosses a corridor in each. */
class CountingCasesTest {
  private static final InputFile MAP =
      Crossing.file("a.map", "type octile\nheight 1\nwidth 9\nmap\n.........\n");
  private static final SolverSpec ANYTIME =
      new SolverSpec.External(List.of("solver", "{time-limit}"), AnswerFormat.JSON, true, true);

  @TempDir Path directory;
  private final Map<String, CellLabel> cells = new LinkedHashMap<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<InputFile> inputs = new ArrayList<>(List.of(MAP));
  private String sweepText = "";

  @Test
  void countsSkippedAfterAPartialDoNotCompleteAndMayStillSucceed() {
    sweepText = "skip-after: [timeout, partial]";
    for (int scenario = 1; scenario <= 4; scenario++) {
      boolean easy = scenario == 1;
      ran(cell("ours", scenario, 1, null), easy ? SOLVED : PARTIAL, 10, 8);
      ran(cell("theirs", scenario, 1, null), SOLVED, 10, 8);
      Cell larger = cell("ours", scenario, 2, null);
      if (easy) {
        ran(larger, SOLVED, 10, 8);
      }
      ran(cell("theirs", scenario, 2, null), SOLVED, 10, 8);
    }

    Analysis analysis = analyse(10);

    Tally larger = analysis.snapshot().grid().rows().get(1).tally();
    assertThat(larger.completion().value()).isEqualTo(0.25);
    assertThat(larger.success()).isNull();
    assertThat(larger.successRange()).isEqualTo(new Range(0.25, 1));
    HeadToHead result = compare(analysis, "ours", "theirs");
    assertThat(result.completion().byInstance().b()).isEqualTo(6);
    assertThat(result.success().open()).isEqualTo(new HeadToHead.Open(3, 0, 3));
    Ranking ranking = Ranking.of(analysis.reach(), InstanceCells.among(analysis.cells()));
    assertThat(ranking.standings().get(1).success())
        .isEqualTo(new Ranking.MeanReach(1.25, true, 2));
    assertThat(ranking.standings()).noneMatch(ranking::isSettled);
    assertThat(analysis.allWarnings()).isEmpty();
  }

  @Test
  void anInferredTimeOutFallsWithItsReason() {
    sweepText = "skip-after: timeout";
    Cell smaller = cell("a", 1, 1, null);
    ran(smaller, TIMEOUT, 10, 0);
    outcomes.add(
        Outcome.inferred(cell("a", 1, 2, null), limits(10), smaller.label(), "external-1"));
    assertThat(analyse(10).cells().get(1).verdict().label()).isEqualTo(Verdict.INFERRED);

    ran(smaller, SOLVED, 10, 8);
    outcomes.set(
        0,
        outcomes
            .get(0)
            .withEnvironment(new Environment("", "", "", "external-2"))
            .withOrder(new TryOrder(11, 1, false)));

    assertThat(analyse(10).cells().get(1).verdict()).isNull();
  }

  @Test
  void theCostOfAShorterRunIsUnknownUnderARaisedLimit() {
    ran(cell("old", 2, 1, null), PARTIAL, 2, 6);
    ran(cell("new", 2, 1, null), PARTIAL, 4, 2);

    Analysis analysis = analyse(4);

    DecidedCell old = analysis.cells().get(0);
    assertThat(old.verdict().success()).isTrue();
    assertThat(old.costUnknown()).isTrue();
    assertThat(old.suboptimality()).isNull();
    assertThat(compare(analysis, "new", "old").cost())
        .extracting("wins", "ties", "losses", "unknown", "firstCost")
        .containsExactly(0, 0, 0, 1, null);
    assertThat(analysis.allWarnings())
        .extracting(Warning::algorithm, Warning::kind)
        .containsExactly(tuple("old", "cost_unknown"));

    ran(cell("old", 2, 1, null), PARTIAL, 4, 2);

    assertThat(compare(analyse(4), "new", "old").cost().ties()).isOne();
    assertThat(analyse(2).cells().get(0).cost()).containsExactly(BigDecimal.valueOf(6));
    assertThat(analyse(6).cells())
        .allMatch(cell -> cell.cost() == null && cell.verdict().attempt().timeLimitSeconds() == 4);
  }

  @Test
  void soIsThatOfAnAnytimeSolverThatEndedBeforeItsLimit() {
    ran(cell("early", 2, 1, null), PARTIAL, 2, 6);
    Outcome ran = outcomes.get(0);
    outcomes.set(
        0,
        new Outcome(
            ran.attemptId(),
            ran.startedAt(),
            ran.cell(),
            ran.limits(),
            PARTIAL,
            Diagnosis.withoutProcess(Ending.EXITED, ""),
            ran.answer(),
            ran.usage(),
            ran.environment()));

    DecidedCell cell = analyse(4).cells().get(0);

    assertThat(cell.costUnknown()).isTrue();
    assertThat(cell.detail().costAtLimit()).isNull();
  }

  @Test
  void scenariosOfOneNameHaveTheirOwnBoundsAndReach() {
    ran(cell("a", 2, 1, null), SOLVED, 10, 2);
    ran(cell("a", 8, 1, null), SOLVED, 10, 8);

    Analysis analysis = analyse(10);

    assertThat(analysis.cells())
        .extracting(cell -> cell.lowerBound().intValue(), DecidedCell::suboptimality)
        .containsExactly(tuple(2, 1.0), tuple(8, 1.0));
    assertThat(analysis.reach()).hasSize(2);
  }

  @Test
  void seedsDoNotMakeAScenarioCountMoreThanOnce() {
    for (int scenario = 1; scenario <= 4; scenario++) {
      for (long seed = 1; seed <= 5; seed++) {
        ran(
            cell("random", scenario, 1, seed),
            scenario < 4 ? SOLVED : TIMEOUT,
            10,
            seed == 1 ? 8 : 10);
      }
      ran(cell("steady", scenario, 1, null), scenario == 1 ? SOLVED : TIMEOUT, 10, 9);
    }

    Analysis analysis = analyse(10);

    Tally seeded = analysis.snapshot().grid().rows().get(0).tally();
    assertThat(seeded.cells()).isEqualTo(20);
    assertThat(seeded.success()).isEqualTo(Rate.of(3, 4));
    HeadToHead result = compare(analysis, "random", "steady");
    assertThat(result.success())
        .extracting("both", "neither", "byInstance.a", "byScenario.a", "time.scenarios")
        .containsExactly(1, 1, 2, 2, 1);
    assertThat(result.cost())
        .as("one lucky seed wins nothing")
        .extracting("wins", "losses")
        .containsExactly(0, 1);
    assertThat(analysis.reach()).hasSize(24);
  }

  private static HeadToHead compare(Analysis analysis, String a, String b) {
    return HeadToHead.ofAlgorithms(a, b, InstanceCells.among(analysis.cells()));
  }

  /** All scenarios have one name. The first agent's shortest path costs {@code distance}. */
  private Cell cell(String algorithm, int distance, int agents, Long seed) {
    InputFile scenario =
        Crossing.file(
            "a.scen",
            "version 1\n0\ta.map\t9\t1\t0\t0\t%d\t0\t0\n0\ta.map\t9\t1\t7\t0\t7\t0\t0\n"
                .formatted(distance));
    inputs.add(scenario);
    String instance = distance + "/" + agents;
    CellLabel label =
        new CellLabel(
            instance + algorithm + seed,
            instance,
            "a",
            "a",
            "a",
            "",
            algorithm,
            false,
            agents,
            1,
            MAP.name(),
            scenario.name(),
            seed);
    cells.put(label.id(), label);
    List<String> flags =
        List.of(
            "--map",
            MAP.name(),
            "--cost",
            "time=unit",
            "--scen",
            scenario.name(),
            "--agents",
            String.valueOf(agents));
    return new Cell(
        label,
        new InstanceArguments(flags, List.of(scenario.name(), MAP.name()), List.of("time")),
        ANYTIME);
  }

  private void ran(Cell cell, AttemptStatus status, int limit, int cost) {
    boolean success = status.isSuccess();
    outcomes.add(
        new Outcome(
            Outcome.newAttemptId(),
            Instant.EPOCH,
            cell,
            limits(limit),
            status,
            Diagnosis.withoutProcess(status == SOLVED ? Ending.EXITED : Ending.TIME_LIMIT, ""),
            success
                ? new Answer(List.of(BigDecimal.valueOf(cost)), null, null, null, null, Map.of())
                : Answer.NONE,
            new Usage(0.9 * limit, success ? 0.9 * limit : null, null, null),
            new Environment("host", "cpu", "jvm", "external-1"),
            new TryOrder(limit, outcomes.size(), false)));
  }

  private static Limits limits(int seconds) {
    return new Limits(Duration.ofSeconds(seconds), 1L << 30);
  }

  private Analysis analyse(int limit) {
    ResultsFolder folder = ResultsFolder.at(directory.toString());
    if (!outcomes.isEmpty()) {
      try (ResultsWriter writer = folder.openWriter()) {
        writer.addInputs(inputs);
        writer.writeManifest(
            new Manifest(
                Duration.ofSeconds(limit),
                "sweep.yaml",
                sweepText,
                List.of(),
                List.copyOf(cells.values())));
        outcomes.forEach(writer::add);
      }
      outcomes.clear();
    }
    return Analysis.of(folder, Snapshot.read(folder, Duration.ofSeconds(limit)));
  }
}
