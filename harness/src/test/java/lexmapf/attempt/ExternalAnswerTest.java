package lexmapf.attempt;

import static lexmapf.fixtures.Crossing.COLLIDING_PATHS;
import static lexmapf.fixtures.Crossing.PATHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import lexmapf.commandline.Placeholders;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExternalAnswerTest {
  private static final String BY_AGENT =
      "Agent 0: (0,0)->(0,1)->(0,2)->\nAgent 1: (0,2)->(1,2)->(1,1)->(1,0)->(0,0)->\n";
  private static final String BY_TIME =
      "0:(0,0),(2,0),\n1:(1,0),(2,1),\n2:(2,0),(1,1),\n3:(2,0),(0,1),\n4:(2,0),(0,0),\n";
  private static final String SLOWER =
      "[[[0,0],[0,0],[1,0],[2,0]],[[2,0],[2,1],[1,1],[0,1],[0,0]]]";

  @TempDir static Path inputs;

  @BeforeAll
  static void writeInputs() throws IOException {
    Crossing.writeInto(inputs);
  }

  static Stream<Arguments> sound() {
    return Stream.of(
        arguments(AnswerFormat.JSON, json("{'status':'solved','cost':[6,1.050],'paths':P}")),
        arguments(AnswerFormat.JSON, json("{'paths':P,'cost':null,'front':[[6,1.05],[7,0]]}")),
        arguments(
            AnswerFormat.JSON, json("{'status':'SOLVED','paths':P,'statistics':{'gap':NaN}}")),
        arguments(AnswerFormat.CBSH2_RTC, BY_AGENT),
        arguments(AnswerFormat.MAPF_VISUALIZER, BY_TIME));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSoundPlanIsCostedByTheHarness(AnswerFormat format, String answer) throws Exception {
    Outcome outcome =
        run(
            Crossing.script(
                format, true, "echo chatter; printf %s \"$1\" > \"$2\"", answer, "{output}"));
    assertThat(outcome.status()).as(outcome.diagnosis().cause()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(outcome.answer().cost()).hasToString("[6, 1.05]");
    assertThat(outcome.answer().plan()).isEqualTo("0,0:RR;2,0:DLLU");
    assertThat(outcome.answer().front()).isNull();
  }

  @Test
  void thePlanOfAnIncompleteSolverIsPartial() throws Exception {
    assertThat(
            run(Crossing.script(AnswerFormat.CBSH2_RTC, false, "printf %s \"$1\"", BY_AGENT))
                .status())
        .isEqualTo(AttemptStatus.PARTIAL);
  }

  static Stream<Arguments> unsound() {
    return Stream.of(
        arguments(
            "{'status':'solved','paths':" + COLLIDING_PATHS + "}", AttemptStatus.INVALID, "(1, 0)"),
        arguments(
            "{'status':'solved','cost':[6,1],'paths':P}", AttemptStatus.INVALID, "cost [6, 1.05]"),
        arguments(
            "{'status':'solved','cost':[6],'paths':P}", AttemptStatus.INVALID, "cost [6, 1.05]"),
        arguments("{'status':'solved'}", AttemptStatus.INVALID, "no plan"),
        arguments("{'status':'unsolvable','paths':P}", AttemptStatus.INVALID, "a plan"),
        arguments("{'paths':P,'lower_bound':[7,0]}", AttemptStatus.INVALID, "lower bound"),
        arguments(
            "{'paths':P,'plans':[{'paths':P},{'paths':" + COLLIDING_PATHS + "}]}",
            AttemptStatus.INVALID,
            "plan 2 of the front"),
        arguments(
            "{'paths':P,'plans':[{'paths':P}],'front':[[6,1.05],[7,0]]}",
            AttemptStatus.INVALID,
            "the front is not"),
        arguments(
            "{'paths':" + SLOWER + ",'plans':[{'paths':P}]}",
            AttemptStatus.INVALID,
            "best of the front"),
        arguments("{'status':'unsolvable'}", AttemptStatus.UNSOLVABLE, "no plan"),
        arguments("{'status':'timeout','paths':[]}", AttemptStatus.TIMEOUT, "time limit"),
        arguments("{'status':'out_of_memory'}", AttemptStatus.OUT_OF_MEMORY, "memory limit"),
        arguments("{'status':'great','paths':P}", AttemptStatus.CRASHED, "great"),
        arguments("{'status':'solved','paths':[[", AttemptStatus.CRASHED, "not JSON"),
        arguments("{'paths':P} {}", AttemptStatus.CRASHED, "more after"),
        arguments("{'paths':P,'plans':[7]}", AttemptStatus.CRASHED, "unreadable"),
        arguments("{'paths':P,'lower_bound':[1e999999999]}", AttemptStatus.CRASHED, "unreadable"),
        arguments("[".repeat(5000), AttemptStatus.CRASHED, "unreadable"),
        arguments("garbage \u001b[31m", AttemptStatus.CRASHED, "not JSON"),
        arguments("{'status':'timeout','cost':Infinity}", AttemptStatus.TIMEOUT, "time limit"),
        arguments("", AttemptStatus.CRASHED, "without an answer"));
  }

  @ParameterizedTest
  @MethodSource("unsound")
  void anUnsoundAnswerIsNoSuccess(String answer, AttemptStatus status, String cause)
      throws Exception {
    Outcome outcome =
        run(Crossing.script(AnswerFormat.JSON, true, "printf %s \"$1\"", json(answer)));
    assertThat(outcome.diagnosis().cause()).contains(cause).doesNotContain("\u001b");
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.answer().cost()).isNull();
  }

  @Test
  void placeholdersGiveCleanFilesAndNeverMeetAShell() throws Exception {
    Outcome outcome =
        run(
            Crossing.script(
                AnswerFormat.JSON,
                true,
                "exec >&2; cat \"$1\" \"$3\"; shift 3; printf '<%s>' \"$@\"; exit 9",
                "{map}",
                "{costs}",
                "-k={agents}/{objectives}",
                "{time-limit}",
                "{memory-mb}",
                "$(id) ; a {{map}}"));
    assertThat(outcome.diagnosis().stderrTail())
        .isEqualTo(
            "type octile\nheight 2\nwidth 3\nmap\n...\n...\n0.1 0.1 0.1\n0.25 0.25 0.25\n<-k=2/2><60><512><$(id) ; a {map}>");
    assertThat(outcome.diagnosis().cause()).startsWith("the solver exited with code 9: <-k");
    assertThat(outcome.diagnosis().command())
        .containsSequence("instance.map", "cost-1.cost", "cost-2.cost");
  }

  @Test
  void mistakenPlaceholdersAreRefused() {
    assertThatThrownBy(() -> Placeholders.check(List.of("x", "{mapp}")))
        .hasMessageContaining("Did you mean 'map'?");
    assertThatThrownBy(() -> Placeholders.check(List.of("x", "-c={costs}")))
        .hasMessageContaining("stand alone");
    assertThatThrownBy(() -> Placeholders.check(List.of())).hasMessageContaining("empty");
  }

  @Test
  void aMissingExecutableIsNoMeasurement() throws Exception {
    Outcome outcome =
        run(
            Crossing.cell(
                "missing",
                Crossing.PROBLEM,
                new SolverSpec.External(List.of("/no/such/solver"), AnswerFormat.JSON, true)));
    assertThat(outcome.attempt().lost()).isTrue();
    assertThat(outcome.diagnosis().cause()).contains("/no/such/solver");
  }

  private static String json(String text) {
    return text.replace('\'', '"').replace(":P", ":" + PATHS);
  }

  private static Outcome run(Cell cell) throws InterruptedException {
    return new AttemptRunner(Crossing.SOLVER_JAR, inputs)
        .run(cell, new Limits(Duration.ofMinutes(1), 512L << 20));
  }
}
