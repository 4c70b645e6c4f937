package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexmapf.outcome.Answer;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Diagnosis;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Environment;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.Usage;
import lexmapf.store.Manifest;
import lexmapf.store.ResultsFolder;
import lexmapf.store.ResultsWriter;
import lexmapf.sweep.Sweep;
import lexmapf.sweep.SweepFile;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  @TempDir static Path folder;
  private final StringWriter out = new StringWriter();

  @BeforeAll
  static void store() throws IOException {
    store("old", "1-6", 10, 1);
    store("new", "5-7", 4, 0.5);
    store("other", "9", 10, 1);
  }

  @Test
  void twoAlgorithmsAreSetSideBySide() {
    assertThat(compare("~/old lcbs bb-mo-cbs-k")).isZero();

    assertThat(out.toString())
        .contains(
            "A: lcbs\nB: bb-mo-cbs-k(k=5)",
            "12 instances under a time limit of 10s",
            "both 6, only A 6, only B 0, neither 0; p = 0.031",
            "A ahead on 6, B on 0; p = 0.031",
            "Time to complete, A / B: 0.333 (95% interval 0.333 to 0.333; 6 instances of 6 scenarios)",
            "A wins 6, ties 0, loses 0")
        .containsPattern("2 \\S+ +6 +0");
  }

  @Test
  void twoFoldersMeetOnTheirCommonCellsUnderTheLowerLimit() throws IOException {
    assertThat(compare("~/new ~/old --json")).isZero();

    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(json.at("/time_limit_seconds").asDouble()).isEqualTo(4);
    assertThat(json.at("/comparisons").findValuesAsText("algorithm"))
        .containsExactly("lcbs", "bb-mo-cbs-k(k=5)");
    assertThat(json.at("/comparisons/0/instances").asInt()).isEqualTo(4);
    assertThat(json.at("/comparisons/0/completion/time/ratio").asDouble()).isEqualTo(0.5);
    assertThat(json.at("/comparisons/1/success/by_instance/a").asInt()).isEqualTo(2);
    assertThat(json.at("/comparisons/1/success/by_instance/p").asDouble())
        .isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "~/old lcbs lcsb, Did you mean 'lcbs'?",
    "~/old lcbs lcbs, name two algorithms",
    "~/old lcbs, name a second algorithm",
    "~/old ~/none, holds no sweep",
    "~/old ~/other, no cell in common"
  })
  void refusesWithTheCause(String arguments, String cause) {
    assertThat(compare(arguments)).isEqualTo(2);

    assertThat(out.toString()).contains(cause).hasLineCount(1);
  }

  private int compare(String arguments) {
    PrintWriter writer = new PrintWriter(out, true);
    return Main.commandLine()
        .setOut(writer)
        .setErr(writer)
        .execute(
            Stream.of(("compare " + arguments).split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new));
  }

  /** The baseline takes three times as long as lcbs, and its second cost is higher. */
  private static void store(String name, String scenarios, int limit, double secondsPerAgent)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(name + ".yaml"),
            """
            maps: gen-empty-8-8
            scenarios: %s
            agents: [2, 4]
            objectives: 2
            algorithms: [lcbs, {name: bb-mo-cbs-k, k: 5}]
            time-limit: %d
            """
                .formatted(scenarios, limit));
    Sweep sweep = SweepFile.read(file.toString(), SweepFile.Overrides.NONE, new Configuration());
    try (ResultsWriter writer = ResultsFolder.at(folder.resolve(name).toString()).openWriter()) {
      writer.writeManifest(
          new Manifest(
              sweep.limits().time(), sweep.file(), sweep.text(), List.of(), sweep.labels()));
      for (Cell cell :
          sweep.series().stream().flatMap(series -> series.cells().stream()).toList()) {
        int factor = cell.label().exact() ? 1 : 3;
        double seconds = Math.min(limit, secondsPerAgent * cell.label().agents() * factor);
        boolean solved = seconds < limit;
        List<BigDecimal> cost = List.of(BigDecimal.TEN, BigDecimal.valueOf(factor));
        writer.add(
            new Outcome(
                Outcome.newAttemptId(),
                Instant.EPOCH,
                cell,
                sweep.limits(),
                solved ? AttemptStatus.SOLVED : AttemptStatus.TIMEOUT,
                Diagnosis.withoutProcess(solved ? Ending.EXITED : Ending.TIME_LIMIT, ""),
                solved ? new Answer(cost, null, null, null, null, Map.of()) : Answer.NONE,
                new Usage(seconds, solved ? seconds : null, null, null),
                new Environment("host", "cpu", "jvm", "build")));
      }
    }
  }
}
