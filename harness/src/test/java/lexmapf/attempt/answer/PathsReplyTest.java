package lexmapf.attempt.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexmapf.format.Instances;
import lexmapf.format.MapFile;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Check;
import lexmapf.problem.Agent;
import lexmapf.problem.GridMap;
import lexmapf.problem.Instance;
import lexmapf.problem.Layer;
import org.junit.jupiter.api.Test;

class PathsReplyTest {
  private static final String RESULT =
      """
      agents=1
      map_file=a.map
      solved=%d
      comp_time=1004
      checkpoints=-1,2,
      comp_time_initial_solution=%d
      starts=(0,0),
      goals=(2,0),
      solution=
      """;

  @Test
  void lacamsResultGivesItsPlanAndItsTimes() {
    Reply reply = read(RESULT.formatted(1, 28) + "0:(0,0),\n1:(1,0),\n2:(2,0),\n");

    assertThat(reply.answer().cost()).hasToString("[2]");
    assertThat(reply.claims().firstPlanSeconds()).isEqualTo(0.028);
    assertThat(reply.claims().seconds()).isEqualTo(1.004);
    assertThat(reply.answer().statistics()).containsEntry("comp_time", 1004.0);
  }

  @Test
  void anUnsolvedResultIsNoPlanWhateverStepsItLists() {
    for (String steps : List.of("", "0:(0,0),\n1:(1,0),\n")) {
      Reply reply = read(RESULT.formatted(0, -1) + steps);

      assertThat(reply.check()).isEqualTo(Check.NO_PLAN);
      assertThat(reply.claims().firstPlanSeconds()).isNull();
    }
  }

  @Test
  void anAnswerInAnotherFormatIsNoFailureToFindAPlan() {
    assertThat(read("Agent 0: (0,0)->(0,1)->(0,2)->\n").check()).isEqualTo(Check.UNREADABLE);
    assertThat(read(RESULT.formatted(1, 28)).check()).isEqualTo(Check.UNREADABLE);
  }

  private static Reply read(String answer) {
    GridMap map = MapFile.of(List.of("..."));
    Instance instance =
        Instances.onGrid(
            map,
            List.of("unit"),
            List.of(Layer.unit(map)),
            List.of(new Agent(0, 2)),
            List.of(),
            null);
    return PathsReply.read(answer.getBytes(UTF_8), AnswerFormat.MAPF_VISUALIZER, instance);
  }
}
