package lexmapf.attempt.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lexmapf.algorithm.AlgorithmSpec;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.Limits;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInLauncherTest {
  @ParameterizedTest
  @MethodSource("lexmapf.algorithm.AlgorithmSpec#names")
  void anAlgorithmStartsAlikeUnderEveryTimeLimit(String name) {
    for (int seconds : new int[] {1, 11, 31, 120, 3600}) {
      assertThat(javaOptions(name, seconds)).isEqualTo(javaOptions(name, 10));
    }
  }

  private static List<String> javaOptions(String name, int seconds) {
    List<String> command =
        BuiltInLauncher.shown(
            Crossing.PROBLEM,
            new SolverSpec.BuiltIn(AlgorithmSpec.of(name).flags()),
            new Limits(Duration.ofSeconds(seconds), 1L << 30));
    return command.subList(0, command.indexOf("-jar"));
  }
}
