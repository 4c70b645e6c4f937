package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import lexmapf.attempt.jvm.SolverJvm;
import lexmapf.attempt.process.Launch;
import lexmapf.attempt.process.LimitedProcess;
import lexmapf.fixtures.Crossing;
import lexmapf.format.MapFile;
import lexmapf.format.ScenarioFile;
import lexmapf.generate.GeneratedMap;
import lexmapf.generate.RandomScenario;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Check;
import lexmapf.outcome.Convergence;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import lexmapf.problem.GridMap;
import lexmapf.sweep.Series;
import lexmapf.sweep.SweepFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInSolverTest {
  private static final Limits AMPLE = new Limits(Duration.ofMinutes(2), 512L << 20);

  @TempDir static Path inputs;
  private static AttemptRunner runner;

  @BeforeAll
  static void writeInputs() throws IOException {
    Crossing.writeInto(inputs);
    runner = new AttemptRunner(Crossing.SOLVER_JAR, inputs, inputs.resolve("cache"));
  }

  @Test
  void aSolvedCellHasEveryFact() throws Exception {
    Cell cell = Crossing.builtIn("lcbs");
    Outcome outcome = runner.run(cell, AMPLE);
    assertThat(outcome.status()).as(outcome.diagnosis().toString()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(outcome.diagnosis().check()).isEqualTo(Check.PASSED);
    assertThat(outcome.diagnosis().stderrTail()).isEmpty();
    assertThat(outcome.answer().cost()).hasToString("[6, 0.9]");
    assertThat(outcome.answer().statistics()).hasSizeGreaterThan(1);
    assertThat(outcome.usage().firstPlanSeconds())
        .isPositive()
        .isLessThanOrEqualTo(outcome.usage().wallSeconds());
    assertThat(outcome.environment().solverBuild())
        .isEqualTo(SolverBuild.of(cell.solver(), Crossing.SOLVER_JAR));
  }

  @Test
  void aSweepsAnytimeAndGapRunsAreNotExactAndKeepTheirConvergence(@TempDir Path folder)
      throws Exception {
    List<Series> series =
        new SweepFolder(folder)
            .read(
                "maps: yard",
                "agents: 2",
                "algorithms: [lcbs-plus, {name: lcbs-plus, gap: 0.5}, {name: lex-lns, gap: 1}, lex-lns]")
            .series();
    List<Cell> cells = series.stream().map(one -> one.cells().get(0)).toList();
    assertThat(cells)
        .extracting(cell -> cell.label().exact())
        .containsExactly(true, false, false, false);

    for (Cell cell : cells.subList(0, 3)) {
      Outcome outcome = runner.run(Crossing.cell("any", Crossing.PROBLEM, cell.solver()), AMPLE);
      Convergence convergence = outcome.answer().convergence();
      assertThat(outcome.status())
          .as(outcome.diagnosis().toString())
          .isEqualTo(AttemptStatus.SOLVED);
      assertThat(convergence.provenObjectives()).isBetween(cell.label().exact() ? 2 : 0, 2);
      assertThat(convergence.gap() == 0).isEqualTo(convergence.provenObjectives() == 2);
      assertThat(convergence.trace())
          .extracting(Convergence.Moment::seconds)
          .isNotEmpty()
          .allMatch(seconds -> seconds > 0 && seconds <= outcome.usage().wallSeconds());
    }
  }

  @Test
  void aFrontIsKept() throws Exception {
    Outcome outcome = runner.run(Crossing.builtIn("bb-mo-cbs"), AMPLE);
    assertThat(outcome.status()).as(outcome.diagnosis().toString()).isEqualTo(AttemptStatus.SOLVED);
    assertThat(outcome.answer().front()).first().isEqualTo(outcome.answer().cost());
  }

  @Test
  void theLimitsGiveTheirStatuses() throws Exception {
    assertThat(
            runner
                .run(crowded("gen-room-32-32-4"), new Limits(Duration.ofMillis(500), 512L << 20))
                .status())
        .isEqualTo(AttemptStatus.TIMEOUT);
    assertThat(
            runner.run(crowded("gen-empty-512-512"), new Limits(AMPLE.time(), 8L << 20)).status())
        .isEqualTo(AttemptStatus.OUT_OF_MEMORY);
  }

  @Test
  void aBadCellIsAnOutcome() throws Exception {
    InstanceArguments missing =
        new InstanceArguments(
            List.of("--map", "gone.map", "--scen", "gone.scen"), List.of(), List.of("unit"));
    assertThat(
            runner
                .run(Crossing.cell("lcbs", missing, new SolverSpec.BuiltIn(List.of())), AMPLE)
                .diagnosis()
                .cause())
        .contains("gone.map");
    Outcome unknown = runner.run(Crossing.builtIn("no-such-algorithm"), AMPLE);
    assertThat(unknown.status()).isEqualTo(AttemptStatus.CRASHED);
    assertThat(unknown.diagnosis().cause()).contains("code 2", "no-such-algorithm");
  }

  @Test
  void theSolverLoadsFromItsArchive(@TempDir Path scratch) throws Exception {
    List<String> command =
        new SolverJvm(Crossing.SOLVER_JAR, inputs.resolve("cache"))
            .command(List.of("-Xlog:class+load=info:stdout"), scratch);
    Launch launch = Launch.ofOwn(command, scratch);
    LimitedProcess.run(launch, AMPLE);
    assertThat(Files.readString(launch.answer()))
        .contains("lexmapf.cli.Main source: shared objects file");
  }

  @Test
  void aCacheThatOthersCanWriteIsNotUsed(@TempDir Path cache) throws Exception {
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(
            new AttemptRunner(Crossing.SOLVER_JAR, inputs, cache)
                .run(Crossing.builtIn("lcbs"), AMPLE)
                .status())
        .isEqualTo(AttemptStatus.SOLVED);
    assertThat(cache).isEmptyDirectory();
  }

  private static Cell crowded(String mapName) throws IOException {
    GridMap grid = GeneratedMap.parse(mapName).build();
    InputFile map = Crossing.file("m.map", MapFile.write(grid));
    InputFile scenario =
        Crossing.file(
            "m.scen",
            ScenarioFile.write(mapName, grid, RandomScenario.agents(grid, 1).subList(0, 200)));
    map.writeInto(inputs);
    scenario.writeInto(inputs);
    InstanceArguments problem =
        new InstanceArguments(
            List.of("--map", map.name(), "--scen", scenario.name()),
            List.of(map.name(), scenario.name()),
            List.of("unit"));
    return Crossing.cell("lcbs", problem, new SolverSpec.BuiltIn(List.of("--algorithm", "lcbs")));
  }
}
