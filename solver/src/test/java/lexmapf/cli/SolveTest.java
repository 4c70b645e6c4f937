package lexmapf.cli;

import static lexmapf.cli.Invocation.WAREHOUSE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexmapf.algorithm.AlgorithmSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveTest {
  private static final String SITE =
      "--graph ../examples/roadmap/site.edges --scen ../examples/roadmap/trips.txt";

  @TempDir Path dir;

  static List<String> algorithms() {
    return AlgorithmSpec.names();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      safety,time,energy ~ [0,36,63]      ~ 1
      time               ~ [24,14,33]     ~ 3
      3,1                ~ [28,0.6,40]    ~ 7
      """)
  void theOrderChoosesTheWarehousesAisle(String order, String cost, int aisle) throws IOException {
    JsonNode json = Invocation.of(dir, WAREHOUSE + " --json --order " + order).json();
    assertThat(json.get("status").asText()).isEqualTo("solved");
    assertThat(json.get("cost")).hasToString(cost);
    assertThat(json.get("paths").get(0).valueStream().filter(step -> step.get(0).asInt() == 6))
        .singleElement()
        .matches(step -> Math.abs(step.get(1).asInt() - aisle) <= 1);
  }

  @Test
  void theSummaryNamesEachCost() {
    assertThat(Invocation.of(dir, WAREHOUSE + " --order time").out())
        .startsWith("solved: ")
        .contains("time = 24, safety = 14, energy = 33");
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyAlgorithmsPlansPassValidation(String algorithm) throws IOException {
    for (String problem :
        List.of(WAREHOUSE + " --turn-cost energy=0.25 --order time", SITE + " --order noise")) {
      Invocation run =
          Invocation.of(
              dir,
              problem
                  + " --json --time-limit 30 --algorithm "
                  + algorithm
                  + (algorithm.equals("lex-lns") ? " --gap 0.5" : ""));
      assertThat(run.json().has("front")).isEqualTo(AlgorithmSpec.of(algorithm).returnsFront());
      assertThat(run.json().path("plans").valueStream().map(plan -> plan.get("cost")))
          .containsExactlyElementsOf(run.json().path("front"));
      Files.writeString(dir.resolve("plan.json"), run.out());
      JsonNode verdict =
          Invocation.of(dir, "validate " + problem + " --plan DIR/plan.json --json").json();
      assertThat(verdict.get("valid").asBoolean()).as(verdict.toString()).isTrue();
      assertThat(verdict.get("cost")).isEqualTo(run.json().get("cost"));
    }
  }

  @Test
  void decimalsTieExactlySoTheNextObjectiveDecides() throws IOException {
    Files.writeString(dir.resolve("g"), "from to x y\na b 0.1 1\nb c 0.2 1\na c 0.3 5\n");
    Files.writeString(dir.resolve("s"), "a c\n");
    assertThat(Invocation.of(dir, "--graph DIR/g --scen DIR/s --wait-cost none --json").out())
        .contains(
            "\"objectives\": [\"x\", \"y\"], \"cost\": [0.3, 2], \"paths\": [[\"a\", \"b\", \"c\"]]");
  }

  @Test
  void aTurnCostFollowsItsObjectiveThroughTheOrderAndMayBeFinerThanItsLayer() throws IOException {
    Files.writeString(dir.resolve("m"), "height 3\nwidth 3\nmap\n...\n...\n...\n");
    Files.writeString(dir.resolve("s"), "0 m 3 3 0 0 2 2 0\n");
    JsonNode json =
        Invocation.of(
                dir,
                "--map DIR/m --scen DIR/s --cost a=unit --cost b=unit --turn-cost 2=0.001 --order b --json")
            .json();
    assertThat(json.get("cost")).hasToString("[4.001,4]");
  }

  @Test
  void dimacsFilesAreNamedObjectives() throws IOException {
    Files.writeString(dir.resolve("d.gr"), "p sp 3 3\na 1 2 1\na 2 3 1\na 1 3 5\n");
    Files.writeString(dir.resolve("t.gr"), "p sp 3 3\na 1 2 4\na 2 3 4\na 1 3 6\n");
    Files.writeString(dir.resolve("s"), "1 3\n");
    assertThat(
            Invocation.of(
                    dir,
                    "--graph DIR/d.gr --graph time=DIR/t.gr --scen DIR/s --wait-cost 0,1 --order time --json")
                .out())
        .contains(
            "\"objectives\": [\"time\", \"d\"], \"cost\": [6, 5], \"paths\": [[\"1\", \"3\"]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      --agents 3             ~ orders.scen:3: 3 agents were asked for
      --agents many          ~ --agents must be a whole number
      --agents -1            ~ at least 1
      --cost DIR/none.cost   ~ none.cost: no such file
      --cost DIR             ~ is a folder
      --order tiem           ~ Did you mean 'time'?
      --order time,2         ~ lists 'time' twice
      --order 4              ~ the objectives are safety, time, energy
      --turn-cost 1          ~ must name its objective
      --turn-cost time=-1    ~ the turn cost: '-1' is no cost
      --turn-cost time=1e13  ~ too large
      --wait-cost 1          ~ --wait-cost is for graphs
      --graph g              ~ either --map FILE or --graph FILE
      --time-limit soon      ~ is no duration
      --time-limt 5          ~ Did you mean '--time-limit'?
      --algorithm astar      ~ astar
      --k 2                  ~ bb-mo-cbs-k
      --map again            ~ only once
      --agents               ~ Missing required parameter
      --algorithm weighted-cbs --weights 1 ~ too few weights
      """)
  void badInputIsOneLineAndExitCode2(String flags, String cause) {
    Invocation.of(dir, "--json " + WAREHOUSE + " " + flags).assertRefused(cause);
  }

  @Test
  void flagsOfTheWrongKindOfInstanceAreRefused() {
    Invocation.of(dir, SITE + " --cost unit").assertRefused("--cost is for maps");
    Invocation.of(dir, SITE + " --turn-cost time=1").assertRefused("--turn-cost is for maps");
    Invocation.of(dir, "--map m").assertRefused("--scen");
  }

  @Test
  void limitsAreCheckedBeforeReading() throws IOException {
    Invocation.of(dir, "--map m --scen s" + " --cost unit".repeat(65))
        .assertRefused("65 objectives are more than the limit of 64");
    try (RandomAccessFile sparse = new RandomAccessFile(dir.resolve("huge").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    Invocation.of(dir, "--map DIR/huge --scen s").assertRefused("limit of 1 GiB");
  }
}
