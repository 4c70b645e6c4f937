package lexmapf.attempt.answer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lexmapf.attempt.process.ProcessRun;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.Convergence.Moment;
import lexmapf.outcome.Costs;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The gap and the trace of an answer that took 4 s on its own clock, and 4.5 s on the harness's.
 */
class ConvergenceTest {
  private static final String LAST = "{'seconds':3,'cost':[6,1.05],'lower_bound':[6,0.84]}";

  @TempDir Path folder;

  @Test
  void areKeptWithTheTimesOnTheHarnesssClock() throws IOException {
    Convergence kept =
        read("'proven_objectives':1,'gap':0.2,'trace':[{'seconds':1,'cost':[8,0]}," + LAST + "]");

    assertThat(kept.provenObjectives()).isEqualTo(1);
    assertThat(kept.gap()).isEqualTo(0.2);
    assertThat(kept.trace())
        .extracting(
            at -> at.seconds() + " " + Costs.text(at.cost()) + " " + Costs.text(at.lowerBound()))
        .containsExactly("1.5 (8, 0) ()", "3.5 (6, 1.05) (6, 0.84)");
  }

  @Test
  void aLongTraceIsThinnedBetweenItsEnds() throws IOException {
    String many =
        IntStream.range(0, 1000)
            .mapToObj(k -> "{'seconds':1,'cost':[" + (2000 - k) + ",0]},")
            .collect(joining());

    List<Moment> trace = read("'trace':[" + many + LAST + "]").trace();

    assertThat(trace)
        .hasSize(64)
        .extracting(at -> at.cost().get(0).intValue())
        .startsWith(2000)
        .endsWith(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'proven_objectives':3,'gap':-1,'trace':7",
        "'proven_objectives':0.5,'gap':NaN,'trace':[[]]",
        "'trace':[{'seconds':1,'cost':[5,0]}," + LAST + "]",
        "'trace':[{'seconds':3.5,'cost':[8,0]}," + LAST + "]",
        "'trace':[{'seconds':1,'cost':[8]}," + LAST + "]",
        "'trace':[{'seconds':1,'cost':[1e999,0]}," + LAST + "]",
        "'trace':[{'seconds':1,'cost':[6,0.9]}]"
      })
  void whatCannotBeTrueIsLeftOutAndThePlanStays(String keys) throws IOException {
    assertThat(read(keys)).isEqualTo(Convergence.NONE);
  }

  private Convergence read(String keys) throws IOException {
    Crossing.writeInto(folder);
    String json =
        "{'status':'partial','seconds':4,'first_plan_seconds':1,'paths':"
            + Crossing.PATHS
            + ","
            + keys
            + "}";
    Path file = Files.writeString(folder.resolve("answer"), json.replace('\'', '"'));
    Judgement judgement =
        new Judgement(
            new ProcessRun(0, 4.5, null, 0, 0, 0, 0, "", Map.of()),
            JsonReply.read(file, Crossing.PROBLEM.instanceIn(folder)),
            4.5,
            new Limits(Duration.ofSeconds(10), 1 << 30),
            new SolverSpec.BuiltIn(List.of()));
    assertThat(judgement.status()).isEqualTo(AttemptStatus.PARTIAL);
    return judgement.answer(judgement.status()).convergence();
  }
}
