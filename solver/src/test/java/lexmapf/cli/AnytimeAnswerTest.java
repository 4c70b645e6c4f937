package lexmapf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person or a harness learns from a run that ends without a proven optimum. */
@Timeout(120)
class AnytimeAnswerTest {
  private static final String CROWD =
      "--map DIR/maps/gen-empty-12-12.map --agents 70 --cost time=unit --cost random:1"
          + " --scen DIR/scen-randomized/gen-empty-12-12-randomized-1.scen";

  @TempDir Path dir;

  @BeforeEach
  void generate() {
    assertThat(Invocation.of(dir, "generate gen-empty-12-12 --scenarios 1 --out DIR").code())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lex-lns", "lcbs-plus"})
  void theAnswerStatesTheGap(String algorithm) throws IOException {
    String flags = CROWD + " --gap 0.4 --algorithm " + algorithm;
    JsonNode json = Invocation.of(dir, flags + " --json").json();
    double cost = json.at("/cost/0").asDouble();
    assertThat(json.get("status").asText()).isEqualTo("solved");
    assertThat(json.get("algorithm").asText()).isEqualTo(algorithm + "(gap=0.4)");
    assertThat(json.get("proven_objectives").asInt(-1)).isZero();
    assertThat(json.get("gap").asDouble())
        .isBetween(1 - json.at("/lower_bound/0").asDouble() / cost - 1e-12, 0.4);
    assertThat(json.get("trace").get(json.get("trace").size() - 1).get("cost"))
        .isEqualTo(json.get("cost"));
    assertThat(Invocation.of(dir, flags).out())
        .containsPattern(
            "proven optimal: 0 of 2 objectives; time = \\d+, bound \\d+, gap [\\d.]+%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lex-lns", "lcbs-plus"})
  void aSeedDecidesThePlan(String algorithm) throws IOException {
    String flags = CROWD + " --gap 1 --json --algorithm " + algorithm;
    JsonNode paths = Invocation.of(dir, flags).json().get("paths");
    assertThat(Invocation.of(dir, flags + " --seed 1").json().get("paths")).isEqualTo(paths);
    assertThat(Invocation.of(dir, flags + " --seed 2").json().get("paths")).isNotEqualTo(paths);
  }

  @Test
  void aSeedIsAWholeNumberAndOnlyForTwoAlgorithms() {
    Invocation.of(dir, CROWD + " --seed 1.5").assertRefused("seed must be a whole number");
    Invocation.of(dir, CROWD + " --seed 2 --algorithm lcbs").assertRefused("lcbs-plus, lex-lns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lex-lns", "lcbs-plus"})
  void evenAFirstPlanHasABoundInEachObjectiveThatEveryStepPays(String algorithm)
      throws IOException {
    String flags = CROWD + " --cost rare=sparse:1 --gap 1 --algorithm " + algorithm;
    JsonNode json = Invocation.of(dir, flags + " --json").json();
    assertThat(json.at("/lower_bound/1").asLong()).isPositive();
    assertThat(json.at("/lower_bound/2").asLong(-1)).isZero();
    assertThat(Invocation.of(dir, flags).out().lines())
        .filteredOn(line -> line.startsWith("lower bound: time = "))
        .singleElement()
        .asString()
        .doesNotContain("rare");
  }

  @Test
  void aGapIsAFractionAndOnlyForTwoAlgorithms() {
    Invocation.of(dir, CROWD + " --gap 5").assertRefused("gap must be from 0 to 1");
    Invocation.of(dir, CROWD + " --gap 0.1 --algorithm lcbs").assertRefused("lcbs-plus, lex-lns");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theCheckpointImprovesAndASignalPrintsTheBestPlan() throws Exception {
    Process solver =
        Invocation.start(
            dir,
            "-Dlexmapf.checkpoint=DIR/saved -Dlexmapf.terminal=true",
            CROWD + " --algorithm lex-lns --time-limit 1h");
    try {
      long first = savedCostBelow(Long.MAX_VALUE);
      savedCostBelow(first);
      solver.toHandle().destroy();
      Invocation run = Invocation.of(solver);
      assertThat(run.code()).isEqualTo(143);
      assertThat(run.out()).startsWith("partial: the best found before the interrupt");
      assertThat(run.err()).containsPattern("s  time = \\d+, bound \\d+, gap");
      assertThat(Invocation.of(dir, "validate " + CROWD + " --plan DIR/saved").code()).isZero();
    } finally {
      solver.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lcbs-plus", "lex-lns", "weighted-cbs", "lcbs", "bb-mo-cbs"})
  void unsolvableNamesTheAgentWithoutAPath(String algorithm) throws IOException {
    Files.writeString(dir.resolve("g.edges"), "from,to,time\na,b,1\nb,c,1\n");
    Files.writeString(dir.resolve("trips"), "a b\nc a\n");
    String flags = "--graph DIR/g.edges --scen DIR/trips --wait-cost 1 --algorithm " + algorithm;
    assertThat(Invocation.of(dir, flags).out())
        .contains("agent 1 has no path from its start c to its goal a", "--two-way");
  }

  @Test
  void unsolvableNamesTheAgentsThatBlockEachOther() throws IOException {
    Files.writeString(dir.resolve("g.edges"), "from,to,time\na,b,1\nb,a,1\n");
    Files.writeString(dir.resolve("trips"), "a b\nb a\n");
    Invocation run =
        Invocation.of(dir, "--graph DIR/g.edges --scen DIR/trips --wait-cost 1 --json");
    assertThat(run.json().get("reason").asText())
        .isEqualTo("agents 0 and 1 cannot all reach their goals without colliding");
  }

  private long savedCostBelow(long ceiling) throws IOException, InterruptedException {
    while (true) {
      if (Files.exists(dir.resolve("saved"))) {
        long cost =
            new ObjectMapper().readTree(dir.resolve("saved").toFile()).at("/cost/0").asLong();
        if (cost < ceiling) {
          return cost;
        }
      }
      Thread.sleep(50);
    }
  }
}
