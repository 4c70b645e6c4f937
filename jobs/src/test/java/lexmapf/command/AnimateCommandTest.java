package lexmapf.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lexmapf.cli.Commands;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class AnimateCommandTest {
  private static final String GRID = "--map ~/m --scen ~/s --cost unit --cost risk=~/c ";
  private static final String GRAPH = "--graph ~/line.gr --wait-cost 1 --scen ~/agents ";

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeInputs() throws IOException {
    write("m", "type octile\nheight 2\nwidth 3\nmap\n...\n.@.\n");
    write("s", "version 1\n0\tm\t3\t2\t0\t1\t1\t0\t0\n0\tm\t3\t2\t2\t0\t2\t1\t0\n");
    write("c", "0.1 0.2 3\n4 0 0\n");
    write("plan", "{\"paths\": [[[0,1],[0,0],[1,0]], [[2,0],[2,1]]]}");
    write("none", "{\"status\": \"timeout\"}");
    StringBuilder line = new StringBuilder("p sp 2000 1999\n");
    for (int vertex = 1; vertex < 2000; vertex++) {
      line.append("a ").append(vertex).append(' ').append(vertex + 1).append(" 7\n");
    }
    write("line.gr", line.toString());
    write("agents", "100 102\n");
    write("walk", "{\"paths\": [[\"100\", \"101\", \"102\"]]}");
  }

  @Test
  void exportsALineForEachStepWithArrivedAgentsStaying() {
    assertThat(animate(GRID + "--plan ~/plan --format mapf-visualizer")).isZero();

    assertThat(folder.resolve("out"))
        .hasContent("0:(0,1),(2,0),\n1:(0,0),(2,1),\n2:(1,0),(2,1),\n");
  }

  @Test
  void givesThePageTheMapTheLayersAndTheExactCost() throws IOException {
    assertThat(animate(GRID + "--plan ~/plan --layer risk")).isZero();

    JsonNode data = pageData();
    assertThat(data.at("/drawing/rows")).hasToString("[\"...\",\".@.\"]");
    assertThat(data.at("/paths")).hasToString("[[3,0,1],[2,5]]");
    assertThat(data.at("/shaded").asInt()).isEqualTo(1);
    assertThat(data.at("/objectives/1/total").asText()).isEqualTo("0.3");
    assertThat(data.at("/objectives/1/costs")).hasToString("[0.1,0.2,3,4,0]");
  }

  @Test
  void drawsThePartOfALargeGraphThatIsNearestTheRoutes() throws IOException {
    assertThat(animate(GRAPH + "--plan ~/walk")).isZero();

    JsonNode data = pageData();
    assertThat(data.at("/drawing/names")).hasSize(1500);
    assertThat(data.at("/drawing/names/" + data.at("/paths/0/2")).asText()).isEqualTo("102");
    assertThat(data.at("/objectives/0/costs")).hasSameSizeAs(data.at("/drawing/edges"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[0,1],[0,0],[1,0]], [[2,0],[2,0],[1,0],[2,0],[2,1]] | both at (1, 0)  | [3,0,1]     | 2 [1,1]
          [[0,1],[0,0],[0,0],[1,0]], [[2,0],[1,0],[1,0],[0,0]] | not at its goal | [3,0,0,1]   | 3 [0,1]
          [[0,1],[1,0]], [[2,0],[2,1]]                         | cannot move     | [3,1]       |
          [[0,1],[1,1],[1,0]], [[2,0],[1,1],[2,1]]             | is at (1, 1)    | [3,4,1]     |
          [[9,9],[0,0],[0,-1],[1,0]], [[2,0],[2,1]]            | is at (9, 9)    | [3,0,0,1]   |
          """)
  void showsAnInvalidPlanWithItsFaultAndFirstCollisionButNoCost(
      String paths, String fault, String drawn, @Nullable String collision) throws IOException {
    write("bad", "{\"paths\": [" + paths + "]}");
    assertThat(animate(GRID + "--plan ~/bad")).isZero();

    JsonNode data = pageData();
    assertThat(err.toString()).contains("warning: the plan is invalid", fault);
    assertThat(data.at("/fault").asText()).contains(fault);
    assertThat(data.at("/paths/0")).hasToString(drawn);
    assertThat(data.at("/goals")).hasToString("[1,5]");
    assertThat(data.at("/objectives/0").has("total")).isFalse();
    JsonNode mark = data.get("collision");
    assertThat(mark == null ? null : mark.get("time") + " " + mark.get("places"))
        .isEqualTo(collision);
  }

  @Test
  void showsAPlanThatLeavesTheGraph() throws IOException {
    write("bad", "{\"paths\": [[\"100\", \"nowhere\"]]}");
    assertThat(animate(GRAPH + "--plan ~/bad")).isZero();

    JsonNode data = pageData();
    assertThat(data.at("/fault").asText()).contains("nowhere");
    assertThat(data.at("/drawing/names/" + data.at("/goals/0")).asText()).isEqualTo("102");
  }

  @ParameterizedTest
  @CsvSource({
    GRID + "--plan ~/plan --agents 1, for another instance",
    GRID + "--plan ~/none, timeout",
    GRID + "--plan ~/plan --layer 3, 'they are unit, risk'",
    GRID + "--plan ~/plan --format gif, html or mapf-visualizer",
    GRAPH + "--plan ~/walk --format mapf-visualizer, grid maps only",
    "~/results, give either",
    "~/results abc --plan ~/plan, give either",
    "~/results abc --agents 3, --agents goes with --plan",
    "~/results abc --layer 1, holds no sweep"
  })
  void refusesWithTheCauseAndWritesNothing(String arguments, String cause) {
    assertThat(animate(arguments)).isEqualTo(2);

    assertThat(err.toString().lines().filter(line -> !line.startsWith("warning: ")))
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private int animate(String arguments) {
    return Commands.configure(new CommandLine(new AnimateCommand()))
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(err, true))
        .execute(
            Stream.of((arguments + " --out ~/out").split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new));
  }

  private JsonNode pageData() throws IOException {
    String rest = Files.readString(folder.resolve("out")).split("id=\"data\">", -1)[1];
    byte[] zipped = Base64.getDecoder().decode(rest.substring(0, rest.indexOf('<')));
    return new ObjectMapper().readTree(new GZIPInputStream(new ByteArrayInputStream(zipped)));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
