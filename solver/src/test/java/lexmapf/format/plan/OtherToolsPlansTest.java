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
import lexmapf.validate.ClaimValidator;
import lexmapf.validate.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Agent 0 goes from (0, 0) to (1, 0) after two waits, and agent 1 from (1, 0) to (2, 1). */
public class OtherToolsPlansTest {
  public static final Instance INSTANCE =
      SmallInstances.onGrid(
          GRID, List.of(Layer.unit(GRID)), List.of(new Agent(0, 1), new Agent(1, 4)));
  public static final String TRACKER =
      """
      map_name,scen_type,type_id,agents,lower_cost,solution_cost,solution_plan
      m,even,1,1,1,1,r
      m,even,1,2,2,2,"u
      l"
      m,random,1,2,3,5,"wwr
      ur"
      m,random,2,2,3,,
      """;
  public static final String SCHEDULE =
      """
      statistics:
        cost: 5
      schedule:
        agent0:
          - x: 0
            y: 0
            t: 0
          - x: 0
            y: 0
            t: 2
          - x: 1
            y: 0
            t: 3
        agent1: [{x: 1, y: 0, t: 0}, {x: 1, y: 1, t: 1}, {x: 2, y: 1, t: 2}]
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        TRACKER,
        SCHEDULE,
        "\uFEFF\"agents\",\"solution_cost\",\"path\"\r\n\"2\",\"5\",\"wwr\r\nur\r\n\"",
        "agents;solution_plan;flip_up_down\n2;\"2wr\ndr\";TRUE",
        "agents,flip_up_down,solution_plan\n2,true,\"2w1r\nur\"",
        "schedule:\n agent10: [{t: 0, x: 1, y: 0}, {t: 1, x: 1, y: 1}, {t: 2, x: 2, y: 1}]\n"
            + " agent9: [{t: 0, x: 0, y: 0}, {t: 3, x: 1.0, y: 0}]"
      })
  void givesThePaths(String text) {
    assertThat(read(text).paths()).containsExactly(Path.of(0, 0, 0, 1), Path.of(1, 3, 4));
  }

  @Test
  void whereBothReadingsOfUpReachTheGoalsTheFileDecides() {
    Instance instance = INSTANCE.withAgents(List.of(new Agent(0, 1)));
    String text = "solution_plan,flip_up_down\nurd,";
    assertThat(PlanFile.readAny(Source.of("f", text + "false"), instance).get(0).paths())
        .containsExactly(Path.of(0, 2, 3, 1));
    assertThat(PlanFile.readAny(Source.of("f", text + "true"), instance).get(0).strays())
        .containsExactly(new PlanFile.StraySquare(0, -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      agent,x,y|0,0,0                       ~ f: the plan's format is unknown. Known are: a JSON object
      ` `                                   ~ f: the file is empty
      agents,path|1,r|3,"r|r|r"             ~ f: there is no plan for 2 agents, but for 1 to 3: give --agents
      agents,path|2,"r|n"                   ~ f:2: expected the moves u, d, l, r and w, but here is 'n'
      agents,path|2,r                       ~ f:2: the plan has 1 line for 2 agents
      agents,path|2,"r|r"|2,"l|l"           ~ f: none of the 2 plans for 2 agents
      agents,path|2,"r|ur"|2,"wr|ur"        ~ f:4: this plan and that on line 2 both fit
      agents,path|2,"999999999wr|ur"        ~ f:2: 1000000002 steps are more than the limit
      schedule:|  agent0: []                ~ f:2: there is no path for 'agent0'
      schedule:|  a: [{x: 0, t: 0}]         ~ f:2: the key 'y' is missing
      schedule:|  a: [{x: 0, y: 0, t: 1}]   ~ f:2: t is 1, but times must start at 0
      schedule:|  a: [{x: 0.5, y: 0, t: 0}] ~ f:2: x must be a whole number
      schedule:|  a: [{x: 0, y: 0, t: 0}, {x: 0, y: 0, t: 999999999}] ~ f:2: 1000000000 steps
      schedule:|  a: [{x: 0                 ~ f:2: the schedule is not YAML
      """)
  void refuses(String lines, String message) {
    assertRefused(() -> read(lines.replace('|', '\n')), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      0:(0,0),(1,0),|1:(1,0),(2,0),|2:(1,0),(2,1),  ~ at time 1 agent 1 is at (2, 0), which is blocked
      0:(0,0),(0,1),|1:(0,1),(1,1),|2:(0,1),(1,2),  ~ at time 2 agent 1 is at (1, 2), which is off the 3x2 map. With x and y swapped the plan is valid: it is valid read as (row, column), but this format gives (x, y)
      0:(0,0),(1,0),|1:(0,1),(1,1),|2:(0,1),(2,1),  ~ agent 0 ends at (0, 1), not at its goal (1, 0)
      """)
  void anInvalidPlanNamesTheSquare(String lines, String reason) {
    assertThat(ClaimValidator.check(INSTANCE, read(lines.replace('|', '\n'))))
        .isEqualTo(new Validation.Invalid(reason));
  }

  private static PlanFile.Claim read(String text) {
    return PlanFile.readAny(Source.of("f", text), INSTANCE).get(0);
  }
}
