package lexmapf.merge;

import static lexmapf.outcome.AttemptStatus.CRASHED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static lexmapf.outcome.AttemptStatus.UNSOLVABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lexmapf.grid.CellResult;
import lexmapf.grid.Reach;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Fingerprint;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.TryOrder;
import lexmapf.outcome.Usage;
import lexmapf.problem.BadInputException;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import lexmapf.store.StoreException;
import lexmapf.sweep.Series;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
  private static final String YARD = "maps: yard;agents: 1";

  @TempDir Path root;
  private SweepFolder data;
  private int runs;

  @BeforeEach
  void makeData() {
    data = new SweepFolder(root.resolve("data"));
  }

  @Test
  void theFolderMergedFirstDecidesASharedCellWhateverItsResult() {
    // A solver that has worked nowhere would count as repaired by the other folder.
    swept("a", TIMEOUT, YARD);
    swept("a", CRASHED, "maps: yard;agents: 1-2");
    swept("b", UNSOLVABLE, "maps: yard;agents: 1-2");
    merge("ab", "a", "b");
    merge("ba", "b", "a");
    assertThat(results("ab")).containsExactly("timeout", "crashed");
    assertThat(results("ba")).containsExactly("unsolvable", "unsolvable");

    merge("ab", "b", "a");
    assertThat(results("ab")).containsExactly("timeout", "crashed");
  }

  @Test
  void aScenarioStaysOneSeriesAcrossFormats() {
    swept("old", TIMEOUT, "maps: yard;agents: 1");
    Manifest keyed = folder("old").requireManifest();
    try (ResultsWriter writer = folder("old").openWriter()) {
      List<CellLabel> cells = keyed.cells().stream().map(cell -> cell.withContent("", "")).toList();
      writer.writeManifest(new Manifest(keyed.timeLimit(), "old.yaml", "", List.of(), cells));
    }
    swept("new", TIMEOUT, "maps: yard;agents: 2");
    swept("both", TIMEOUT, "maps: yard;agents: 1-2");

    merge("apart", "old", "new");
    merge("overlapping", "old", "both");

    assertThat(Reach.among(Snapshot.read(folder("apart")).cells())).hasSize(1);
    assertThat(Reach.among(Snapshot.read(folder("overlapping")).cells())).hasSize(1);
  }

  @Test
  void isRepeatedAsSourcesGrowAndLeavesThemUnchanged() throws IOException {
    swept("a", TIMEOUT, YARD);
    swept("b", TIMEOUT, YARD + ";scenarios: 2");
    merge("out", "a", "b", "a");
    swept("a", UNSOLVABLE, "maps: yard;agents: 1-2");
    Map<Path, String> before = files("a");

    assertThat(merge("out", "a")).containsExactly(root + "/a: 2 new attempts");
    assertThat(merge("out", "a")).containsExactly(root + "/a: 0 new attempts");

    assertThat(files("a")).isEqualTo(before);
    assertThat(results("out")).containsExactly("timeout", "unsolvable", "timeout");
    List<Outcome> attempts = new ArrayList<>();
    folder("out").readWholeOutcomes(attempts::add);
    List<Outcome> lost = new ArrayList<>();
    folder("out").readLostTries(lost::add);
    assertThat(attempts).hasSize(4);
    assertThat(lost).hasSize(3);
    for (Outcome attempt : attempts) {
      assertThat(folder("out").instance(attempt.cell()).agents())
          .hasSize(attempt.cell().label().agents());
    }
  }

  @Test
  void aMergeThatDiedHalfwayEndsAsIfItHadNot() throws IOException {
    swept("a", TIMEOUT, YARD);
    swept("b", CRASHED, "maps: yard;agents: 1-2");
    swept("b", UNSOLVABLE, "maps: yard;agents: 1-2");
    Files.move(root.resolve("b/inputs"), root.resolve("away"));
    assertThatThrownBy(() -> merge("out", "a", "b")).isInstanceOf(StoreException.class);
    assertThat(folder("out").histories()).hasSize(1);

    Files.move(root.resolve("away"), root.resolve("b/inputs"));
    merge("out", "a", "b");
    merge("clean", "a", "b");

    assertThat(results("out")).isEqualTo(results("clean")).startsWith("timeout");
  }

  @Test
  void takesTheLowestLimitAndFollowsItUp() {
    swept("a", TIMEOUT, YARD + ";time-limit: 2s");
    swept("b", TIMEOUT, YARD + ";time-limit: 9s;scenarios: 2;skip-after: timeout");
    assertThat(merge("out", "a", "b")).last().asString().contains("from 2s to 9s");
    assertThat(folder("out").requireManifest().timeLimit()).hasSeconds(2);
    assertThat(folder("out").requireManifest().skipAfter()).containsExactly(TIMEOUT);

    swept("a", TIMEOUT, YARD + ";time-limit: 9s");
    merge("out", "a", "b");
    assertThat(folder("out").requireManifest().timeLimit()).hasSeconds(9);
  }

  @Test
  void oneMapUnderTwoNamesIsOneSeries() throws IOException {
    Files.copy(root.resolve("data/maps/yard.map"), root.resolve("data/court.map"));
    Files.copy(root.resolve("data/scen/yard-random-1.scen"), root.resolve("data/day.scen"));
    swept("a", TIMEOUT, YARD);
    swept("b", TIMEOUT, "maps: court;agents: 1-2;scenarios: day.scen");

    assertThat(merge("out", "a", "b")).anyMatch(line -> line.contains("'court' go by 'yard'"));

    assertThat(folder("out").requireManifest().cells())
        .extracting(CellLabel::map, CellLabel::scenario, CellLabel::scenarioSet)
        .hasSize(2)
        .containsOnly(tuple("yard", "yard-random-1", "random"));
    assertThat(Reach.among(Snapshot.read(folder("out")).cells())).hasSize(1);
  }

  /** The first folder has one agent, and x runs with -a. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maps: other/yard;agents: 2                  | -a | the map yard
          maps: maps/yard;agents: 2;scenarios: {random: other/yard-random-1.scen} | -a | the scenario yard-random-1
          maps: maps/yard;agents: 1;costs: random:1   | -a | its map, agents or layers
          maps: maps/yard;agents: 2;costs: random:1   | -a | its squares or layers
          maps: maps/yard;agents: 1                   | -b | the algorithm x
          maps: maps/yard;agents: 2                   | -b | the algorithm x
          """)
  void refusesOneNameForTwoThings(String keys, String flag, String cause) throws IOException {
    String solver = ";algorithms: {name: x, command: [sh, %s]}";
    swept("a", TIMEOUT, YARD + solver.formatted("-a"));
    Path other = Files.createDirectory(root.resolve("data/other"));
    Files.writeString(
        other.resolve("yard.map"), "type octile\nheight 2\nwidth 4\nmap\n....\n....\n");
    Files.copy(root.resolve("data/scen/yard-random-2.scen"), other.resolve("yard-random-1.scen"));
    String scenario =
        keys.contains("scenarios") ? "" : ";scenarios: {random: scen/yard-random-1.scen}";
    swept("b", TIMEOUT, keys + scenario + solver.formatted(flag));

    assertThatThrownBy(() -> merge("out", "a", "b"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(cause, root + "/a", root + "/b");
    assertThat(root.resolve("out")).doesNotExist();
  }

  @Test
  void whereFilesLieAndHowALayerWasGivenMakeNoClash() throws IOException {
    Files.writeString(root.resolve("data/ones.cost"), "1 1 1 1\n1 1 1 1\n");
    swept("a", TIMEOUT, YARD + ";algorithms: {name: x, command: [sh, /here/x.sh]}");
    swept(
        "b",
        TIMEOUT,
        "maps: yard;agents: 2;costs: ones.cost;algorithms: {name: x, command: [/bin/sh, /there/x.sh]}");
    merge("out", "a", "b");
    assertThat(results("out")).hasSize(2);
  }

  @Test
  void neverWritesIntoASource() throws IOException {
    swept("a", TIMEOUT, YARD);
    Files.createSymbolicLink(root.resolve("link"), root.resolve("a"));
    for (String out : List.of("a", "a/all", "link")) {
      assertThatThrownBy(() -> merge(out, "a")).hasMessageContaining("unchanged");
    }
    assertThatThrownBy(() -> merge("out", "a", "typo")).hasMessageContaining("holds no sweep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results-v1", "results-v2"})
  void anOlderFormatKeepsItsVerdictsAndPlans(String name) throws IOException {
    String old = Path.of("src/test/fixtures", name).toAbsolutePath().toString();
    Map<Path, String> before = files(old);
    merge("out", old);
    merge("out", old);

    assertThat(files(old)).isEqualTo(before);
    assertThat(Snapshot.read(folder("out")).grid()).isEqualTo(Snapshot.read(folder(old)).grid());
    List<Outcome> copies = new ArrayList<>();
    folder("out").readWholeOutcomes(copy -> copies.add(copy.withOrder(TryOrder.NONE)));
    List<Outcome> originals = new ArrayList<>();
    folder(old).readWholeOutcomes(originals::add);
    assertThat(copies).isNotEmpty().containsExactlyInAnyOrderElementsOf(originals);
  }

  /** Runs every cell once more, after one lost try, by a clock that goes backwards. */
  private void swept(String name, AttemptStatus status, String keys) {
    Sweep sweep = data.read(keys.split(";", -1));
    runs++;
    Environment where = new Environment("host", "cpu", "jvm", "build");
    try (ResultsWriter writer = folder(name).openWriter()) {
      writer.addInputs(sweep.inputs());
      writer.writeManifest(
          new Manifest(
              sweep.limits().time(), sweep.file(), sweep.text(), List.of(), sweep.labels()));
      List<Cell> cells = sweep.series().stream().map(Series::cells).flatMap(List::stream).toList();
      writer.addLostTry(
          Outcome.lost(cells.get(0), sweep.limits(), "paused", where)
              .withOrder(new TryOrder(runs, 0, false)));
      for (Cell cell : cells) {
        boolean late = status == TIMEOUT;
        writer.add(
            new Outcome(
                Outcome.newAttemptId(),
                Instant.ofEpochSecond(1000 - runs),
                cell,
                sweep.limits(),
                status,
                Diagnosis.withoutProcess(late ? Ending.TIME_LIMIT : Ending.EXITED, ""),
                Answer.NONE,
                new Usage(late ? sweep.limits().seconds() : 1, null, null, null),
                where,
                new TryOrder(runs, 1 + cells.indexOf(cell), false)));
      }
    }
  }

  private List<String> merge(String out, String... sources) {
    Merge.Done done = Merge.run(Stream.of(sources).map(this::folder).toList(), folder(out), null);
    done.writer().close();
    return done.lines();
  }

  private List<String> results(String name) {
    return Snapshot.read(folder(name)).cells().stream()
        .map(CellResult::verdict)
        .map(verdict -> verdict == null ? "unknown" : verdict.label())
        .toList();
  }

  private ResultsFolder folder(String name) {
    return ResultsFolder.at(root.resolve(name).toString());
  }

  private Map<Path, String> files(String name) throws IOException {
    Map<Path, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root.resolve(name))) {
      for (Path file : files.toList()) {
        hashes.put(file, Files.isDirectory(file) ? "" : Fingerprint.of(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }
}
