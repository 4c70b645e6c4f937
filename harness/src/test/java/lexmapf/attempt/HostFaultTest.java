package lexmapf.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lexmapf.fixtures.Crossing;
import lexmapf.fixtures.Processes;
import lexmapf.outcome.AnswerFormat;
import lexmapf.outcome.AttemptStatus;
import lexmapf.outcome.Cell;
import lexmapf.outcome.Ending;
import lexmapf.outcome.InputFile;
import lexmapf.outcome.InstanceArguments;
import lexmapf.outcome.Limits;
import lexmapf.outcome.Outcome;
import lexmapf.outcome.SolverSpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which ends of a run are the solver's, and which are its host's. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "processes are followed through /proc")
class HostFaultTest {
  private static final Limits AMPLE = new Limits(Duration.ofSeconds(40), 256L << 20);
  private static final String ANSWER = "echo '{\"paths\": " + Crossing.PATHS + "}'";

  @TempDir Path folder;

  /** An executor, for the tests that pause it or give it a small heap or other variables. */
  public static void main(String[] args) throws Exception {
    Path inputs = Path.of(args[0]);
    AttemptRunner runner = new AttemptRunner(Crossing.SOLVER_JAR, inputs);
    List<Cell> cells =
        switch (args[1]) {
          case "built-in" -> List.of(Crossing.builtIn("lcbs"));
          case "large" -> largeCells(inputs);
          default -> List.of(script(args[1]));
        };
    List<Callable<Outcome>> runs = new ArrayList<>();
    cells.forEach(cell -> runs.add(() -> runner.run(cell, AMPLE)));
    ExecutorService threads = Executors.newCachedThreadPool();
    for (Future<Outcome> run : threads.invokeAll(runs)) {
      Outcome outcome = run.get();
      System.out.println(outcome.diagnosis().ending() + ": " + outcome.diagnosis().cause());
    }
    threads.shutdown();
  }

  @BeforeEach
  void writeInputs() throws IOException {
    Crossing.writeInto(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no-such-helper | HARNESS_ERROR | missing or cannot be run",
        "/dev/null | HARNESS_ERROR | missing or cannot be run",
        "rm -r \"$PWD\" | HARNESS_ERROR | full or gone",
        "/bin/echo plan >/dev/full | HARNESS_ERROR | No space left",
        "kill -s STOP $$ | HARNESS_ERROR | the solver was paused",
        "kill -s TERM $$ | SIGNAL | signal 15",
        "echo {; kill -s KILL $$ | SIGNAL | signal 9",
        "kill -s SEGV $$ | EXITED | signal 11",
        "kill -s ABRT $$ | EXITED | signal 6",
        "kill -s ILL $$ | EXITED | signal 4",
        "kill -s TRAP $$ | EXITED | signal 5",
        "kill -s BUS $$ | EXITED | signal 7",
        "kill -s FPE $$ | EXITED | signal 8",
        "kill -s SYS $$ | EXITED | signal 31",
        "ulimit -f 0; echo plan | EXITED | signal 25",
        "exit 1 | EXITED | code 1"
      })
  void whoseFault(String script, Ending ending, String cause) throws Exception {
    Outcome outcome = new AttemptRunner(Crossing.SOLVER_JAR, folder).run(script(script), AMPLE);

    assertThat(outcome.status()).isEqualTo(AttemptStatus.CRASHED);
    assertThat(outcome.attempt().ending()).isEqualTo(ending);
    assertThat(outcome.diagnosis().cause()).contains(cause);
    assertThat(outcome.environment().host()).isNotEmpty();
  }

  @Test
  void aScriptThatOnlyTheDriverHasIsMissing() throws Exception {
    Path file = Files.writeString(folder.resolve("solver.sh"), ANSWER);
    Cell cell = external("/bin/sh", file.toString());
    HostSetup setup = HostSetup.of(false, List.of(cell.solver()), List.of());
    AttemptRunner runner = new AttemptRunner(Crossing.SOLVER_JAR, folder, setup);
    Files.delete(file);

    assertThat(runner.run(cell, AMPLE).attempt().lost()).isTrue();

    Files.writeString(file, ANSWER);
    assertThat(runner.run(cell, AMPLE).environment().solverBuild())
        .isEqualTo(SolverBuild.of(cell.solver(), Crossing.SOLVER_JAR));
  }

  @Test
  void aRunThatEndsWhileTheHarnessIsPausedIsVoid() throws Exception {
    // The signal takes a moment. A harness that saw the exit first would kill what is to wake it.
    String pause = "sleep 0.5; kill -s STOP $PPID; sleep 0.5; (sleep 3; kill -s CONT $PPID) & ";

    assertThat(inExecutor(pause + ANSWER, "-Xmx64m"))
        .singleElement()
        .asString()
        .startsWith("HARNESS_ERROR: the harness or its host was paused");
  }

  @Test
  void aLimitOfTheHostsIsNotTheSolversFault() throws Exception {
    assertThat(inExecutor("kill -s XCPU $$", "-Xmx64m", "ulimit -t 600"))
        .containsExactly("HARNESS_ERROR: the host's ulimit ended the solver: Max cpu time");
  }

  @Test
  void aLostTryKeepsWhatShowsItsCause() throws Exception {
    Outcome outcome =
        new AttemptRunner(Crossing.SOLVER_JAR, folder)
            .run(script("sleep 0.2; no-such-helper"), AMPLE);

    assertThat(outcome.attempt().lost()).isTrue();
    assertThat(outcome.diagnosis().exitCode()).isEqualTo(127);
    assertThat(outcome.diagnosis().stderrTail()).contains("no-such-helper");
    assertThat(outcome.usage().wallSeconds()).isGreaterThan(0.2);
  }

  @Test
  void manyLargeCellsFitInASmallHeap() throws Exception {
    assertThat(inExecutor("large", "-Xmx64m"))
        .hasSize(12)
        .allMatch(line -> line.startsWith("EXITED: the solver found that there is no plan"));
  }

  @Test
  void aCollectorInTheEnvironmentDoesNotReachOurSolver() throws Exception {
    assertThat(inExecutor("built-in", "-XX:+UseG1GC")).containsExactly("EXITED: ");
  }

  /** Each holds about 10 MB. */
  private static List<Cell> largeCells(Path inputs) throws IOException {
    InputFile map =
        Crossing.file(
            "m.map",
            "type octile\nheight 200\nwidth 200\nmap\n" + (".".repeat(200) + "\n").repeat(200));
    InputFile scenario = Crossing.file("m.scen", "version 1\n0 m.map 200 200 0 0 2 0 2\n");
    map.writeInto(inputs);
    scenario.writeInto(inputs);
    List<String> flags = new ArrayList<>(List.of("--map", map.name(), "--scen", scenario.name()));
    List<String> layers = IntStream.rangeClosed(1, 6).mapToObj(k -> "random:" + k).toList();
    layers.forEach(layer -> flags.addAll(List.of("--cost", layer)));
    InstanceArguments problem =
        new InstanceArguments(flags, List.of(map.name(), scenario.name()), layers);
    SolverSpec solver = script("sleep 2; echo '{\"status\": \"unsolvable\"}'").solver();
    return Collections.nCopies(12, Crossing.cell("large", problem, solver));
  }

  private List<String> inExecutor(String what, String toolOptions) throws Exception {
    return inExecutor(what, toolOptions, "true");
  }

  private List<String> inExecutor(String what, String toolOptions, String first) throws Exception {
    List<String> command = Processes.java(HostFaultTest.class, folder.toString(), what);
    command.addAll(0, List.of("sh", "-c", first + "; exec \"$@\"", "executor"));
    command.remove("-XX:+UseSerialGC");
    Path out = folder.resolve("out");
    ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(out.toFile());
    builder.environment().put("JAVA_TOOL_OPTIONS", toolOptions);
    Process executor = builder.start();
    while (!executor.waitFor(15, TimeUnit.SECONDS)) {
      new ProcessBuilder("sh", "-c", "kill -s CONT " + executor.pid()).start().waitFor();
    }
    assertThat(executor.exitValue()).isZero();
    return Files.readAllLines(out);
  }

  private static Cell script(String script) {
    return Crossing.script(AnswerFormat.JSON, true, script);
  }

  private static Cell external(String... command) {
    SolverSpec.External shell = (SolverSpec.External) script("").solver();
    return Crossing.cell("own", Crossing.PROBLEM, shell.withCommand(List.of(command)));
  }
}
