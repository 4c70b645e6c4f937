package lexmapf.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lexmapf.analysis.Analysis;
import lexmapf.fixtures.Crossing;
import lexmapf.fixtures.SyntheticResults;
import lexmapf.grid.Reach;
import lexmapf.grid.Tally;
import lexmapf.outcome.Answer;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.PlanText;
import lexmapf.outcome.Usage;
import lexmapf.problem.BadInputException;
import lexmapf.problem.Cost;
import lexmapf.problem.Instance;
import lexmapf.validate.PlanValidator;
import lexmapf.validate.Validation;
import org.apache.avro.Schema;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileUtil;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFormatTest {
  /** Written once by {@link SampleResults}. Every release must open it: never write it again. */
  private static final String VERSION_1 = "src/test/fixtures/results-v1";

  private static final String VERSION_2 = "src/test/fixtures/results-v2";

  private static final String VERSION_3 = "src/test/fixtures/results-v3";

  @TempDir Path folder;

  @Test
  void whatIsWrittenIsReadBack() {
    String location = folder.resolve("a b:c %20#?*").toString();
    SampleResults.main(new String[] {location});
    assertThat(Path.of(location, "outcomes")).isNotEmptyDirectory();
    assertHoldsTheSample(ResultsFolder.at(location));
    assertHoldsWhatVersion2Added(ResultsFolder.at(location));
    assertHoldsWhatVersion3Added(ResultsFolder.at(location));
  }

  @Test
  void version1StillOpens() {
    assertHoldsTheSample(ResultsFolder.at(VERSION_1));
  }

  @Test
  void version2StillOpens() {
    assertHoldsTheSample(ResultsFolder.at(VERSION_2));
    assertHoldsWhatVersion2Added(ResultsFolder.at(VERSION_2));
  }

  @Test
  void version3StillOpens() {
    assertHoldsTheSample(ResultsFolder.at(VERSION_3));
    assertHoldsWhatVersion2Added(ResultsFolder.at(VERSION_3));
    assertHoldsWhatVersion3Added(ResultsFolder.at(VERSION_3));
  }

  @Test
  void theDerivedTablesHaveWhatPythonShows() throws Exception {
    SampleResults.main(new String[] {folder.toString()});
    Storage storage = Storage.at(folder.toString(), new Configuration());
    assertThat(column(storage, "grid/grid.parquet", Schemas.GRID, "success_least"))
        .containsExactly(0.25);
    assertThat(column(storage, "grid/grid.parquet", Schemas.GRID, "completion_most"))
        .containsExactly(0.5);
    assertThat(column(storage, "verdicts/verdicts.parquet", Schemas.VERDICT, "cost_known"))
        .containsExactly(true, true, true, false);
    assertThat(column(storage, "ranking/ranking.parquet", Schemas.RANKING, "success_reach_most"))
        .containsExactly(1.0);
    assertThat(column(storage, "hosts/hosts.parquet", Schemas.HOST, "attempts")).containsExactly(2);
    assertThat(column(storage, "warnings/warnings.parquet", Schemas.WARNING, "kind"))
        .map(String::valueOf)
        .containsExactly("kind", "unknown");
  }

  @Test
  void version2LosesItsBoundsAndGetsKeysAndItsSkippingRule() throws Exception {
    Storage storage = Storage.at(folder.toString(), new Configuration());
    TableWriter.publish(
        storage,
        "bounds/bounds.parquet",
        Schemas.BOUND,
        Map.of(Format.KEY, "2"),
        sink ->
            sink.accept(
                ParquetRow.of(Schemas.BOUND)
                    .with("instance_id", "i")
                    .with("shortest_paths", 1.0)
                    .with("shortest_paths_exact", "1")));
    List<CellLabel> sameName =
        IntStream.range(0, 6)
            .mapToObj(
                k -> new CellLabel("c" + k, "i" + k, "m", "s", "s", "", "a", false, 1 + k % 2, 1))
            .toList();
    TableWriter.publish(
        storage,
        "manifest.parquet",
        Schemas.CELL,
        Map.of(
            Format.KEY,
            "2",
            "lexmapf.time_limit",
            "PT1S",
            "lexmapf.sweep_text",
            "maps: a\nskip-after:\n  - partial\n"),
        TableWriter.rows(sameName, cell -> CellRows.encode(Schemas.CELL, cell)));
    ResultsFolder results = ResultsFolder.at(folder.toString());

    assertThat(results.bounds()).isEmpty();
    assertThat(results.requireManifest().skipAfter()).containsExactly(AttemptStatus.PARTIAL);
    assertThat(Reach.among(Snapshot.read(results).cells()))
        .extracting(Reach::mostAgents)
        .containsExactly(2, 2, 2);
  }

  @Test
  void version1GetsTheNewTablesAndKeepsItsOutcomeFiles() throws Exception {
    Storage copy = copyOfVersion1();
    List<FileStatus> before = OutcomeFiles.attempts(copy).list();
    ResultsFolder results = ResultsFolder.at(copy.location());
    try (ResultsWriter writer = results.openWriter()) {
      Analysis.of(results, Snapshot.read(results)).writeTables(writer);
    }
    assertThat(column(copy, "verdicts/verdicts.parquet", Schemas.VERDICT, "suboptimality"))
        .containsExactly(1.0, null, null, null);
    assertThat(column(copy, "reach/reach.parquet", Schemas.REACH, "success_reach"))
        .containsExactly(2, 0, 0, 0);
    assertThat(OutcomeFiles.attempts(copy).list()).isEqualTo(before);
    assertHoldsTheSample(results);
  }

  @Test
  void olderFilesAreRewrittenOnceThereAreNewerOnes() throws Exception {
    Storage copy = copyOfVersion1();
    OutcomeFiles files = OutcomeFiles.attempts(copy);
    // Too large to be merged with the small old file for its size alone.
    files.add(
        Map.of(),
        TableWriter.rows(
            IntStream.range(0, 3000).boxed().toList(),
            index -> OutcomeRows.encode(SyntheticResults.outcome(index))));
    ResultsFolder results = ResultsFolder.at(copy.location());
    results.openWriter().close();

    assertThat(files.list()).hasSize(2);
    for (FileStatus file : files.list()) {
      try (TableReader table = TableReader.open(copy, file.getPath())) {
        assertThat(table.footer().get("parquet.avro.schema")).contains("trace_cost");
      }
    }
    assertThat(results.histories()).hasSize(3003);
    Outcome old = SampleResults.OUTCOMES.get(0);
    assertThat(results.outcome(old.attempt())).isEqualTo(old);
  }

  @Test
  void version1CanBeExtended() throws Exception {
    Storage copy = copyOfVersion1();
    ResultsFolder results = ResultsFolder.at(copy.location());
    try (ResultsWriter writer = results.openWriter()) {
      writer.addInputs(Crossing.FILES);
      writer.add(SyntheticResults.outcome(0));
    }
    assertHoldsTheSample(results);
    assertThat(results.histories()).hasSize(4);
    assertThat(OutcomeFiles.attempts(copy).list()).hasSize(1);
    String file = "outcomes/" + OutcomeFiles.attempts(copy).list().get(0).getPath().getName();
    assertThat(column(copy, file, Schemas.OUTCOME, "makespan")).contains(4);
    assertThat(copy.list("inputs", ".zip")).hasSize(1);
  }

  @Test
  void aCellIdMustMatchOnce() {
    ResultsFolder results = ResultsFolder.at(VERSION_1);
    assertThatThrownBy(() -> results.find("aa"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2 cell ids");
    assertThatThrownBy(() -> results.find("cc04"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no cell");
  }

  @Test
  void aTimeOutDecidesButThePlanOfItsLongerRerunIsFound() {
    Outcome solved = SampleResults.OUTCOMES.get(0);
    ResultsFolder results = ResultsFolder.at(folder.toString());
    try (ResultsWriter writer = results.openWriter()) {
      writer.writeManifest(SampleResults.MANIFEST);
      writer.add(
          new Outcome(
              "short",
              Instant.EPOCH,
              solved.cell(),
              solved.limits(),
              AttemptStatus.TIMEOUT,
              solved.diagnosis(),
              Answer.NONE,
              new Usage(10.2, null, null, null),
              solved.environment()));
      writer.add(
          new Outcome(
              "long",
              Instant.EPOCH.plusSeconds(60),
              solved.cell(),
              new Limits(Duration.ofSeconds(30), 2L << 30),
              AttemptStatus.SOLVED,
              solved.diagnosis(),
              solved.answer(),
              new Usage(20, 20.0, null, null),
              solved.environment()));
    }
    assertThat(results.find("aa01").status()).isEqualTo(AttemptStatus.TIMEOUT);
    assertThat(results.findPlan("aa01").answer()).isEqualTo(solved.answer());
  }

  @Test
  void aNewerFolderOrFileIsRefused() throws Exception {
    Storage storage = Storage.at(folder.toString(), new Configuration());
    OutcomeFiles.attempts(storage).add(Map.of(Format.KEY, "98"), sink -> {});
    ResultsFolder results = ResultsFolder.at(folder.toString());
    assertThatThrownBy(results::histories).hasMessageContaining("results format 98");
    assertThatThrownBy(results::openWriter).hasMessageContaining("results format 98");
    Files.writeString(folder.resolve("format-version"), "99\n");
    assertThatThrownBy(() -> ResultsFolder.at(folder.toString()))
        .hasMessageContaining("results format 99")
        .hasMessageContaining("newer release");
  }

  @Test
  void aDamagedFileIsNamed() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("outcomes")).resolve("cut.parquet"),
        "PAR1 and no more");
    assertThatThrownBy(ResultsFolder.at(folder.toString())::histories)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("cut.parquet is damaged");
  }

  @Test
  void damagedSolverNotesAreNamed() throws Exception {
    for (String text : List.of("", "{}", "[1]", "{\"builds\": {\"a\":")) {
      Files.writeString(folder.resolve("solvers.json"), text);
      assertThatThrownBy(ResultsFolder.at(folder.toString())::solverNotes)
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("solvers.json is damaged");
    }
  }

  @Test
  void anAbsentFolderIsEmptyAndStaysAbsent() {
    ResultsFolder results = ResultsFolder.at(folder.resolve("absent").toString());
    assertThat(results.histories()).isEmpty();
    assertThatThrownBy(results::requireManifest).hasMessageContaining("holds no sweep");
    assertThat(folder).isEmptyDirectory();
  }

  private Storage copyOfVersion1() throws IOException {
    Storage fixture = Storage.at(VERSION_1, new Configuration());
    Storage copy = Storage.at(folder.resolve("copy").toString(), new Configuration());
    FileUtil.copy(
        fixture.files(), fixture.root(), copy.files(), copy.root(), false, new Configuration());
    return copy;
  }

  private static List<Object> column(Storage storage, String file, Schema schema, String name)
      throws IOException {
    List<Object> values = new ArrayList<>();
    try (TableReader table = TableReader.open(storage, storage.path(file))) {
      table.read(schema, FilterCompat.NOOP, row -> values.add(row.values().get(name)));
    }
    return values;
  }

  private static void assertHoldsWhatVersion2Added(ResultsFolder results) {
    for (Outcome outcome : SampleResults.ADDED_IN_2) {
      assertThat(results.find(outcome.cell().id())).isEqualTo(outcome);
    }
  }

  private static void assertHoldsWhatVersion3Added(ResultsFolder results) {
    assertThat(results.find("ff07")).isEqualTo(SampleResults.ADDED_IN_3);
    assertThat(results.histories().get("ff07").attempts())
        .containsExactly(SampleResults.ADDED_IN_3.attempt());
    assertThat(results.histories().get("ff07").lostTries())
        .extracting(Attempt::order, Attempt::host)
        .containsExactly(tuple(SampleResults.LOST_TRY.order(), "node-1"));
    assertThat(results.solverNotes()).isEqualTo(SampleResults.NOTES);
  }

  private static void assertHoldsTheSample(ResultsFolder results) {
    for (Outcome outcome : SampleResults.OUTCOMES) {
      assertThat(results.find(outcome.cell().id())).isEqualTo(outcome);
    }
    Snapshot snapshot = Snapshot.read(results);
    assertThat(snapshot.manifest()).isEqualTo(SampleResults.MANIFEST);
    assertThat(snapshot.grid().rows())
        .singleElement()
        .extracting("tally")
        .isEqualTo(
            new Tally(4, 3, 1, 1, 3, 1, 0, 0, 0, List.of("0123456789abcdef"), List.of("Some CPU")));
    Outcome solved = results.find("aa01");
    Instance instance = results.instance(solved.cell());
    assertThat(
            PlanValidator.check(
                instance, PlanText.decode(instance.places(), solved.answer().plan())))
        .isEqualTo(new Validation.Valid(Cost.of(6, 105)));
  }
}
