package lexmapf.sweep;

import static lexmapf.sweep.SweepFolder.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexmapf.outcome.CellLabel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which scenarios a sweep file names, and which agent counts each of them gets. */
class ScenarioCountsTest {
  /** Their scenarios have 2 and 8 agents. */
  private static final String MAPS = "maps: [gen-empty-2-2, gen-empty-4-4]";

  @TempDir Path root;
  private SweepFolder folder;

  @BeforeEach
  void makeFolder() {
    folder = new SweepFolder(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2-max step 2         | refuse | [[2], [2, 4, 6, 8]]
          [1, 2 - max step 5]  | refuse | [[1, 2], [1, 2, 7]]
          3-max step 4         | refuse | [[3, 7]]
          [2-max step 5, max]  | refuse | [[2], [2, 7, 8]]
          [1, 2, 5, 480, 1000] | skip   | [[1, 2], [1, 2, 5]]
          """)
  void countsThatAScenarioCannotFillAreNoCells(String agents, String choice, String series) {
    Sweep sweep = folder.read(MAPS, "agents: " + agents, "too-many-agents: " + choice);

    assertThat(
            sweep.series().stream()
                .map(one -> one.cells().stream().map(cell -> cell.label().agents()).toList())
                .toList())
        .hasToString(series);
  }

  @Test
  void cellsAreTheSameHoweverTheirCountsAreWritten() {
    assertThat(folder.ids("maps: yard", "agents: 1-max"))
        .isEqualTo(folder.ids("maps: yard", "agents: [1, 2]"))
        .isEqualTo(folder.ids("maps: yard", "agents: 1-9", "too-many-agents: skip"));
  }

  @Test
  void countsUpToMaxKeepToTheLimitOnCells() {
    String algorithms =
        IntStream.rangeClosed(1, 40)
            .mapToObj(k -> "{name: bb-mo-cbs-k, k: " + k + "}")
            .collect(Collectors.joining(", ", "algorithms: [", "]"));

    assertThatThrownBy(
            () ->
                folder.read(
                    "maps: gen-empty-48-48", "agents: 1-max", "objectives: 1-64", algorithms))
        .hasMessageContaining("2,000,000 cells");
  }

  /** The layer is missing, so the refusal shows that the count came before any expansion. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenarios: 1-100000;agents: 1-max",
        "scenarios: 1-100000;agents: 2-max step 30",
        "scenarios: 1-100000;agents: 2-5000;too-many-agents: skip",
        "scenarios: 1-100000;agents: max;objectives: 1-21",
        "scenarios: 1-100;agents: 1;seeds: 1-20001",
        "agents: 1;seeds: 0-2000000000",
      })
  void tooManyCellsAreRefusedBeforeAnyIsMade(String keys) {
    assertThatThrownBy(
            () ->
                folder.read(
                    "maps: gen-empty-48-48",
                    "costs: missing.cost",
                    "algorithms: lex-lns",
                    keys.replace(';', '\n')))
        .hasMessageContaining("2,000,000");
  }

  @Test
  void aScenarioIsKnownByAllItsUsableRowsWhateverTheCounts() {
    folder.write("a.scen", scenario("0 0 3 1", "3 0 0 1"));
    folder.write("faulty-end.scen", scenario("0 0 3 1", "3 0 0 1", "1 1 2 0", "2 0 2 1"));
    folder.write("b.scen", scenario("0 0 3 1", "2 0 0 1"));
    String id = scenarioId("a.scen", 1);
    assertThat(List.of(scenarioId("a.scen", 2), scenarioId("faulty-end.scen", 1))).containsOnly(id);
    assertThat(scenarioId("b.scen", 1)).isNotEqualTo(id);
  }

  private String scenarioId(String file, int agents) {
    return folder
        .read("maps: yard", "scenarios: " + file, "agents: " + agents)
        .labels()
        .get(0)
        .scenarioId();
  }

  @Test
  void scenarioFilesOfOneNameKeepTheirFolders() {
    folder.write("mon/a.scen", scenario("0 0 3 1"));
    folder.write("tue/a.scen", scenario("1 0 2 1"));
    folder.write("tue/b.scen", scenario("2 0 2 1"));
    assertThat(
            folder
                .read("maps: yard", "agents: 1", "scenarios: [mon/a.scen, tue/a.scen, tue/b.scen]")
                .labels())
        .extracting(CellLabel::scenario)
        .containsExactly("mon/a", "tue/a", "b");
  }

  @ParameterizedTest
  @CsvSource({"7-8, 7, 8", "0..1, 0, 1", "09-10, 09, 10", "'10, 2', 10, 2"})
  void aPatternNumbersFiles(String range, String first, String second) {
    folder.write("own/yard-" + first + ".scen", scenario("0 0 3 1"));
    folder.write("own/yard-" + second + ".scen", scenario("1 0 2 1"));

    Sweep sweep =
        folder.read("maps: yard", "agents: 1", "scenarios: {own: '{map}-{" + range + "}.scen'}");

    assertThat(sweep.labels())
        .extracting(cell -> cell.scenarioSet() + " " + cell.scenario())
        .containsExactly("own yard-" + first, "own yard-" + second);
    assertThat(sweep.series()).extracting(Series::round).containsExactly(0, 1);
    assertThat(sweep.labels().stream().map(CellLabel::id))
        .containsExactlyElementsOf(folder.ids("maps: yard", "agents: 1", "scenarios: 1-2"));
  }

  @Test
  void bareNumbersPointToThePattern() {
    folder.write("yard-7.scen", scenario("0 0 3 1"));

    assertThatThrownBy(() -> folder.read("maps: yard", "agents: 1", "scenarios: 7-9"))
        .hasMessageEndingWith("write \"{map}-{7-9}.scen\".");
  }
}
