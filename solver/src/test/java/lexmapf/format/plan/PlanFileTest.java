package lexmapf.format.plan;

import static lexmapf.format.Samples.GRID;
import static lexmapf.format.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexmapf.problem.Agent;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import lexmapf.problem.Path;
import lexmapf.testing.SmallInstances;
import lexmapf.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFileTest {
  static final Instance INSTANCE =
      SmallInstances.onGrid(
          GRID, List.of(Layer.unit(GRID), Layer.unit(GRID)), List.of(new Agent(0, 1)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"cost\": null, \"paths\": [[[0, 0], [1, 0]], [[2, 1], [2.0, 0]]]}",
        "Agent 0: (0,0)->(0,1)->\r\nAgent 1: (1,2)->(0,2)->\r\n",
        "\n0:(0,0),(2,1),\n1: (1, 0), (2, 0)",
        "0:(0,0,X_PLUS),(2,1,Y_MINUS),\n1:(1,0,X_PLUS),(2,0,Y_MINUS),\n",
        "solved=1\ngoals:(1,0),(2,0),\nsolution=\n1:(0,0),(2,1),\ndone\n2:(1,0),(2,0),\n",
        "t0:(0,0),(2,1),\nt1:(1,0),(2,0),\n"
      })
  void allFormatsGiveTheSamePaths(String text) {
    PlanFile.Claim claim = read(text).get(0);
    assertThat(claim.paths()).containsExactly(Path.of(0, 1), Path.of(4, -1));
    assertThat(claim.stray(-1)).isEqualTo(new PlanFile.StraySquare(2, 0));
    assertThat(claim.cost()).isNull();
  }

  @Test
  void aFrontFollowsItsBestPlan() {
    assertThat(
            read(
                "{\"paths\": [[[0, 0]]], \"plans\": [{\"paths\": [[[0, 0]]]}, {\"paths\": [[[1, 0]]]}]}"))
        .extracting(claim -> claim.paths().get(0))
        .containsExactly(Path.of(0), Path.of(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      []                                    ~ Known are: a JSON object
      {"status": "timeout"}                 ~ the status is 'timeout'
      {"paths": [[]]}                       ~ the path of agent 0 is empty
      {"paths": [["a"]]}                    ~ a step must be [x, y]
      {"paths": [[[0.5, 0]]]}               ~ no coordinate
      {"cost": ["1"], "paths": [[[0, 0]]]}  ~ expected a number
      {"paths": [[[0, 0]]], "cost": [NaN]}  ~ expected a number, not 'NaN'
      {"paths": [[[1e9999, 0]]]}            ~ no coordinate
      {"paths": [[[0, 0, 0]]]}              ~ a step must be [x, y]
      {"paths": [], "paths": []}            ~ the key 'paths' appears twice
      {"paths": [], "plans": [{}]}          ~ one of 'plans' has no 'paths'
      {|"paths": [[[0, 0],]]}               ~ :2: this is not JSON
      {"paths": [[[0, 0]                    ~ :1: this is not JSON: Unexpected end-of-input
      {"paths": []} {}                      ~ there is more after the JSON object
      {"objectives": ["c2", "c1"]}          ~ --order c2,c1
      Agent 0: (0,0)->|Agent 2: (0,1)->     ~ :2: the line must start with 'Agent 1:'
      Agent 0: (0,0)->(0,                   ~ :1: expected points
      solved=0|starts=(0,0),|solution=      ~ there is no plan: the file says solved=0
      0:(0,0),|2:(1,0),                     ~ :2: time step 2 follows time step 0
      0:(0,0),(1,0),|1:(0,0),               ~ :2: the line has 1 point, but the first has 2
      """)
  void refuses(String lines, String cause) {
    assertRefused(() -> read(lines.replace('|', '\n')), "f:", cause);
  }

  @Test
  void refusesEndlessNesting() {
    assertRefused(() -> read("{\"a\": " + "[".repeat(100_000)), "f:1: ", "nesting depth");
  }

  private static List<PlanFile.Claim> read(String text) {
    return PlanFile.readAny(Source.of("f", text), INSTANCE);
  }
}
