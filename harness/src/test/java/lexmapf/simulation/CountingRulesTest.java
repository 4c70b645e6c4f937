package lexmapf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.analysis.Analysis;
import lexmapf.grid.DecidedCell;
import lexmapf.grid.Detail;
import lexmapf.grid.History;
import lexmapf.grid.Verdict;
import lexmapf.merge.Merge;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.store.Snapshot;
import lexmapf.store.SolverNotes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded histories of sweeps on the real scheduler, store and grid, held against the truth. {@code
 * -Dlexmapf.histories=N} draws more of them.
 */
class CountingRulesTest {
  private static final int HISTORIES = Integer.getInteger("lexmapf.histories", 2000);
  private static final int FIRST = Integer.getInteger("lexmapf.firstHistory", 0);
  private static final int AT_ONCE = 1000;

  @TempDir Path directory;
  private final Findings findings = new Findings();

  /** What has been read back of one story's tries. */
  private record Shelf(
      Story story, Map<String, History> histories, Map<String, Outcome> outcomes) {}

  @Test
  void everyFigureIsThatOfACleanSweepOrUnknown() {
    for (int first = FIRST; first < FIRST + HISTORIES; first += AT_ONCE) {
      Map<String, Shelf> shelves = new LinkedHashMap<>();
      for (int seed = first; seed < Math.min(first + AT_ONCE, FIRST + HISTORIES); seed++) {
        Story story = new Story(seed, seed, 2);
        shelves.put(story.study.name(), new Shelf(story, new HashMap<>(), new HashMap<>()));
      }
      for (int step = 0; !shelves.isEmpty(); step++) {
        sweepAll(shelves, ResultsFolder.at(directory.resolve(first + "-" + step).toString()));
        shelves.values().forEach(this::audit);
        shelves.values().removeIf(shelf -> shelf.story.isOver());
      }
    }

    assertThat(findings.breaches()).isEmpty();
    assertThat(findings.checks())
        .as("every rule is put to the test")
        .hasSize(17)
        .allSatisfy((rule, count) -> assertThat(count).as(rule).isGreaterThan(HISTORIES / 50));
  }

  @Test
  void soItIsInAFolderOfItsOwn() {
    for (int seed = -6; seed < 0; seed++) {
      Story story = new Story(seed, seed, 2);
      ResultsFolder folder = ResultsFolder.at(directory.resolve("own" + seed).toString());
      while (!story.isOver()) {
        sweep(story, folder);
        audit(findings, story.study, story.site.facts, folder, story.anyLimit());
      }
    }

    assertThat(findings.breaches()).isEmpty();
  }

  /** Two folders grow, and are merged into a third after each command, in either order. */
  @Test
  void soItIsInAMergedFolder() {
    for (int seed = 0; seed < Math.max(1, HISTORIES / 500); seed++) {
      List<Story> stories = List.of(new Story(seed, 2 * seed, 3), new Story(seed, 2 * seed + 1, 3));
      Map<Story, ResultsFolder> folders = new LinkedHashMap<>();
      for (Story story : stories) {
        folders.put(
            story, ResultsFolder.at(directory.resolve(seed + "-" + folders.size()).toString()));
      }
      ResultsFolder merged = ResultsFolder.at(directory.resolve(seed + "-merged").toString());
      Map<String, List<Site.Fact>> inOrderOfMerging = new HashMap<>();
      for (int round = 0; round < 3; round++) {
        folders.forEach(CountingRulesTest::sweep);
        List<Story> order = round == 1 ? List.of(stories.get(1), stories.get(0)) : stories;
        Merge.run(order.stream().map(folders::get).toList(), merged, null).writer().close();
        order.forEach(story -> addNew(story.site.facts, inOrderOfMerging));
        Study all =
            stories.stream()
                .map(story -> story.study)
                .max(Comparator.comparingInt(study -> study.programs().size()))
                .orElseThrow();
        audit(findings, all, inOrderOfMerging, merged, stories.get(0).anyLimit());
      }
    }

    assertThat(findings.breaches()).isEmpty();
  }

  private static void addNew(Map<String, List<Site.Fact>> facts, Map<String, List<Site.Fact>> all) {
    facts.forEach(
        (cell, own) ->
            all.merge(
                cell,
                List.copyOf(own),
                (before, more) ->
                    Stream.concat(before.stream(), more.stream()).distinct().toList()));
  }

  /** One command, as {@code lexmapf sweep} gives it. */
  private static void sweep(Story story, ResultsFolder folder) {
    try (ResultsWriter writer = folder.openWriter()) {
      store(story.sweep(folder.histories()), writer);
      writer.writeManifest(story.manifest());
      writer.writeSolverNotes(story.study.notes(story.site.version));
    }
  }

  private static void audit(
      Findings findings,
      Study study,
      Map<String, List<Site.Fact>> facts,
      ResultsFolder folder,
      Duration limit) {
    Snapshot snapshot = Snapshot.read(folder, limit);
    new Audit(findings, study, facts, snapshot, Analysis.of(folder, snapshot).cells())
        .checkFigures();
  }

  /** A file takes as long to write as hundreds of rows, so the stories share each step's files. */
  private static void sweepAll(Map<String, Shelf> shelves, ResultsFolder folder) {
    try (ResultsWriter writer = folder.openWriter()) {
      List<Site.Output> outputs =
          shelves.values().stream().map(shelf -> shelf.story.sweep(shelf.histories)).toList();
      writer.addAtOnce(sink -> outputs.forEach(output -> output.outcomes().forEach(sink)));
      writer.addLostTriesAtOnce(
          sink -> outputs.forEach(output -> output.lostTries().forEach(sink)));
    }
    folder
        .histories()
        .forEach(
            (cell, history) ->
                shelves.get(Study.nameOf(cell)).histories.merge(cell, history, History::merge));
    folder.skimOutcomes(
        outcome ->
            shelves
                .get(Study.nameOf(outcome.cell().id()))
                .outcomes
                .put(outcome.attemptId(), outcome));
  }

  private static void store(Site.Output output, ResultsWriter writer) {
    output.outcomes().forEach(writer::add);
    output.lostTries().forEach(writer::addLostTry);
  }

  private void audit(Shelf shelf) {
    Story story = shelf.story;
    Manifest manifest = story.manifest();
    Audit own = audit(shelf, manifest, story.limits.time());
    if (story.finished) {
      own.checkWork(story);
    }
    audit(shelf, manifest, story.anyLimit());
    int stored =
        shelf.histories.values().stream()
            .mapToInt(
                history ->
                    history.lostTries().size()
                        + (int) history.attempts().stream().filter(Attempt::measured).count())
            .sum();
    findings.record(
        "every try is stored", stored == story.site.starts, story.study.name(), story.study::name);
  }

  private Audit audit(Shelf shelf, Manifest manifest, Duration limit) {
    Snapshot snapshot = Snapshot.of(manifest, shelf.histories, limit, SolverNotes.NONE);
    List<DecidedCell> cells =
        snapshot.cells().stream()
            .map(cell -> new DecidedCell(cell, detail(shelf, cell.verdict(), limit), null))
            .toList();
    Audit audit = new Audit(findings, shelf.story.study, shelf.story.site.facts, snapshot, cells);
    audit.checkFigures();
    return audit;
  }

  private static Detail detail(Shelf shelf, Verdict verdict, Duration limit) {
    return verdict == null || !verdict.success()
        ? Detail.NONE
        : Detail.of(shelf.outcomes.get(verdict.attempt().attemptId()), Limits.seconds(limit), 2);
  }
}
