package lexmapf.grid;

import static lexmapf.outcome.AttemptStatus.SOLVED;
import static lexmapf.outcome.AttemptStatus.TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexmapf.outcome.Attempt;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.CellLabel;
import lexmapf.outcome.Ending;
import lexmapf.outcome.Pacing;
import lexmapf.outcome.TryOrder;
import org.junit.jupiter.api.Test;

class AlgorithmWarningsTest {
  private final List<CellLabel> cells = new ArrayList<>();
  private final Map<String, History> histories = new HashMap<>();

  @Test
  void runsWithMuchLessOrMuchMoreThanOneCore() {
    ran("fed", timeout(9.5, null, "jar"));
    ran("ours", timeout(4, null, "jar"));
    ran("asleep", timeout(0.1, 0.0, "external-1"));
    ran("kept waiting", timeout(2, 7.9, "external-1"));
    ran("greedy", timeout(38, null, "external-1"));

    assertThat(warnings(Map.of()))
        .containsExactly("ours: starved", "kept waiting: starved", "greedy: multi_core");
  }

  @Test
  void ourAlgorithmsShareABuildWhileAnExternalSolverHasItsOwn() {
    ran("a", solved("one", "cpu"));
    ran("x", solved("external-1", "cpu"));
    assertThat(warnings(Map.of())).isEmpty();

    ran("x", solved("external-2", "cpu"));
    assertThat(warnings(Map.of())).containsExactly("x: mixed_builds");

    ran("b", solved("two", "cpu"));
    assertThat(warnings(Map.of()))
        .containsExactly("a: mixed_builds", "x: mixed_builds", "b: mixed_builds");
  }

  @Test
  void resultsOfAnotherBuildThanTheOneOnDisk() {
    ran("x", solved("external-1", "cpu"));

    assertThat(warnings(Map.of("x", "external-1"))).isEmpty();
    assertThat(warnings(Map.of("x", "external-2"))).containsExactly("x: stale_build");
  }

  @Test
  void mixedProcessorsWhoseSpeedsWereNotMeasured() {
    ran("a", solved("one", "fast"));
    ran("b", solved("one", "slow"));

    assertThat(warnings(Map.of())).containsExactly(": mixed_cpus");
  }

  @Test
  void cellsThatHaveNotRunOrWereCutShort() {
    ran("waiting");
    ran("short", run(1, TIMEOUT, Ending.TIME_LIMIT, 5, 5, Pacing.NONE, "a"));
    ran("planned", run(1, AttemptStatus.PARTIAL, Ending.TIME_LIMIT, 5, 5, Pacing.NONE, "a"));

    assertThat(warnings(Map.of()))
        .containsExactly("waiting: unknown", "short: shorter_limit", "planned: cost_unknown");
  }

  @Test
  void aSolverThatWasToldALongerLimit() {
    ran("deaf", run(1, SOLVED, Ending.EXITED, 40, 20, Pacing.NONE, "a"));
    ran("told", run(1, SOLVED, Ending.EXITED, 40, 20, Pacing.TOLD, "a"));
    ran("prepares", run(1, AttemptStatus.PARTIAL, Ending.TIME_LIMIT, 40, 20, Pacing.ANYTIME, "a"));
    ran(
        "outgrows",
        run(1, AttemptStatus.OUT_OF_MEMORY, Ending.MEMORY_LIMIT, 300, 86, Pacing.ANYTIME, "a"));

    assertThat(counting().cells())
        .extracting(cell -> cell.verdict() == null ? cell.gap().label() : cell.verdict().label())
        .containsExactly("timeout", "timeout", "longer_limit", "longer_limit");
    assertThat(warnings(Map.of()))
        .containsExactly("told: longer_limit", "prepares: longer_limit", "outgrows: longer_limit");
  }

  @Test
  void aRunUnderTheLimitItselfReplacesOneThatPlannedForLonger() {
    Attempt real = run(2, SOLVED, Ending.EXITED, 10, 9.5, Pacing.TOLD, "a");
    ran("told", run(1, SOLVED, Ending.EXITED, 40, 10.5, Pacing.TOLD, "a"), real);
    ran("deaf", run(1, SOLVED, Ending.EXITED, 40, 10.5, Pacing.NONE, "a"), real);

    assertThat(counting().cells())
        .extracting(cell -> cell.verdict().status())
        .containsExactly(SOLVED, TIMEOUT);
    assertThat(warnings(Map.of())).isEmpty();
  }

  @Test
  void aTimeOutThatWasLuckierUnderAHigherLimit() {
    Attempt first = run(1, TIMEOUT, Ending.TIME_LIMIT, 5, 5, Pacing.NONE, "a");
    ran("steady", first, run(2, SOLVED, Ending.EXITED, 10, 7, Pacing.NONE, "a"));
    ran("lucky", first, run(2, SOLVED, Ending.EXITED, 10, 1, Pacing.NONE, "a"));

    assertThat(warnings(Map.of())).containsExactly("lucky: second_chance");
  }

  @Test
  void aHostWithManyUncheckedCrashesIsSuspectButStillCounts() {
    for (int cell = 0; cell < 8; cell++) {
      ran("x", run(0, AttemptStatus.CRASHED, Ending.EXITED, 10, 1, Pacing.NONE, "bad"));
      ran("x", run(0, SOLVED, Ending.EXITED, 10, 1, Pacing.NONE, "good"));
    }

    assertThat(counting().cells()).allMatch(cell -> cell.verdict() != null);
    assertThat(AlgorithmWarnings.of(counting(), Map.of()))
        .singleElement()
        .asString()
        .contains("suspect_host", "8 of 16 cells of x failed on bad");
  }

  @Test
  void aRepairInAFolderThatDoesNotNumberItsRunsStillCounts() {
    ran(
        "x",
        run(0, AttemptStatus.CRASHED, Ending.EXITED, 10, 1, Pacing.NONE, "a"),
        run(0, SOLVED, Ending.EXITED, 10, 2, Pacing.NONE, "a"));

    assertThat(counting().cells().get(0).verdict())
        .matches(verdict -> verdict.success() && verdict.retried());
    assertThat(warnings(Map.of())).containsExactly("x: faulty_host");
  }

  private List<String> warnings(Map<String, String> builds) {
    List<Warning> warnings = AlgorithmWarnings.of(counting(), builds);
    assertThat(warnings).allMatch(warning -> warning.text().contains(warning.algorithm()));
    return warnings.stream().map(warning -> warning.algorithm() + ": " + warning.kind()).toList();
  }

  private Counting counting() {
    return Counting.of(cells, histories, 10, Set.of(), Double.POSITIVE_INFINITY);
  }

  private void ran(String algorithm, Attempt... attempts) {
    String id = "cell-" + cells.size();
    cells.add(new CellLabel(id, id, "map", id, "set", "", algorithm, false, 1, 1));
    histories.put(id, new History(List.of(attempts)));
  }

  private static Attempt solved(String build, String cpu) {
    return new Attempt("", "", 0, SOLVED, Ending.EXITED, 10, 1, 1.0, null, build, cpu);
  }

  private static Attempt timeout(double cpuSeconds, Double cpuWait, String build) {
    return new Attempt(
        "",
        "",
        0,
        TIMEOUT,
        Ending.TIME_LIMIT,
        10,
        10,
        null,
        cpuSeconds,
        build,
        "",
        TryOrder.NONE,
        "",
        null,
        0,
        Pacing.NONE,
        false,
        cpuWait);
  }

  private static Attempt run(
      int run,
      AttemptStatus status,
      Ending ending,
      double limit,
      double seconds,
      Pacing pacing,
      String host) {
    return new Attempt(
        "",
        status.label() + run,
        (long) seconds,
        status,
        ending,
        limit,
        seconds,
        status.isSuccess() ? seconds : null,
        null,
        "external-1",
        "",
        new TryOrder(run, 0, false),
        host,
        null,
        0,
        pacing,
        status.isSuccess(),
        null);
  }
}
