package lexmapf.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The builders take what the files may hold. */
class InputFormsTest {
  private final Logger logger = Logger.getLogger("lexmapf");
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void listen() {
    logger.setFilter(record -> !warnings.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  @Test
  void aGraphIsOneWayWithAWarningUntilItIsMadeTwoWay() {
    GraphBuilder ring =
        Problem.onGraph("t").edge("a", "b", 1).edge("b", "c", 9).edge("c", "a", 9).agent("b", "a");
    assertThat(cost(ring.build())).isEqualTo("{t=18}");
    assertThat(cost(ring.build())).isEqualTo("{t=18}");
    assertThat(cost(ring.twoWay().build())).isEqualTo("{t=1}");
    assertThat(warnings).singleElement().asString().contains("twoWay()");
  }

  @Test
  void unroundedCostsAreRoundedWithOneWarningOrToTheGivenPlaces() {
    GridBuilder grid =
        Problem.onGrid(".E@")
            .objective("t", new double[][] {{1, Math.sqrt(2), Double.POSITIVE_INFINITY}})
            .agent(new Square(0, 0), new Square(1, 0));
    assertThat(cost(grid.build())).isEqualTo("{t=1.41421356237}");
    assertThat(cost(grid.decimals(3).build())).isEqualTo("{t=1.414}");
    GraphBuilder graph = Problem.onGraph("t").edge("a", "b", Math.PI).twoWay().agent("b", "a");
    assertThat(cost(graph.decimals(1).build())).isEqualTo("{t=3.1}");
    assertThat(warnings).singleElement().asString().contains("decimals(places)");
    assertThatIllegalArgumentException().isThrownBy(() -> grid.decimals(-1));
  }

  @Test
  void infinityOnAPassableSquareIsRefused() {
    double[][] costs = {{1, Double.POSITIVE_INFINITY}};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.onGrid("..").objective("t", costs))
        .withMessageContainingAll("(1, 0)", "block the square in the map");
  }

  private static String cost(Problem<?> problem) {
    Solution<?> solution = Solver.of("lcbs").solve(problem, Duration.ofMinutes(1));
    return solution.best().orElseThrow().cost().toString();
  }
}
