package lexmapf.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static final Duration AMPLE = Duration.ofMinutes(2);
  private static final Solver SOLVER = Solver.of("lcbs-plus");
  private static final Square ORIGIN = new Square(0, 0);

  @Test
  void aSolutionStatesItsGapOrWhyThereIsNoPlan() {
    Square left = new Square(0, 0);
    Square right = new Square(2, 0);
    Solver first = Solver.of("lex-lns", Map.of("gap", "1"));
    Duration limit = Duration.ofMinutes(1);

    Solution<Square> passing =
        first.solve(
            Problem.onGrid("...", "...")
                .objective("time")
                .agent(left, right)
                .agent(right, left)
                .build(),
            limit);
    double cost = passing.best().orElseThrow().cost().get("time").doubleValue();
    assertThat(passing.provenObjectives()).hasValue(0);
    assertThat(passing.gap().orElseThrow().doubleValue())
        .isBetween((cost - 4) / cost, (cost - 3.99) / cost);

    Solution<Square> blocked =
        first.solve(
            Problem.onGrid("...").objective("time").agent(left, right).agent(right, left).build(),
            limit);
    assertThat(blocked.gap()).isEmpty();
    assertThat(blocked.reason().orElseThrow()).startsWith("agents 0 and 1 cannot");
  }

  @Test
  void aGraphsOrderChangesItsRouteAndDoublesAddAsDecimals() {
    GraphBuilder graph =
        Problem.onGraph("risk", "time")
            .edge("a", "b", 0.1, 1)
            .edge("b", "c", 0.2, 1)
            .edge("a", "c", 0.1 + 0.2, 5)
            .edge("a", "d", 9, 0)
            .edge("d", "c", 9, 0)
            .agent("a", "c");
    Problem<String> safest = graph.build();
    Problem<String> fastest = graph.order("time").build();
    assertThat(best(safest)).hasToString("Plan[cost={risk=0.3, time=2}, paths=[[a, b, c]]]");
    assertThat(best(fastest)).hasToString("Plan[cost={time=0, risk=18}, paths=[[a, d, c]]]");
    assertThat(fastest.objectives()).containsExactly("time", "risk");
    assertThat(Solver.of("bb-mo-cbs").solve(safest, AMPLE).plans())
        .hasSize(2)
        .first()
        .isEqualTo(best(safest));
  }

  @Test
  void agentsWaitOnAGraphAtTheWaitCost() {
    GraphBuilder crossing =
        Problem.onGraph("t")
            .edge("a", "x", 1)
            .edge("x", "b", 1)
            .edge("c", "x", 1)
            .edge("x", "d", 1)
            .agent("a", "b")
            .agent("c", "d");
    assertThat(best(crossing.waitCost(0.5).build()).cost()).hasToString("{t=4.5}");
  }

  @Test
  void threadsShareASolverAndAProblem() throws Exception {
    Problem<Square> problem = crossing();
    Solution.Plan<Square> alone = best(problem);
    Callable<Solution.Plan<Square>> task = () -> best(problem);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Solution.Plan<Square>> plan : pool.invokeAll(Collections.nCopies(32, task))) {
        assertThat(plan.get()).isEqualTo(alone);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void theDeadlineOrAnInterruptEndsAHopelessSearch() {
    Problem<Square> swap =
        Problem.onGrid("....")
            .objective("t")
            .agent(ORIGIN, new Square(3, 0))
            .agent(new Square(3, 0), ORIGIN)
            .build();
    assertThat(Solver.of("lcbs").solve(swap, Duration.ofMillis(50)).status())
        .isEqualTo(Solution.Status.TIMEOUT);
    Thread.currentThread().interrupt();
    Solution<Square> solution = Solver.of("lcbs").solve(swap, Duration.ofDays(1));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Solution.Status.TIMEOUT);
    assertThat(solution.best()).isEmpty();
  }

  @Test
  void everyStatusHasItsPublicTwin() {
    assertThat(List.of(Solution.Status.values()))
        .hasToString(List.of(lexmapf.search.SearchStatus.values()).toString());
  }

  @Test
  void badInputIsAnIllegalArgument() {
    assertRefused(() -> Problem.onGrid(), "at least one square");
    assertRefused(() -> Problem.onGrid("..", "."), "the width is 2");
    assertRefused(
        () -> Problem.onGrid("..").objective("t", new double[][] {{1}, {1}}), "1 row of 2 columns");
    assertRefused(
        () -> Problem.onGrid("..").objective("t", new double[][] {{1, -1}}), "is no cost");
    assertRefused(
        () -> Problem.onGrid("..").objective("t", new double[][] {{1, Double.NaN}}), "is no cost");
    assertRefused(
        () -> Problem.onGrid("..").objective("t", new double[][] {{1, 1e30}}), "too large");
    assertRefused(
        () -> Problem.onGrid(".@").agent(ORIGIN, new Square(1, 0)), "the goal (1, 0) is blocked");
    assertRefused(
        () -> Problem.onGrid(".").agent(ORIGIN, ORIGIN).build(), "at least one objective");
    assertRefused(() -> Problem.onGrid(".").objective("t").build(), "at least one agent");
    assertRefused(
        () ->
            Problem.onGrid(".").objective("t").agent(ORIGIN, ORIGIN).agent(ORIGIN, ORIGIN).build(),
        "share the start");
    assertRefused(
        () -> Problem.onGrid(".").objective("t").agent(ORIGIN, ORIGIN).order("u").build(),
        "the objectives are t");
    assertRefused(() -> Problem.onGraph("t", "t"), "two objectives");
    assertRefused(() -> Problem.onGraph("t").edge("a", "b", 1, 2), "one cost for each");
    assertRefused(() -> Problem.onGraph("t").edge("a", "b", 1).agent("a", "c").build(), "'c'");
    assertRefused(() -> Solver.of("lcbs", Map.of("k", "2")), "bb-mo-cbs-k");
    assertRefused(() -> SOLVER.solve(crossing(), Duration.ofSeconds(-1)), "negative");
  }

  private static Problem<Square> crossing() {
    GridBuilder grid =
        Problem.onGrid("....", "....", "....", "....").objective("time").turnCost("time", 0.5);
    for (int i = 0; i < 4; i++) {
      grid.agent(new Square(i, 0), new Square(3 - i, 3));
    }
    return grid.build();
  }

  private static <V> Solution.Plan<V> best(Problem<V> problem) {
    return SOLVER.solve(problem, AMPLE).best().orElseThrow();
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
