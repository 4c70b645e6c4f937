package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lexmapf.fixtures.Crossing;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What belongs to an external solver: its files, and its variables. */
class SolverBuildTest {
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(40), 256L << 20);

  @TempDir Path folder;
  private Path home;
  private Path program;
  private Path module;
  private AttemptRunner runner;

  @BeforeEach
  void writeSolver() throws IOException {
    Crossing.writeInto(folder);
    home = Files.createDirectory(folder.resolve("solver"));
    program = writeProgram(home, "echo \"$0 $NOTE\" >&2 # 1");
    module = Files.writeString(home.resolve("planner.py"), "WAITS = 3");
    runner = new AttemptRunner(Crossing.SOLVER_JAR, folder);
  }

  @Test
  void aRebuildBetweenTwoCellsIsAnotherBuildEvenWithTheOldSizeAndTime() throws Exception {
    SolverSpec solver = solver(program.toString(), Map.of());
    // The fingerprint of a file is remembered only once the file is a few seconds old.
    Thread.sleep(2100);
    String before = run(solver).environment().solverBuild();
    FileTime time = Files.getLastModifiedTime(program);
    Files.setLastModifiedTime(writeProgram(home, "echo \"$0 $NOTE\" >&2 # 2"), time);

    assertThat(run(solver).environment().solverBuild())
        .isNotEqualTo(before)
        .isEqualTo(build(solver));
  }

  @Test
  void sourcesCountByNameAndContentButNotWhatARunLeavesThere() throws IOException {
    SolverSpec solver = solver(program.toString(), Map.of(), home);
    String first = build(solver);
    Files.writeString(Files.createDirectory(home.resolve("__pycache__")).resolve("p.pyc"), "x");
    Files.writeString(Files.createDirectory(home.resolve(".git")).resolve("index"), "x");
    Files.createSymbolicLink(home.resolve("loop"), home);
    assertThat(build(solver)).isEqualTo(first);

    Files.writeString(module, "WAITS = 0");
    String edited = build(solver);
    Files.move(module, home.resolve("other.py"));

    assertThat(List.of(first, edited, build(solver))).doesNotHaveDuplicates();
    assertThat(SolverBuild.watched(solver)).containsExactly(program, home);
  }

  @Test
  void aHostWithoutTheSourcesMeasuresNothing() throws Exception {
    Outcome outcome = run(solver(program.toString(), Map.of(), home.resolve("absent")));

    assertThat(outcome.attempt().lost()).isTrue();
    assertThat(outcome.diagnosis().cause()).contains("absent is missing", "--ship");
  }

  @Test
  void variablesReachTheSolverAndMayChooseIt() throws Exception {
    Outcome outcome =
        run(solver("run", Map.of("PATH", home.toString(), "NOTE", "$HOME {agents} {seed}")));

    assertThat(outcome.diagnosis().stderrTail()).isEqualTo(program + " $HOME 2 0\n");
    assertThat(outcome.diagnosis().command())
        .containsExactly("env", "NOTE=$HOME 2 0", "PATH=solver", "run");
  }

  @Test
  void aShippedCopyIsTheSameBuildAndVariablesLeadToIt() throws Exception {
    SolverSpec solver = solver(program.toString(), Map.of("NOTE", "/usr:" + home), home);
    String build = build(solver);
    Path copy = Path.of(folder.resolve(HostSetup.SHIPPED) + home.toString());
    Files.createDirectories(copy.getParent());
    Files.move(home, copy);
    runner =
        new AttemptRunner(
            Crossing.SOLVER_JAR, folder, HostSetup.of(false, List.of(solver), List.of(home)));

    Outcome outcome = run(solver);

    assertThat(outcome.environment().solverBuild()).isEqualTo(build);
    assertThat(outcome.diagnosis().stderrTail()).isEqualTo(copy + "/run /usr:" + copy + "\n");
  }

  /** A virtual environment's Python is a link, and finds its packages by the link's own path. */
  @Test
  void anExecutableIsRunByThePathThatWasGiven() throws Exception {
    Files.createSymbolicLink(folder.resolve("python"), program);
    String given = home + "/../python";

    assertThat(run(solver(given, Map.of())).diagnosis().stderrTail()).startsWith(given);
  }

  private static Path writeProgram(Path home, String line) throws IOException {
    Path file = Files.writeString(home.resolve("run"), "#!/bin/sh\n" + line + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private static SolverSpec solver(String executable, Map<String, String> env, Path... sources) {
    List<String> paths = List.of(sources).stream().map(Path::toString).toList();
    return new SolverSpec.External(List.of(executable), AnswerFormat.JSON, true, false, env, paths);
  }

  private static String build(SolverSpec solver) {
    return SolverBuild.of(solver, Crossing.SOLVER_JAR);
  }

  private Outcome run(SolverSpec solver) throws InterruptedException {
    return runner.run(Crossing.cell("own", Crossing.PROBLEM, solver), LIMITS);
  }
}
