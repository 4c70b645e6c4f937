package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.analysis.Analysis;
import lexmapf.grid.DecidedCell;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small sweeps that invite a wrong conclusion, through the commands and an embedded Spark. */
class MisleadingSweepsIT {
  /** Stands in for CBSH2-RTC: its one agent walks along the top row. */
  private static final String CBS =
      """
      #!/bin/sh
      awk 'NR == 2 { printf "Agent 0: "; for (x = $5; x <= $7; x++) printf "(0,%d)->", x; print "" }' \\
        "$4" >"${9#*=}"
      """;

  private static final List<BigDecimal> TWO = List.of(BigDecimal.valueOf(2));

  @TempDir Path folder;

  @Test
  void scenariosOfOneNameKeepTheirOwnBounds() throws IOException {
    copy("same-scenario-name");

    assertThat(sweep("sweep.yaml")).doesNotContainIgnoringCase("warning");

    assertThat(analysis().cells())
        .extracting(cell -> cell.lowerBound().intValue(), DecidedCell::suboptimality)
        .containsExactly(tuple(2, 1.0), tuple(8, 1.0));
    assertThat(analysis().reach()).hasSize(2);
  }

  @Test
  void everyCommandWarnsOfAPresetThatCannotSeeTheFirstObjective() throws IOException {
    copy("preset-ignores-layers");
    String warning = "cbsh2-rtc never sees the first objective, risk";

    assertThat(sweep("sweep.yaml", "--dry-run")).contains(warning);
    assertThat(sweep("sweep.yaml", "--algorithm=cbsh2-rtc")).contains(warning);

    assertThat(
            List.of(
                run("grid", "~/out"),
                run("status", "~/out"),
                run("report", "~/out"),
                run("compare", "~/out", "lcbs-plus", "cbsh2-rtc"),
                run("merge", "~/out", "--out", "~/merged"),
                run("status", "~/merged")))
        .allSatisfy(text -> assertThat(text).containsOnlyOnce(warning));
  }

  @Test
  void aCostFromAShorterLimitIsComparedWithNothing() throws IOException {
    copy("raised-limit-cost");
    sweep("first.yaml");
    sweep("grown.yaml");

    assertThat(analysis().cells().get(0).cost()).isNull();
    assertThat(run("compare", "~/out", "new", "old")).contains("A wins 0, ties 0, loses 0");

    sweep("grown.yaml", "--rerun=partial", "--algorithm=old");
    assertThat(analysis().cells().get(0).cost()).isIn(TWO, null);
    run("grid", "~/out", "--time-limit=6s");
    assertThat(analysis().cells().get(0).cost()).isIn(TWO, null);
  }

  @Test
  void aChangedSolverIsNoticedOrItsWatchedFilesAreNamed() throws IOException {
    copy("stale-helper-module");
    assertThat(sweep("sweep.yaml")).doesNotContainIgnoringCase("warning");

    edit("planner.py", "3", "0");
    assertThat(sweep("sweep.yaml", "--rerun=stale"))
        .contains("0 of 1 cell", folder + "/main.py", "'sources: ")
        .doesNotContain(folder + "/planner.py");

    edit("main.py", "import json", "import json  # edited");
    assertThat(sweep("sweep.yaml")).containsPattern("Warning: .*mine.*--rerun stale");

    edit("sweep.yaml", "complete: false", "complete: false, sources: planner.py");
    assertThat(sweep("sweep.yaml", "--rerun=stale"))
        .contains("1 of 1 cell", folder + "/planner.py")
        .doesNotContainIgnoringCase("warning");
    assertThat(analysis().cells().get(0).cost()).isEqualTo(TWO);

    edit("planner.py", "0", "1");
    assertThat(sweep("sweep.yaml", "--rerun=stale", "--dry-run")).contains("1 of 1 cell");
  }

  @Test
  void aVirtualEnvironmentsPythonRunsInIt() throws Exception {
    copy("venv-python");
    Child.run(folder, "python3", "-m", "venv", "--without-pip", ".venv");

    sweep("experiments/sweep.yaml");

    assertThat(analysis().cells()).extracting(DecidedCell::cost).containsExactly(TWO, TWO);
  }

  @Test
  void seedsAndVariablesReachTheSolver() throws IOException {
    copy("stale-helper-module");
    Files.writeString(
        folder.resolve("seeds.yaml"),
        """
        maps: a.map
        scenarios: a.scen
        agents: 1
        seeds: [1, 4]
        algorithms:
          - name: waits
            env: {WAITS: "{seed}"}
            command:
              - python3
              - -c
              - |
                import json, os
                stay = [[0, 0]] * int(os.environ["WAITS"])
                print(json.dumps(dict(paths=[stay + [[1, 0], [2, 0]]])))
          - lex-lns
        """);

    sweep("seeds.yaml");

    assertThat(analysis().cells())
        .extracting(cell -> cell.label().seed(), cell -> cell.cost().get(0).intValue())
        .containsExactly(tuple(1L, 2), tuple(4L, 5), tuple(1L, 2), tuple(4L, 2));
  }

  private void copy(String name) throws IOException {
    Path source = Path.of("src/test/fixtures/cases", name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(
            file, folder.resolve(source.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    assertThat(Files.writeString(folder.resolve("cbs"), CBS).toFile().setExecutable(true)).isTrue();
  }

  private void edit(String name, String from, String to) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private Analysis analysis() {
    ResultsFolder results = ResultsFolder.at(folder + "/out");
    return Analysis.of(results, Snapshot.read(results));
  }

  private String sweep(String file, String... flags) {
    return run(
        Stream.concat(Stream.of("sweep", "~/" + file, "--out", "~/out"), Stream.of(flags))
            .toArray(String[]::new));
  }

  /** Returns both of its streams. A tilde stands for the test's folder. */
  private String run(String... words) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    String[] arguments =
        Stream.of(words).map(word -> word.replace("~", folder.toString())).toArray(String[]::new);
    int code = Main.commandLine().setOut(both).setErr(both).execute(arguments);
    assertThat(code).as("%s", text).isZero();
    return text.toString();
  }
}
