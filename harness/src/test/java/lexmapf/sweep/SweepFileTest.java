package lexmapf.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.Graph;
import lexmapf.problem.Instance;
import lexmapf.problem.Objective;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepFileTest {
  private static final String COSTS = "costs: [time=unit, 'costs/{map}/risk.cost']";

  @TempDir Path temp;
  private Path root;
  private SweepFolder folder;

  @BeforeEach
  void makeFolder() {
    root = temp.resolve("größe 50% [a]");
    folder = new SweepFolder(root);
  }

  @Test
  void multipliesItsAxes() {
    Sweep sweep =
        folder.read(
            "maps: [yard]",
            "scenarios: {random: 1-2, even: 1, randomized: [3]}",
            "agents: [2, 1]",
            "objectives: 1-5 step 2",
            "algorithms: [lcbs, {name: bb-mo-cbs-k, k: 3}]",
            "time-limit: 2m",
            "memory-limit: 1.5 GB",
            "skip-after: [timeout, partial]");

    assertThat(sweep.labels()).hasSize(4 * 2 * 3 * 2);
    assertThat(sweep.labels().stream().map(cell -> cell.scenarioSet() + " " + cell.scenario()))
        .containsOnly(
            "random yard-random-1",
            "random yard-random-2",
            "even yard-even-1",
            "randomized yard-randomized-3");
    assertThat(sweep.labels()).extracting(CellLabel::objectives).containsOnly(1, 3, 5);
    assertThat(sweep.labels())
        .extracting(CellLabel::algorithm, CellLabel::exact)
        .containsOnly(tuple("lcbs", true), tuple("bb-mo-cbs-k(k=3)", false));
    assertThat(sweep.series().get(0).cells())
        .extracting(cell -> cell.label().agents())
        .containsExactly(1, 2);
    assertThat(sweep.limits()).isEqualTo(new Limits(Duration.ofMinutes(2), 3L << 29));
    assertThat(sweep.skipAfter()).containsOnly(AttemptStatus.TIMEOUT, AttemptStatus.PARTIAL);
  }

  @Test
  void needsOnlyMapsAndAgents() {
    assertThat(folder.read("maps: gen-room-9x9", "agents: 2").labels())
        .extracting(CellLabel::scenario, CellLabel::algorithm, CellLabel::objectives)
        .containsExactly(tuple("gen-room-9-9-4-randomized-1", "lcbs-plus", 1));
  }

  @Test
  void furtherLayersTakeSeedsThatAreNotListed() {
    Cell cell =
        folder.cells("maps: yard", "agents: 1", "objectives: 4", "costs: [unit, random:2]").get(0);

    assertThat(cell.problem().objectiveNames())
        .containsExactly("unit", "random:2", "random:1", "random:3");
  }

  @Test
  void ordersRankTheLayersAndTheTurnCostFollowsItsObjective() throws IOException {
    Sweep sweep =
        folder.read(
            "maps: yard",
            "agents: 1",
            "objectives: [1, 2]",
            COSTS,
            "orders: [[time, risk], [risk]]",
            "turn-cost: risk=0.25");

    assertThat(sweep.labels())
        .extracting(CellLabel::variant)
        .containsExactly("time > risk", "time > risk", "risk", "risk");
    assertThat(instance(sweep, 0).turnCost()).isNull();
    assertThat(instance(sweep, 1).turnCost().objective()).isEqualTo(1);
    Instance riskFirst = instance(sweep, 3);
    assertThat(riskFirst.objectives()).extracting(Objective::name).containsExactly("risk", "time");
    assertThat(riskFirst.turnCost().objective()).isZero();
    Objective risk = riskFirst.objectives().get(0);
    assertThat(risk.value(riskFirst.turnCost().units())).isEqualTo(new BigDecimal("0.25"));
    assertThat(risk.value(riskFirst.graph().cost(riskFirst.graph().edge(0, 1), 0)))
        .isEqualTo(new BigDecimal("0.5"));
  }

  @Test
  void aGraphKeepsItsFirstObjectivesInTheGivenOrder() throws IOException {
    Sweep sweep =
        folder.read(
            "maps: [{graph: roads.edges}]",
            "scenarios: trips.agents",
            "agents: 1",
            "objectives: 1",
            "orders: [toll]");

    Graph graph = instance(sweep, 0).graph();
    assertThat(sweep.labels()).extracting(CellLabel::map).containsExactly("roads");
    assertThat(graph.objectives()).isEqualTo(1);
    assertThat(graph.cost(graph.edge(0, 1), 0)).isEqualTo(5);
    assertThat(graph.edge(1, 1)).as("a wait that the file does not allow").isEqualTo(-1);
  }

  @Test
  void readsDimacsFilesWithAWaitCost() throws IOException {
    folder.write("t.gr", "p sp 2 1\na 1 2 7\n");
    folder.write("d.gr", "p sp 2 1\na 1 2 9\n");
    folder.write("city-random-1.scen", "1 2\n");

    Instance instance =
        instance(
            folder.read(
                "maps: {name: city, graph: [time=t.gr, length=d.gr], wait-cost: [1, 0]}",
                "agents: 1"),
            0);

    Graph graph = instance.graph();
    assertThat(instance.objectives()).extracting(Objective::name).containsExactly("time", "length");
    assertThat(graph.cost(graph.edge(0, 1), 1)).isEqualTo(9);
    assertThat(graph.cost(graph.edge(1, 1), 0)).isEqualTo(1);
  }

  @Test
  void findsAnExternalSolverBesideTheFile() {
    assertThat(folder.write("cbs", "").toFile().setExecutable(true)).isTrue();

    Cell cell =
        folder
            .cells(
                "maps: yard",
                "agents: 1",
                "algorithms:",
                "  - name: theirs",
                "    command: [./cbs, -m, '{map}', '{dir}/settings', '']",
                "    format: cbsh2-rtc",
                "    exact: true")
            .get(0);

    List<String> command = List.of(root + "/cbs", "-m", "{map}", root + "/settings", "");
    assertThat(cell.solver())
        .isEqualTo(new SolverSpec.External(command, AnswerFormat.CBSH2_RTC, true));
    assertThat(cell.label().exact()).isTrue();
  }

  @Test
  void dataIsRelativeToTheFileUnlessTheCommandLineSaysOtherwise() {
    Path file = folder.write("a/b/sweep.yaml", "data: ../..\nmaps: yard\nagents: 1");
    assertThat(folder.read(file, SweepFile.Overrides.NONE).labels()).hasSize(1);

    folder.write("a/b/sweep.yaml", "data: nowhere\nmaps: yard\nagents: 1\ntime-limit: 1h");
    Sweep sweep =
        folder.read(file, new SweepFile.Overrides("file:" + root, Duration.ofSeconds(3), 1L << 26));
    assertThat(sweep.limits()).isEqualTo(new Limits(Duration.ofSeconds(3), 1L << 26));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF",
    "UTF-8, false, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-16LE, false, CRLF"
  })
  void readsTheFileAsEditorsSaveIt(Charset charset, boolean byteOrderMark, String lineEnd) {
    String clean = "# größe\nmaps:\n  - yard\nscenarios: 1-2\nagents: [1, 2]\n" + COSTS;
    String saved =
        (byteOrderMark ? "\uFEFF" : "")
            + clean
                .replace("1-2", "1\u20132")
                .replace("agents: ", "agents:\u00A0")
                .replace("\n", "\t \n\t\n")
                .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));

    Path file = folder.write("saved.yaml", saved.getBytes(charset));

    assertThat(folder.read(file, SweepFile.Overrides.NONE).labels())
        .hasSize(4)
        .isEqualTo(folder.read(clean).labels());
  }

  /** What the solver makes of a cell's flags and files. */
  private Instance instance(Sweep sweep, int series) throws IOException {
    Path inputs = Files.createTempDirectory(temp, "inputs");
    for (InputFile file : sweep.inputs()) {
      file.writeInto(inputs);
    }
    return sweep.series().get(series).cells().get(0).problem().instanceIn(inputs);
  }
}
