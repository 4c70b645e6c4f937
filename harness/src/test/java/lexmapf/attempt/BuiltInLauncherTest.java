package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInLauncherTest {
  @ParameterizedTest
  @CsvSource({
    "lcbs-plus, 30, true",
    "lcbs-plus, 31, false",
    "mo-cbs, 10, true",
    "bb-mo-cbs, 10, true",
    "bb-mo-cbs-eps, 10, true",
    "bb-mo-cbs-pex, 10, true",
    "bb-mo-cbs-k, 10, true",
    "bb-mo-cbs-k, 11, false"
  })
  void onlyShortRunsGoWithoutTheOptimisingCompiler(String name, int seconds, boolean without) {
    List<String> command =
        BuiltInLauncher.shown(
            Crossing.PROBLEM,
            new SolverSpec.BuiltIn(AlgorithmSpec.of(name).flags()),
            new Limits(Duration.ofSeconds(seconds), 1L << 30));
    assertThat(command.contains("-XX:TieredStopAtLevel=1")).isEqualTo(without);
  }
}
