package lexmapf.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lexmapf.grid.Warning;
import lexmapf.outcome.Cell;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeds, variables, sources, and the warnings about external solvers. */
class SolversInSweepsTest {
  private static final String YARD = "maps: yard\nagents: 1";

  @TempDir Path root;
  private SweepFolder folder;

  @BeforeEach
  void makeFolder() {
    folder = new SweepFolder(root);
  }

  @Test
  void seedsRepeatOnlyRandomisedSolvers() {
    String algorithms =
        """
        algorithms:
          - lcbs
          - lex-lns
          - {name: flag, command: [sh, "--seed={seed}", "{{seed}}"]}
          - {name: variable, command: [sh], env: {SEED: "{seed}"}}
          - {name: literal, command: [sh, "{{seed}}"]}
        """;
    List<Cell> cells = folder.cells(YARD, "seeds: [0, 7]", algorithms);
    assertThat(cells)
        .extracting(cell -> cell.label().algorithm() + " " + cell.label().seed())
        .containsExactly(
            "lcbs null",
            "lex-lns 0",
            "lex-lns 7",
            "flag 0",
            "flag 7",
            "variable 0",
            "variable 7",
            "literal null");
    assertThat(cells).extracting(Cell::id).doesNotHaveDuplicates();
    assertThat(((SolverSpec.BuiltIn) cells.get(2).solver()).arguments()).endsWith("--seed", "7");

    List<Cell> once = folder.cells(YARD, algorithms);
    assertThat(once).extracting(Cell::id).contains(cells.get(0).id(), cells.get(7).id()).hasSize(5);
    assertThat(folder.ids(YARD, "seeds: 7-9", algorithms)).contains(cells.get(2).id());
  }

  @Test
  void seedsThatRepeatNothingGetANotice() {
    assertThat(folder.read(YARD, "seeds: 1-3").notices())
        .singleElement()
        .asString()
        .contains("lex-lns");
    assertThat(folder.read(YARD, "seeds: 1-3", "algorithms: lex-lns").notices()).isEmpty();
  }

  @Test
  void variablesArePartOfACellAndSourcesAreNot() {
    String entry = "algorithms: {name: x, command: [sh]%s}";
    Cell cell =
        folder
            .cells(
                YARD,
                entry.formatted(", env: {B: '{dir}/{{b}}', A: 010}, sources: [maps, trips.agents]"))
            .get(0);
    assertThat(external(cell).env()).isEqualTo(Map.of("A", "010", "B", root + "/{{b}}"));
    assertThat(external(cell).sources()).containsExactly(root + "/maps", root + "/trips.agents");
    assertThat(folder.ids(YARD, entry.formatted(", env: {A: 010, B: '{dir}/{{b}}'}")))
        .containsExactly(cell.id());
    assertThat(folder.ids(YARD, entry.formatted(", env: {A: 2, B: '{dir}/{{b}}'}")))
        .doesNotContain(cell.id());
  }

  @ParameterizedTest
  @CsvSource({"zones:3", "sparse:3", "terrain:3"})
  void aSeededLayerReachesTheSolverByName(String layer) {
    Cell cell =
        folder
            .cells(
                "maps: gen-empty-8-8", "agents: 1", "costs: [risk=" + layer + ", " + layer + "0]")
            .get(0);
    assertThat(cell.problem().arguments()).contains("risk=" + layer);
    assertThat(cell.problem().files()).hasSize(2);
    assertThat(cell.label().objectives()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"./scen/../venv/python", "{dir}/link/../../venv/python", "./venv/python"})
  void anExecutableKeepsItsOwnName(String path) throws IOException {
    Path python = Files.createDirectory(root.toRealPath().resolve("venv")).resolve("python");
    Files.createSymbolicLink(python, Path.of("/bin/sh"));
    Files.createSymbolicLink(root.resolve("link"), root.resolve("costs/yard"));
    Cell cell = folder.cells(YARD, "algorithms: {name: x, command: ['" + path + "']}").get(0);
    assertThat(external(cell).command().get(0)).endsWith(root.getFileName() + "/venv/python");
  }

  /** A semicolon stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cbsh2-rtc | costs: [costs/yard/risk.cost, time=unit]       | never sees the first objective, risk
          cbsh2-rtc | costs: [time=unit, costs/yard/risk.cost]       |
          eecbs     | costs: [unit, z=random:1];orders: [[1], [2]]   | the first objective, z
          eecbs     | turn-cost: unit=1                              | the first objective, unit
          lacam3    | costs: random:1                                | sum of loss
          lacam3    | time-limit: 2s                                 | has 1s under a time limit of 2s
          lacam3    | time-limit: 500ms                              | answer too late
          lacam3    | time-limit: 5s                                 |
          lacam3    | time-limit: 60s                                |
          mapf-lns2 | time-limit: 2s                                 |
          lacam3    | time-limit: 5m                                 | 'memory-limit: 7g'
          lacam3    | time-limit: 5m;memory-limit: 7g                |
          lacam3, args: [--no-star] | time-limit: 5m                 |
          """)
  void aPresetThatIsSetUpToLoseGetsAWarning(String preset, String keys, String warning) {
    String algorithms = "algorithms: [lcbs, {name: peer, path: sh, preset: " + preset + "}]";
    List<String> warnings =
        folder.read(YARD, algorithms, keys.replace(';', '\n')).warnings().stream()
            .map(Warning::text)
            .toList();
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().startsWith("peer ").contains(warning);
    }
  }

  private static SolverSpec.External external(Cell cell) {
    return (SolverSpec.External) cell.solver();
  }
}
