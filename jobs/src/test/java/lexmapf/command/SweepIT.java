package lexmapf.command;

import static lexmapf.command.Child.LEXMAPF;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexmapf.grid.GridRow;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Outcome;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepIT {
  @TempDir Path folder;

  @Test
  void runsExtendsAndRepairsASweep() throws Exception {
    String text =
        """
        maps: gen-empty-8-8
        scenarios: 1-2
        agents: 2
        objectives: 3
        time-limit: 2m
        algorithms:
          - lcbs
          - name: fragile
            command: [sh, -c, 'test -e "$0/mended" || { echo no licence >&2; exit 9; }; exec "$@"',
                      "{dir}", "%s", solve, "{problem}", --json]
        """
            .formatted(LEXMAPF);
    Path file = Files.writeString(folder.resolve("first.yaml"), text);
    Path out = folder.resolve("größe 1");
    ResultsFolder results = ResultsFolder.at(out.toString());

    assertThat(Child.run(folder, LEXMAPF, "sweep", file, "--out", out, "--dry-run").out())
        .isEqualTo("4 of 4 cells to run: at most 0.13 core-hours with a time limit of 2m\n");
    assertThat(out).doesNotExist();

    Child first = Child.run(folder, LEXMAPF, "sweep", file, "--out", out);
    assertThat(first.err().lines())
        .as("progress, and no log")
        .allMatch(l -> l.contains("of 4 cells") || l.contains("was paused"));
    assertThat(first.out())
        .containsPattern("fragile +3 +0\n +lcbs +3 +100\n")
        .contains("2 done, 0 missing, 2 failed", "| no licence", "lexmapf reproduce");
    assertThat(out.resolve("report/index.html")).isNotEmptyFile();

    Files.writeString(folder.resolve("mended"), "");
    Files.writeString(file, text + "  - lcbs-plus\n");
    assertThat(Child.run(folder, LEXMAPF, "sweep", file, "--out", out, "--rerun", "failed").out())
        .startsWith("4 of 6 cells")
        .containsPattern("fragile +3 +100\n")
        .contains("6 done, 0 missing, 0 failed");
    List<Outcome> outcomes = GatedSweep.outcomes(results);
    assertThat(outcomes).hasSize(8);
    assertThat(
            outcomes.stream()
                .filter(outcome -> outcome.status() == AttemptStatus.SOLVED)
                .map(outcome -> outcome.answer().cost())
                .distinct())
        .as("one optimum for each scenario")
        .hasSize(2);

    assertThat(
            Child.run(folder, LEXMAPF, "grid", out, "--time-limit", "1ms", "--master=local[1]")
                .out())
        .contains("within 0.001s")
        .containsPattern("lcbs-plus +3 +0\n");
    assertThat(Child.run(folder, LEXMAPF, "sweep", file, "--out", out).out())
        .startsWith("0 of 6 cells")
        .containsPattern("lcbs-plus +3 +100\n");
  }

  @Test
  void skipsLargerAgentCountsWithoutStartingThem() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("reach.yaml"),
            """
            maps: gen-empty-8-8
            scenarios: 1-3
            agents: 1-20
            skip-after: timeout
            time-limit: 200ms
            algorithms:
              - {name: slow, command: [sleep, "600"]}
            """);

    assertThat(Child.run(folder, LEXMAPF, "sweep", file).err()).contains("3 timeout, 57 skipped");

    ResultsFolder results = ResultsFolder.at(folder.resolve("results/reach").toString());
    assertThat(Snapshot.read(results).grid().rows())
        .map(GridRow::tally)
        .allMatch(tally -> tally.known() == 3 && tally.successes() == 0)
        .filteredOn(tally -> tally.inferred() == 3)
        .hasSize(19);
  }

  @Test
  void theOfferedRerunKeepsTheSweepsFlagsButNoSparkProperty() throws Exception {
    Child.run(folder, LEXMAPF, "generate", "gen-empty-8-8", "--out", "my data");
    Files.writeString(
        Files.createDirectory(folder.resolve("conf")).resolve("s.yaml"),
        """
        maps: maps/gen-empty-8-8
        agents: 1
        algorithms: {name: broken, command: ["false"]}
        """);

    String out =
        Child.run(
                folder,
                LEXMAPF,
                "sweep",
                "conf/s.yaml",
                "--data=my data",
                "--memory-limit=1g",
                "--master=local[1]",
                "--conf=spark.password=hush")
            .out();

    String offered =
        out.lines().filter(line -> line.endsWith("--rerun failed")).findAny().orElseThrow();
    assertThat(offered).contains("--memory-limit 1g", "--master 'local[1]'").doesNotContain("hush");
    assertThat(
            Child.run(folder, "sh", "-c", "cd \"$0\" &&" + offered + " --dry-run", Child.HOME)
                .out())
        .startsWith("1 of 1 cell");
  }

  @Test
  void aMistakeEndsTheCommandBeforeAnythingIsWritten() throws Exception {
    Files.writeString(folder.resolve("bad.yaml"), "maps: gen-empty-8-8\nagnets: 2\n");

    assertThat(Child.start(folder, LEXMAPF, "sweep", "bad.yaml").endsWith(2).err())
        .isEqualTo("bad.yaml:2:1: unknown key 'agnets'. Did you mean 'agents'?\n");
    assertThat(folder.resolve("results")).doesNotExist();
  }
}
